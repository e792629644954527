import { type CodeUnit, markPlace } from "../../../codegen/unit.js";
import { type Builtin, isNumeric, type NumericBuiltin } from "../commands/define.js";
import type { CallNode, NameNode, Tree } from "../syntax/tree.js";
import { NUMBER } from "../values/method-table.js";
import { methodOf, numberOf } from "../values/value.js";
import { directCall, usedSet } from "./calls.js";
import { emitDirectCall, emitDynamicCall } from "./emit-call.js";
import { type Module, parametersOf } from "./module.js";
import type { Variant } from "./specialisation.js";
import { ANYTHING, INTEGERS, isNonZero } from "./strictness.js";
import type { Jump, Writer } from "./writer.js";

/** A result that is not plain nil: the name of a local, or a literal. */
export interface Operand {
  readonly code: string;
  /** Known to be a plain number; otherwise it may be any object. */
  readonly isInteger: boolean;
}

export const ZERO: Operand = { code: "0", isInteger: true };
/** Stands for the result of code that has jumped away. */
export const UNREACHABLE = ZERO;

/** What surrounds an expression. */
export interface Context {
  /** Where to go if the result is plain nil. */
  readonly nil: Jump;
  /** The operands that are still needed afterwards; undefined in tail position. */
  readonly live: readonly string[] | undefined;
}

/** The context of a subexpression that is not in tail position. */
export function inside(outer: Context, nil: Jump, ...live: string[]): Context {
  return { nil, live: [...(outer.live ?? []), ...live] };
}

function isLiteral(code: string): boolean {
  return /^[\d(]/.test(code);
}

/** A condition for all the operands to be JavaScript numbers, ready to be followed by another. */
export function allNumbers(operands: readonly string[]): string {
  return operands.map((code) => (isLiteral(code) ? "" : `typeof ${code} === "number" && `)).join("");
}

/**
 * Emits the code of one tree. Nil is a jump, not a value, so `a.<(b).&(c).|(d)` becomes an ordinary branch.
 * A built-in method is guarded unless the receiver is known to be plain, since it may have been redefined.
 */
export class Emitter {
  readonly module: Module;
  readonly unit: CodeUnit;
  readonly variant: Variant;
  readonly out: Writer;
  readonly parameters: readonly string[];
  /** The variable that says how deep a tail call is. */
  readonly tailDepth: string;
  /** The parameters that a test around the current code has found to be numbers. */
  tested = 0;

  constructor(module: Module, variant: Variant, out: Writer, tailDepth: string) {
    this.module = module;
    this.unit = module.unit;
    this.variant = variant;
    this.out = out;
    this.parameters = parametersOf(variant);
    this.tailDepth = tailDepth;
  }

  body(tree: Tree): void {
    const { out } = this;
    out.line(out.returning(this.value(tree, { nil: () => out.returning("null"), live: undefined }).code));
  }

  value(tree: Tree, context: Context): Operand {
    if (tree.kind === "number") return { code: this.unit.constant(tree.value), isInteger: true };
    if (tree.kind === "self") return { code: "self", isInteger: false };
    if (tree.kind === "name") return this.variable(tree, context);
    if (tree.constant) return { code: this.unit.constant(tree.constant), isInteger: false };
    const { analysis } = this.module.specialisation;
    const direct = directCall(tree, analysis.table);
    if (direct) return emitDirectCall(this, tree, direct, context);
    const { name, builtins } = tree.selector;
    const builtin = builtins[NUMBER];
    if (builtin && (name === "|" || name === "~")) return this.unlessNil(tree, builtin, context);
    if (!builtin || (name !== "&" && !isNumeric(builtin))) return emitDynamicCall(this, tree, context);
    // Both kinds give nil on a nil receiver.
    const receiver = analysis.isArithmeticOnSelf(tree)
      ? { code: this.out.local("self.number"), isInteger: true }
      : this.value(tree.receiver, inside(context, context.nil));
    return this.guarded(tree, builtin, receiver, context, () =>
      isNumeric(builtin)
        ? this.numeric(tree, builtin, receiver.code, context)
        : this.value(tree.argument, context),
    );
  }

  /** Evaluates a tree into a JavaScript value, which is null for plain nil. */
  nullable(tree: Tree, outer: Context, ...live: string[]): string {
    return this.out.either(
      (nil) => this.value(tree, inside(outer, nil, ...live)).code,
      () => "null",
    );
  }

  /** The result of code that may give plain nil. */
  checked(code: string, isInteger: boolean, context: Context): Operand {
    this.out.line(`if (${code} === null) ${context.nil()}`);
    return { code, isInteger };
  }

  /** Returns what the code gives or, outside tail position, keeps it and finishes the tail call that it left. */
  completed(invocation: string, context: Context): string {
    const { out, unit, module } = this;
    if (!context.live) {
      out.line(out.returning(invocation));
      return UNREACHABLE.code;
    }
    const result = out.local(invocation);
    out.line(
      `if (${result} === undefined) ${result} = ${unit.call(module.runtime.resume, "room", "depth")};`,
    );
    return result;
  }

  /** The current scope for the interpreter, with only what `tree` uses so that the rest can be freed. */
  scopeFor(tree: Tree): string {
    const used = usedSet(tree, this.variant.definition.parameters);
    return this.module.newScope(
      this.variant,
      this.parameters.map((name, slot) => ((used >> slot) & 1 ? name : "null")),
    );
  }

  methodOf(call: CallNode, receiver: string): string {
    return this.unit.call(methodOf, receiver, this.unit.constant(call.selector));
  }

  /** Emits `fast` for when the test passes, and leaves the call to the interpreter otherwise. */
  unlessRedefined(
    call: CallNode,
    receiver: string,
    test: string,
    context: Context,
    fast: () => Operand,
  ): Operand {
    const { out, unit, module } = this;
    const attempt = (fail: Jump): string => {
      out.line(`if (!(${test})) ${fail()}`);
      return fast().code;
    };
    const send = (): string => {
      const sent = unit.call(
        module.runtime.send,
        unit.constant(call),
        this.scopeFor(call.argument),
        receiver,
        "depth",
      );
      return this.checked(this.completed(sent, context), false, context).code;
    };
    return { code: out.either(attempt, send), isInteger: false };
  }

  private variable(tree: NameNode, context: Context): Operand {
    const { out, unit, module, variant } = this;
    const slot = variant.definition.parameters.slotOf(tree);
    if (slot < 0) {
      out.line(context.nil());
      return UNREACHABLE;
    }
    const code = this.parameters[slot];
    if ((this.tested >> slot) & 1) return { code, isInteger: true };
    if (!((variant.strict >> slot) & 1)) {
      const evaluation = context.live
        ? `${code} = ${unit.call(module.runtime.force, code, "room", "depth")};`
        : out.returning(unit.call(module.runtime.forceInTail, code, "depth"));
      out.line(`if (typeof ${code} === "object") ${evaluation}`);
    }
    if (variant.mode === INTEGERS) return { code, isInteger: true };
    return this.checked(code, variant.mode !== ANYTHING, context);
  }

  /** `|` and `~`: the two that do something of their own on nil. */
  private unlessNil(call: CallNode, builtin: Builtin, context: Context): Operand {
    const { out } = this;
    const isOr = call.selector.name === "|";
    let isInteger = true;
    const delivered = (operand: Operand): string => {
      isInteger &&= operand.isInteger;
      if (!context.live) out.line(out.returning(operand.code));
      return operand.code;
    };
    const onObject = (nil: Jump): string => {
      const receiver = this.value(call.receiver, inside(context, nil));
      const fast = (): Operand => {
        if (!isOr) out.line(context.nil());
        return isOr ? receiver : UNREACHABLE;
      };
      return delivered(this.guarded(call, builtin, receiver, context, fast));
    };
    const code = out.either(onObject, () => delivered(isOr ? this.value(call.argument, context) : ZERO));
    return { code, isInteger };
  }

  /** Emits a built-in method of numbers for a receiver that is not plain nil. */
  private guarded(
    call: CallNode,
    builtin: Builtin,
    receiver: Operand,
    context: Context,
    fast: () => Operand,
  ): Operand {
    if (receiver.isInteger) return fast();
    let test = `typeof ${receiver.code} !== "object"`;
    if (!isNumeric(builtin))
      test += ` || ${this.methodOf(call, receiver.code)} === ${this.unit.constant(builtin)}`;
    return this.unlessRedefined(call, receiver.code, test, context, fast);
  }

  private numeric(call: CallNode, builtin: NumericBuiltin, left: string, context: Context): Operand {
    const { out, unit } = this;
    const operand = (nil: Jump): string => {
      const { code, isInteger } = this.value(call.argument, inside(context, nil, left));
      return isInteger
        ? code
        : out.local(`typeof ${code} === "number" ? ${code} : ${unit.call(numberOf, code)}`);
    };
    const right = out.either(operand, () => "0");
    const general = `(${markPlace(call.start)}, ${unit.call(builtin.implementation, left, right)})`;
    const inline = builtin.inline(left, right);
    if (builtin.form === "comparison") {
      const isQuick = isLiteral(left) || isLiteral(right);
      out.line(
        `if (!(${isQuick ? inline : `typeof ${left} === "number" ? ${inline} : ${general}`})) ${context.nil()}`,
      );
      return ZERO;
    }
    if (builtin.form === "division" && !isNonZero(call.argument))
      out.line(`if (${right} === 0) ${context.nil()}`);
    const code = out.local();
    out.line(
      `if (!(${allNumbers([left, right])}(${code} = ${inline}) === (${code} | 0))) ${code} = ${general};`,
    );
    return { code, isInteger: true };
  }
}
