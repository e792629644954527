import { membersOf } from "../../../codegen/members.js";
import type { CodeUnit } from "../../../codegen/unit.js";
import { isNumeric } from "../commands/define.js";
import type { CallNode, NameNode, Node } from "../syntax/tree.js";
import { ANYTHING, INTEGERS, type Thunk } from "../values/environment.js";
import { bareTables, type MethodTable, NIL, NUMBER } from "../values/method-table.js";
import { methodOf } from "../values/value.js";
import { directCall, hasSlot, usedSet } from "./calls.js";
import { Choice } from "./choice.js";
import { emitEvaluated } from "./emit-argument.js";
import { emitDirectCall } from "./emit-call.js";
import { emitLogic, emitNumeric } from "./emit-operator.js";
import { emitDynamicCall } from "./emit-send.js";
import type { Module } from "./module.js";
import {
  allDoubles,
  asInteger,
  type Context,
  inside,
  isThunk,
  NULL,
  type Operand,
  parametersOf,
  SELF_OPERAND,
  type Target,
  UNREACHABLE,
} from "./operand.js";
import type { Variant } from "./specialisation.js";
import type { Writer } from "./writer.js";

/** The locals in which a failed guard puts its call and receiver. */
interface TurnedAway {
  readonly call: string;
  readonly receiver: string;
}

/**
 * Emits the code of one body, statement by statement, in the order in which it runs. Each `emit` writes what
 * evaluates a tree, and gives the operand that then holds the result.
 *
 * Plain nil is a jump to `context.ifNil`, not a value, so `a.<(b).&(c).|(d)` becomes an ordinary branch.
 * Any method can be redefined, so a call on an object that may not be plain has a guard. The guards of a chain
 * share a side exit, by which the interpreter makes the rest of its calls.
 */
export class Emitter {
  readonly module: Module;
  readonly unit: CodeUnit;
  readonly variant: Variant;
  readonly out: Writer;
  readonly parameters: readonly Operand[];
  /** The variable that says how deep a tail call is. */
  readonly tailDepth: string;
  /** The code of a lazy argument or an entry is no part of the method's own function. */
  readonly isMethod: boolean;
  /** The methods of `@`. */
  readonly table: MethodTable;
  /** Where the guards of the chain that is being emitted jump. */
  private sideExit: Target | undefined = undefined;
  private turnedAway: TurnedAway | undefined = undefined;

  constructor(module: Module, variant: Variant, out: Writer, role: "method" | "thunk" | "entry") {
    this.module = module;
    this.unit = module.unit;
    this.variant = variant;
    this.out = out;
    this.parameters = parametersOf(variant.definition);
    this.isMethod = role === "method";
    this.table = variant.specialisation.analysis.table;
    this.tailDepth = role === "thunk" ? "tailDepth" : "depth";
  }

  emitBody(tree: Node): void {
    const { out } = this;
    const ifNil = out.returning(NULL.code);
    out.returnWith(this.emit(tree, { ifNil, live: undefined, ifCostly: undefined }).code);
  }

  emit(tree: Node, context: Context): Operand {
    if (tree.kind !== "call" || context.ifCostly) return this.emitLink(tree, context);
    const outerExit = this.sideExit;
    const exit = new Choice(this.out);
    this.sideExit = exit;
    const guarded = this.emitLink(tree, context);
    this.sideExit = outerExit;
    return exit.canFail ? this.emitSideExit(tree, exit, guarded, context) : guarded;
  }

  /** As `emit`, for a part of the current chain: a receiver. */
  emitLink(tree: Node, context: Context): Operand {
    if (tree.kind === "number") return asInteger(this.constant(tree.value));
    if (tree.kind === "self") return this.emitSelf(context);
    if (tree.kind === "name") return this.emitVariable(tree, context);
    const value = emitEvaluated(this, tree);
    if (value) return value;
    const direct = directCall(tree, this.table);
    if (direct) return emitDirectCall(this, tree, direct, context);
    const { logic, overloads } = tree.selector;
    if (logic) return emitLogic(this, tree, logic, context);
    const overload = overloads[NUMBER];
    const wasRedefined =
      tree.seen === null &&
      tree.receiver.kind !== "self" &&
      this.variant.mode === ANYTHING &&
      !context.ifCostly;
    return isNumeric(overload) && !wasRedefined
      ? emitNumeric(this, tree, overload, context)
      : emitDynamicCall(this, tree, context);
  }

  /** As `emit`, but plain nil gives null. The `live` operands are needed afterwards. */
  emitNullable(tree: Node, outer: Context, ...live: readonly Operand[]): Operand {
    const slot = tree.kind === "name" ? this.variant.definition.parameters.slotOf(tree) : -1;
    if (slot >= 0 && this.variant.mode === ANYTHING && !outer.ifCostly) {
      if (!hasSlot(this.variant.strict, slot)) this.emitForcing(this.parameters[slot], false);
      return this.parameters[slot];
    }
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

  /** What follows runs only if the test finds that the call runs the method that its code was emitted for. */
  guard(call: CallNode, receiver: Operand, test: string, { ifCostly }: Context): void {
    const { out } = this;
    if (ifCostly) {
      out.line(`if (!(${test})) ${ifCostly.jump()}`);
      return;
    }
    this.turnedAway ??= { call: out.local().code, receiver: out.local().code };
    const noted = `${this.turnedAway.call} = ${this.unit.constant(call)}; ${this.turnedAway.receiver} = ${receiver.code};`;
    out.line(`if (!(${test})) { ${noted} ${(this.sideExit as Target).jump()} }`);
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

  /** Puts the value of a lazy parameter in its place or, in tail position, returns it. */
  emitForcing(operand: Operand, isTail: boolean): void {
    const { code } = operand;
    const { out, unit, module } = this;
    const evaluation = isTail
      ? out.returning(unit.call(module.support.forceInTail, code, "room", "depth", this.tailDepth)).jump()
      : `${code} = ${unit.call(module.support.force, code, "room", "depth")};`;
    out.line(`if (${isThunk(operand)}) ${evaluation}`);
  }

  /** The same for cheap eagerness, which takes only a value that is known already. */
  private emitSettledValue(operand: Operand, ifCostly: Target): void {
    const { code } = operand;
    const { value } = membersOf<Thunk>(code);
    this.out.line(
      `if (${isThunk(operand)}) { if (${value} === undefined) ${ifCostly.jump()} ${code} = ${value}; }`,
    );
  }

  private emitSideExit(last: CallNode, exit: Choice, guarded: Operand, context: Context): Operand {
    const { out, unit, module } = this;
    const { call, receiver } = this.turnedAway as TurnedAway;
    const sent = unit.call(
      module.support.send,
      call,
      unit.constant(last),
      this.environmentFor(last),
      receiver,
      "depth",
    );
    if (!context.live) {
      out.returnWith(guarded.code);
      exit.onlyOtherwise();
      return this.emitInvocation(sent, context);
    }
    const result = exit.otherwise(guarded);
    out.line(`${sent};`);
    out.line(`${result.code} = ${unit.call(module.support.resume, "room", "depth")};`);
    return exit.end(result, this.emitNilCheck(result, context).code);
  }

  private emitSelf(context: Context): Operand {
    const { table } = this;
    // Outside a method it may be plain nil.
    if (table === bareTables[NIL]) this.out.goTo(context.ifNil);
    return { ...SELF_OPERAND, table };
  }

  private emitVariable(name: NameNode, context: Context): Operand {
    const { out, variant } = this;
    const slot = variant.definition.parameters.slotOf(name);
    if (slot < 0) {
      out.goTo(context.ifNil);
      return UNREACHABLE;
    }
    const operand = this.parameters[slot];
    const { ifCostly } = context;
    if (ifCostly && variant.mode !== ANYTHING) {
      out.line(`if (!(${allDoubles([operand])})) ${ifCostly.jump()}`);
      return asInteger(operand);
    }
    if (!hasSlot(variant.strict, slot)) {
      if (ifCostly) this.emitSettledValue(operand, ifCostly);
      else this.emitForcing(operand, !context.live);
    }
    if (variant.mode !== INTEGERS) this.emitNilCheck(operand, context);
    return variant.mode === ANYTHING ? operand : asInteger(operand);
  }
}
