import type { CodeUnit } from "../../../codegen/unit.js";
import { isNumeric } from "../commands/define.js";
import type { CallNode, NameNode, Node } from "../syntax/tree.js";
import { ANYTHING, INTEGERS } from "../values/environment.js";
import { NUMBER } from "../values/method-table.js";
import { methodOf } from "../values/value.js";
import { directCall, hasSlot, usedSet } from "./calls.js";
import { Choice } from "./choice.js";
import { emitDirectCall, emitDynamicCall } from "./emit-call.js";
import { emitLogic, emitNumeric } from "./emit-operator.js";
import type { Module } from "./module.js";
import {
  asInteger,
  type Context,
  inside,
  NULL,
  type Operand,
  parametersOf,
  SELF_OPERAND,
  UNREACHABLE,
} from "./operand.js";
import type { Variant } from "./specialisation.js";
import type { Writer } from "./writer.js";

/** An open test that a call runs the method that its code was emitted for. */
export interface Guard {
  readonly call: CallNode;
  readonly receiver: Operand;
  readonly choice: Choice;
}

/**
 * Emits the code of one body, statement by statement, in the order in which it runs. Each `emit` writes what
 * evaluates a tree, and gives the operand that then holds the result.
 *
 * Plain nil is a jump to `context.ifNil`, not a value, so `a.<(b).&(c).|(d)` becomes an ordinary branch.
 * Any method can be redefined, so a call on an object that may not be plain has a guard, with a side exit to
 * the interpreter.
 */
export class Emitter {
  readonly module: Module;
  readonly unit: CodeUnit;
  readonly variant: Variant;
  readonly out: Writer;
  readonly parameters: readonly Operand[];
  /** The variable that says how deep a tail call is. */
  readonly tailDepth: string;
  /** A lazy argument's code is no part of the method's own function. */
  readonly isThunk: boolean;

  constructor(module: Module, variant: Variant, out: Writer, role: "method" | "thunk") {
    this.module = module;
    this.unit = module.unit;
    this.variant = variant;
    this.out = out;
    this.parameters = parametersOf(variant.definition);
    this.isThunk = role === "thunk";
    this.tailDepth = this.isThunk ? "tailDepth" : "depth";
  }

  emitBody(tree: Node): void {
    const { out } = this;
    const ifNil = out.returning(NULL.code);
    out.returnWith(this.emit(tree, { ifNil, live: undefined, tested: 0 }).code);
  }

  emit(tree: Node, context: Context): Operand {
    if (tree.kind === "number") return asInteger(this.constant(tree.value));
    if (tree.kind === "self") return SELF_OPERAND;
    if (tree.kind === "name") return this.emitVariable(tree, context);
    if (tree.constant) return this.constant(tree.constant);
    const direct = directCall(tree, this.module.specialisation.analysis.table);
    if (direct) return emitDirectCall(this, tree, direct, context);
    const { logic, overloads } = tree.selector;
    if (logic) return emitLogic(this, tree, logic, context);
    const overload = overloads[NUMBER];
    return isNumeric(overload)
      ? emitNumeric(this, tree, overload, context)
      : emitDynamicCall(this, tree, context);
  }

  /** As `emit`, but plain nil gives null. The `live` operands are needed afterwards. */
  emitNullable(tree: Node, outer: Context, ...live: readonly Operand[]): Operand {
    const choice = new Choice(this.out);
    return choice.orElse(this.emit(tree, inside(outer, choice, ...live)), NULL);
  }

  /** The reverse: turns a null into the jump. */
  emitNilCheck(operand: Operand, context: Context): Operand {
    this.out.line(`if (${operand.code} === null) ${context.ifNil.jump()}`);
    return operand;
  }

  /** Returns what the code gives or, outside tail position, keeps it and finishes the tail call that it left. */
  emitInvocation(invocation: string, context: Context): Operand {
    const { out, unit, module } = this;
    if (!context.live) {
      out.returnWith(invocation);
      return UNREACHABLE;
    }
    const result = out.local(invocation);
    out.line(
      `if (${result.code} === undefined) ${result.code} = ${unit.call(module.support.resume, "room", "depth")};`,
    );
    return result;
  }

  /** As `emitInvocation`, for code that may give any object or nil. */
  emitCheckedInvocation(invocation: string, context: Context): Operand {
    const result = this.emitInvocation(invocation, context);
    return context.live ? this.emitNilCheck(result, context) : result;
  }

  /** The code from here to `closeGuard` runs only if the test passes. */
  openGuard(call: CallNode, receiver: Operand, test: string): Guard {
    const choice = new Choice(this.out);
    this.out.line(`if (!(${test})) ${choice.jump()}`);
    return { call, receiver, choice };
  }

  /** Ends the guarded code, if there is a guard, and emits the side exit: the interpreter makes the call. */
  closeGuard(guard: Guard | undefined, guarded: Operand, context: Context): Operand {
    if (!guard) return guarded;
    const { call, receiver, choice } = guard;
    const { unit, module } = this;
    const result = choice.otherwise(guarded);
    const environment = this.environmentFor(call.argument);
    const sent = unit.call(module.support.send, unit.constant(call), environment, receiver.code, "depth");
    return choice.end(result, this.emitCheckedInvocation(sent, context).code);
  }

  constant(value: unknown): Operand {
    const storage = typeof value === "number" ? "literal" : "constant";
    return { code: this.unit.constant(value), storage, isInteger: false };
  }

  /** An expression for the current environment, with only what `tree` uses so that the rest can be freed. */
  environmentFor(tree: Node): string {
    const used = usedSet(tree, this.variant.definition.parameters);
    const args = this.parameters.map((operand, slot) => (hasSlot(used, slot) ? operand : NULL));
    return this.module.newEnvironment(this.variant, args);
  }

  /** An expression that looks the call's method up. */
  lookUp(call: CallNode, receiver: Operand): string {
    return this.unit.call(methodOf, receiver.code, this.unit.constant(call.selector));
  }

  private emitVariable(name: NameNode, context: Context): Operand {
    const { out, unit, module, variant } = this;
    const slot = variant.definition.parameters.slotOf(name);
    if (slot < 0) {
      out.goTo(context.ifNil);
      return UNREACHABLE;
    }
    const operand = this.parameters[slot];
    if (hasSlot(context.tested, slot)) return asInteger(operand);
    if (!hasSlot(variant.strict, slot)) {
      const { code } = operand;
      const evaluation = context.live
        ? `${code} = ${unit.call(module.support.force, code, "room", "depth")};`
        : out.returning(unit.call(module.support.forceInTail, code, "depth")).jump();
      out.line(`if (typeof ${code} === "object") ${evaluation}`);
    }
    if (variant.mode !== INTEGERS) this.emitNilCheck(operand, context);
    return variant.mode === ANYTHING ? operand : asInteger(operand);
  }
}
