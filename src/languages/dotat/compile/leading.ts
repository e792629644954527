// Strictness for methods that have effects or handle objects. Their arguments must be evaluated in the order in
// which they are needed, so the caller can do that for only one: the parameter with which the body begins.
// In `c.&(0.p(x))` and in `1.+(c)` that is `c`. The cat workload takes 1.3 times as long without this.

import { isNumeric } from "../commands/define.js";
import { constantOf } from "../run/constants.js";
import type { CallNode, Node } from "../syntax/tree.js";
import type { MethodTable } from "../values/method-table.js";
import { type Definition, type Method, methodIn, methodOf } from "../values/value.js";
import { directCall } from "./calls.js";
import type { StrictnessAnalysis } from "./strictness.js";

/** How many calls are followed to find it. */
const MAX_CALLS = 3;

export const NO_SLOT = -1;

/** The method of a call whose receiver takes no evaluation; undefined for any other call. */
function fixedMethod({ receiver, selector }: CallNode, table: MethodTable): Method | undefined {
  if (receiver.kind === "number") return methodOf(receiver.value, selector);
  if (receiver.kind === "self") return methodIn(table, selector);
  const constant = receiver.kind === "call" ? constantOf(receiver, table) : undefined;
  return constant && methodOf(constant, selector);
}

/** As in `@.t(f).s(x).a(y)`, where the first step evaluates nothing. */
function completesOnConstant({ receiver, selector }: CallNode, table: MethodTable): boolean {
  if (receiver.kind !== "call" || fixedMethod(receiver, table)?.form !== "quoted") return false;
  const step = receiver.selector.command?.secondStep;
  return step !== undefined && selector.overloads[step.kind] !== undefined;
}

/** The part of a call that is evaluated first; undefined if that is not known. */
function firstPart(call: CallNode, analysis: StrictnessAnalysis, calls: number): Node | undefined {
  const { table } = analysis;
  const direct = directCall(call, table);
  if (direct) return calls > 0 ? direct.args[leadingSlot(direct.definition, analysis, calls - 1)] : undefined;
  const method = fixedMethod(call, table);
  const isStrict = method?.form === "strict" || isNumeric(method) || completesOnConstant(call, table);
  return isStrict ? call.argument : call.receiver;
}

/** The parameter that the method evaluates before it does anything else, unless that is a tail call. */
export function leadingSlot(definition: Definition, analysis: StrictnessAnalysis, calls = MAX_CALLS): number {
  let tree: Node | undefined = analysis.bodyOf(definition);
  if (tree.kind !== "call") return NO_SLOT;
  while (tree?.kind === "call") tree = firstPart(tree, analysis, calls);
  return tree?.kind === "name" ? definition.parameters.slotOf(tree) : NO_SLOT;
}
