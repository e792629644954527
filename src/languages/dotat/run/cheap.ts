// Cheap eagerness: an argument that takes little work, always ends and has no effect is evaluated at once. Nobody
// can tell, and an accumulator stays a value where it would grow into a chain of thunks.

import { isSmall } from "../../../numbers/big-cost.js";
import { calculate, type NumericOverload } from "../commands/define.js";
import type { CallNode, Node } from "../syntax/tree.js";
import { type Argument, type Code, type Environment, known, newThunk } from "../values/environment.js";
import { NUMBER } from "../values/method-table.js";
import { isInstance, methodOf, numberOf, tableOf, type Value } from "../values/value.js";
import { leafArgument } from "./arguments.js";
import { constantOf } from "./constants.js";

/** The largest argument that is worth evaluating before it is known to be needed. */
export const MAX_CHEAP_SIZE = 32;

function isHuge(value: Value): boolean {
  return typeof value === "bigint" && !isSmall(value);
}

/** The value of a tree whose variables are at hand and whose calls are all cheap; undefined for any other. */
export function cheapValue(tree: Node, environment: Environment): Value | undefined {
  if (tree.kind !== "call") return known(leafArgument(tree, environment));
  const { selector } = tree;
  if (!selector.isOperator) return cheapCommand(tree, environment);
  const left = cheapValue(tree.receiver, environment);
  if (left === undefined) return undefined;
  const { logic, overloads } = selector;
  if (isInstance(left) && methodOf(left, selector) !== overloads[NUMBER]) return undefined;
  if (logic) {
    const outcome = left === null ? logic.ifNil : logic.ifTrue;
    if (outcome === "argument") return cheapValue(tree.argument, environment);
    return outcome === "receiver" ? left : outcome === "zero" ? 0 : null;
  }
  if (left === null) return null;
  const right = cheapValue(tree.argument, environment);
  if (right === undefined) return undefined;
  const one = numberOf(left);
  const other = numberOf(right);
  return isHuge(one) || isHuge(other)
    ? undefined
    : calculate(overloads[NUMBER] as NumericOverload, one, other);
}

function cheapCommand(call: CallNode, environment: Environment): Value | undefined {
  const { selector, argument } = call;
  if (call.constant || call.receiver.kind === "self") return constantOf(call, tableOf(environment.self));
  if (!selector.mayBeCheap) return undefined;
  const receiver = cheapValue(call.receiver, environment);
  if (receiver === undefined) return undefined;
  const method = methodOf(receiver, selector);
  if (method === undefined) return null;
  if (method.form === "defined" || !method.isCheap) return undefined;
  const operand = method.form === "quoted" ? null : cheapValue(argument, environment);
  if (operand === undefined || !method.isCheap(receiver, operand)) return undefined;
  return (method.implementation as (self: Value, argument: Value) => Value)(receiver, operand);
}

/** Like `delay`, unless the tree is cheap. */
export function delayUnlessCheap(tree: Node, environment: Environment, code?: Code): Argument {
  if (tree.kind !== "call") return leafArgument(tree, environment);
  const value = tree.size <= MAX_CHEAP_SIZE ? cheapValue(tree, environment) : undefined;
  return value === undefined ? newThunk(tree, environment, code) : value;
}
