import { frameBytes } from "../../../codegen/heap-stack.js";
import { type CodeUnit, FUEL_CHECK, markPlace } from "../../../codegen/unit.js";
import { type Builtin, isNumeric, type NumericBuiltin } from "../commands/overload.js";
import { APPLY, ENTER, RECEIVE, SEND, type Task } from "../frames.js";
import { NUMBER } from "../method-table.js";
import type { CallNode, NameNode, Tree } from "../tree.js";
import { methodOf, numberOf, Scope } from "../values.js";
import { ANYTHING, INTEGERS, isNonZero, usedSet } from "./analyse.js";
import { emitDelayed, emitDirectCall } from "./emit-call.js";
import type { Module } from "./module.js";
import type { Variant } from "./specialisation.js";
import { type Exits, type Operand, UNREACHABLE, Writer } from "./writer.js";

/** Registers that V8 needs for the operands of the calls in a function, besides its locals. */
const SPARE_REGISTERS = 10;

const RETURN: Exits = { nil: () => "return null;", unwind: undefined };

/**
 * Emits one function. Nil is a jump, not a value, so `a.<(b).&(c).|(d)` becomes an ordinary branch. A call on
 * an object that may have redefined the method is guarded, and goes to the interpreter if the guard fails.
 */
export class Emitter {
  readonly module: Module;
  readonly unit: CodeUnit;
  readonly variant: Variant;
  readonly out = new Writer();
  readonly parameters: readonly string[];
  /** The parameters that the caller has evaluated. */
  readonly strict: number;
  /** The parameters that a test around the current code has found to be numbers. */
  tested = 0;
  /** A thunk's code cannot loop, and its tail calls are as deep as its forcer says. */
  isThunk = false;

  constructor(module: Module, variant: Variant) {
    this.module = module;
    this.unit = module.unit;
    this.variant = variant;
    this.parameters = variant.definition.parameters.names.map((_, slot) => `p${slot}`);
    this.strict = module.strictSetOf(variant);
  }

  method(name: string): string {
    const { definition } = this.variant;
    const body = this.body(definition.body);
    const maxDepth = this.unit.constant(this.module.world.machine.meter.maxDepth);
    const scope = this.newScope(this.variant, this.parameters);
    return `function ${name}(self, ${this.parameters}, room, depth) {
      if ((room -= ${this.frameSize()}) < 0 || depth > ${maxDepth}) return ${this.leave(ENTER, undefined, scope)};
      for (;;) { ${FUEL_CHECK}\n${body} } }`;
  }

  thunk(name: string, tree: Tree): string {
    this.isThunk = true;
    const body = this.body(tree);
    const loads = this.parameters.map((parameter, slot) => `${parameter} = args[${slot}]`);
    return `function ${name}({ self, args }, room, depth, tailDepth) {
      room -= ${this.frameSize()}; let ${loads};\n${body} }`;
  }

  value(tree: Tree, exits: Exits): Operand {
    if (tree.kind === "number") return { code: this.unit.constant(tree.value), isInteger: true };
    if (tree.kind === "self") return { code: "self", isInteger: false };
    if (tree.kind === "name") return this.variable(tree, exits);
    const direct = this.module.analysis.directCall(tree);
    if (direct) return emitDirectCall(this, tree, direct, exits);
    const { name, builtins } = tree.selector;
    const builtin = builtins[NUMBER];
    if (builtin && (name === "|" || name === "~")) return this.unlessNil(tree, builtin, exits);
    if (builtin && (name === "&" || isNumeric(builtin))) {
      // Either gives nil on a nil receiver.
      const receiver = this.module.analysis.isArithmeticOnSelf(tree)
        ? { code: "self.number", isInteger: true }
        : this.value(tree.receiver, this.asReceiver(tree, exits.nil, exits));
      return this.guarded(tree, builtin, receiver, exits, () =>
        isNumeric(builtin)
          ? this.numeric(tree, builtin, receiver.code, exits)
          : this.value(tree.argument, exits),
      );
    }
    const receiver = this.out.orElse(
      "null",
      (nil) => this.value(tree.receiver, this.asReceiver(tree, nil, exits)).code,
    );
    const expected = tree.seen;
    if (!expected) return this.send(tree, receiver, exits);
    const test = `${this.unit.call(methodOf, receiver, this.unit.constant(tree.selector))} === ${this.unit.constant(expected)}`;
    return this.choose(
      test,
      () => this.builtin(tree, expected, receiver, exits),
      () => this.send(tree, receiver, exits),
    );
  }

  /** The result of code that may give plain nil. */
  checked(code: string, isInteger: boolean, exits: Exits): Operand {
    this.out.line(`if (${code} === null) ${exits.nil()}`);
    return { code, isInteger };
  }

  /** The current scope for the interpreter, with only what `tree` uses so that the rest can be freed. */
  scopeFor(tree: Tree): string {
    const used = usedSet(tree, this.variant.definition.parameters);
    return this.newScope(
      this.variant,
      this.parameters.map((name, slot) => ((used >> slot) & 1 ? name : "null")),
    );
  }

  newScope({ definition }: Variant, args: readonly string[]): string {
    return `new ${this.unit.constant(Scope)}(${this.unit.constant(definition)}, self, [${args}])`;
  }

  leave(task: Task, call: CallNode | undefined, scope = "undefined", held = "null"): string {
    const site = call ? this.unit.constant(call) : "undefined";
    return this.unit.call(this.module.runtime.leave, `${task}`, site, scope, held, "depth");
  }

  /** Exits for an inner expression, after which `frame` and then all of `outer` remain to be done. */
  within(frame: () => string, nil: Exits["nil"], outer: Exits): Exits {
    return { nil, unwind: () => `${frame()}; ${outer.unwind?.() ?? "return;"}` };
  }

  private body(tree: Tree): string {
    this.out.line(`return ${this.value(tree, RETURN).code};`);
    return `${this.out}`;
  }

  private frameSize(): number {
    return frameBytes(this.out.localCount + 2 * this.parameters.length + SPARE_REGISTERS);
  }

  private variable(tree: NameNode, exits: Exits): Operand {
    const slot = this.variant.definition.parameters.slotOf(tree);
    if (slot < 0) {
      this.out.line(exits.nil());
      return UNREACHABLE;
    }
    const code = this.parameters[slot];
    if ((this.tested >> slot) & 1) return { code, isInteger: true };
    if (!((this.strict >> slot) & 1)) {
      const { force, forceInTail } = this.module.runtime;
      const evaluation = exits.unwind
        ? `${code} = ${this.unit.call(force, code, "room", "depth")}`
        : `return ${this.unit.call(forceInTail, code, "depth")}`;
      this.out.line(`if (typeof ${code} === "object") ${evaluation};`);
    }
    const { mode } = this.variant;
    return mode === INTEGERS ? { code, isInteger: true } : this.checked(code, mode !== ANYTHING, exits);
  }

  private asReceiver(call: CallNode, nil: Exits["nil"], outer: Exits): Exits {
    return this.within(() => this.leave(RECEIVE, call, this.scopeFor(call.argument)), nil, outer);
  }

  /** The argument of a built-in method that needs its value. */
  private operand(call: CallNode, receiver: string, nil: Exits["nil"], outer: Exits): Operand {
    return this.value(
      call.argument,
      this.within(() => this.leave(APPLY, call, undefined, receiver), nil, outer),
    );
  }

  /** `|` and `~`: the two that do something of their own on nil. */
  private unlessNil(call: CallNode, builtin: Builtin, exits: Exits): Operand {
    const { out } = this;
    const isOr = call.selector.name === "|";
    const result = exits.unwind && out.local();
    let isInteger = true;
    const deliver = (operand: Operand): void => {
      out.line(result ? `${result} = ${operand.code};` : `return ${operand.code};`);
      isInteger &&= operand.isInteger;
    };
    out.block((done) => {
      const canBeNil = out.block((nil) => {
        const receiver = this.value(call.receiver, this.asReceiver(call, nil, exits));
        const onObject = (): Operand => {
          if (!isOr) out.line(exits.nil());
          return isOr ? receiver : UNREACHABLE;
        };
        deliver(this.guarded(call, builtin, receiver, exits, onObject));
        if (result) out.line(done());
      });
      if (canBeNil) deliver(isOr ? this.value(call.argument, exits) : { code: "0", isInteger: true });
    });
    return result ? { code: result, isInteger } : UNREACHABLE;
  }

  /** Emits a built-in method of numbers for a receiver that is not plain nil. */
  private guarded(
    call: CallNode,
    builtin: Builtin,
    receiver: Operand,
    exits: Exits,
    fast: () => Operand,
  ): Operand {
    if (receiver.isInteger) return fast();
    let test = `typeof ${receiver.code} !== "object"`;
    if (!isNumeric(builtin)) {
      test += ` || ${this.unit.call(methodOf, receiver.code, this.unit.constant(call.selector))} === ${this.unit.constant(builtin)}`;
    }
    return this.choose(test, fast, () => this.send(call, receiver.code, exits));
  }

  private choose(test: string, fast: () => Operand, slow: () => Operand): Operand {
    const { out } = this;
    const code = out.local();
    out.line(`if (${test}) {`);
    const first = fast();
    out.line(`${code} = ${first.code}; } else {`);
    const second = slow();
    out.line(`${code} = ${second.code}; }`);
    return { code, isInteger: first.isInteger && second.isInteger };
  }

  private send(call: CallNode, receiver: string, exits: Exits): Operand {
    const scope = this.scopeFor(call.argument);
    if (!exits.unwind) {
      this.out.line(`return ${this.leave(SEND, call, scope, receiver)};`);
      return UNREACHABLE;
    }
    const sent = this.unit.call(
      this.module.runtime.send,
      this.unit.constant(call),
      scope,
      receiver,
      "room",
      "depth",
    );
    return this.checked(this.out.local(sent), false, exits);
  }

  private numeric(call: CallNode, builtin: NumericBuiltin, left: string, exits: Exits): Operand {
    const { out, unit } = this;
    const right = out.orElse("0", (nil) => {
      const { code, isInteger } = this.operand(call, left, nil, exits);
      return isInteger ? code : out.local(unit.call(numberOf, code));
    });
    const result = unit.call(builtin.implementation, left, right);
    if (builtin.form === "comparison") {
      out.line(`if (!${result}) ${exits.nil()}`);
      return { code: "0", isInteger: true };
    }
    if (builtin.form === "division" && !isNonZero(call.argument))
      out.line(`if (${right} === 0) ${exits.nil()}`);
    out.line(`${markPlace(call.start)};`);
    return { code: out.local(result), isInteger: true };
  }

  private builtin(call: CallNode, builtin: Builtin, receiver: string, exits: Exits): Operand {
    const { out, unit, module } = this;
    let operands: string[];
    if (builtin.form === "quoted") operands = [unit.constant(call.argument), unit.constant(module.world)];
    else if (builtin.form === "lazy") operands = [emitDelayed(this, call.argument)];
    else if (builtin.form === "strict" || builtin.form === "second") {
      if (builtin.form === "second")
        out.line(`${unit.call(module.runtime.force, `${receiver}.state.first`, "room", "depth")};`);
      operands = [out.orElse("null", (nil) => this.operand(call, receiver, nil, exits).code)];
    } else return this.send(call, receiver, exits);
    out.line(`${markPlace(call.start)};`);
    return this.checked(out.local(unit.call(builtin.implementation, receiver, ...operands)), false, exits);
  }
}
