// Strictness for methods that have effects or handle objects. Their arguments must be evaluated in the order in
// which they are needed, so the caller can do that for only one: the parameter with which the body begins.
// In `c.&(0.p(x))` and in `1.+(c)` that is `c`. The cat workload takes 1.3 times as long without this.

import { isNumeric } from "../commands/define.js";
import { constantOf } from "../run/constants.js";
import type { CallNode, Node } from "../syntax/tree.js";
import type { MethodTable } from "../values/method-table.js";
import { type Definition, type Method, methodIn, methodOf, type Parameters } from "../values/value.js";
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

function evaluatedFirst(
  tree: Node,
  parameters: Parameters,
  analysis: StrictnessAnalysis,
  calls: number,
): number {
  const { table } = analysis;
  if (tree.kind !== "call") return tree.kind === "name" ? parameters.slotOf(tree) : NO_SLOT;
  const direct = directCall(tree, table);
  let first = tree.receiver;
  if (direct) {
    const slot = calls > 0 ? leadingSlot(direct.definition, analysis, calls - 1) : NO_SLOT;
    if (slot === NO_SLOT) return NO_SLOT;
    first = direct.args[slot];
  } else {
    const method = fixedMethod(tree, table);
    if (method?.form === "strict" || isNumeric(method) || completesOnConstant(tree, table))
      first = tree.argument;
  }
  return evaluatedFirst(first, parameters, analysis, calls);
}

/** The parameter that the method evaluates before it does anything else, unless that is a tail call. */
export function leadingSlot(definition: Definition, analysis: StrictnessAnalysis, calls = MAX_CALLS): number {
  const body = analysis.bodyOf(definition);
  return body.kind === "call" ? evaluatedFirst(body, definition.parameters, analysis, calls) : NO_SLOT;
}
