import { spendItems } from "../../../core/work.js";
import { isSmall } from "../../../numbers/big-cost.js";
import { type Builtin, calculate, isNumeric, isOperator } from "../commands/define.js";
import type { CallNode, Tree } from "../syntax/tree.js";
import { bareTables, CURRIED, NUMBER } from "../values/method-table.js";
import {
  type Argument,
  type Code,
  type Curried,
  Definition,
  Instance,
  inOrder,
  known,
  numberOf,
  Scope,
  Thunk,
  type Value,
} from "../values/value.js";

/** The largest argument that is worth evaluating before it is known to be needed. */
export const MAX_CHEAP_SIZE = 32;

export function leafArgument(leaf: Exclude<Tree, CallNode>, scope: Scope): Argument {
  if (leaf.kind === "number") return leaf.value;
  if (leaf.kind === "self") return scope.self;
  const slot = scope.definition.parameters.slotOf(leaf);
  return slot < 0 ? null : scope.args[slot];
}

function isHuge(value: Value): boolean {
  return typeof value === "bigint" && !isSmall(value);
}

/** The value of arithmetic and logic on modest numbers that are at hand; undefined for anything else. */
export function cheapValue(tree: Tree, scope: Scope): Value | undefined {
  if (tree.kind !== "call") return known(leafArgument(tree, scope));
  if (!isOperator(tree.selector)) return undefined;
  const { name, builtins } = tree.selector;
  const builtin = builtins[NUMBER];
  const left = cheapValue(tree.receiver, scope);
  if (left === undefined || left instanceof Instance) return undefined;
  if (name === "~") return left === null ? 0 : null;
  if (name === "|") return left ?? cheapValue(tree.argument, scope);
  if (left === null) return null;
  const right = cheapValue(tree.argument, scope);
  if (right === undefined || !isNumeric(builtin)) return right;
  const operand = numberOf(right);
  return isHuge(left) || isHuge(operand) ? undefined : calculate(builtin, left, operand);
}

export function delay(tree: Tree, scope: Scope): Argument {
  return tree.kind === "call" ? new Thunk(tree, scope, undefined) : leafArgument(tree, scope);
}

/**
 * Like `delay`, but evaluates at once what is cheap, always ends and has no effect. Nobody can tell, and an
 * accumulator stays a number where it would grow into a chain of thunks.
 */
export function delayUnlessCheap(tree: Tree, scope: Scope, code?: Code): Argument {
  if (tree.kind !== "call") return leafArgument(tree, scope);
  const value = tree.size <= MAX_CHEAP_SIZE ? cheapValue(tree, scope) : undefined;
  return value === undefined ? new Thunk(tree, scope, code) : value;
}

/** A method that collects its argument for a call: a defined one, or the `a` of an argument object. */
export type Receiving = Definition | Extract<Builtin, { form: "curry" }>;

export function takesArgument(method: Definition | Builtin | undefined): method is Receiving {
  return method instanceof Definition || method?.form === "curry";
}

/** Gives a method one more argument: the result is the call to run, or an object that waits for the rest. */
export function pass(method: Receiving, receiver: Value, argument: Argument): Scope | Instance<Curried> {
  if (method instanceof Definition) {
    if (method.parameters.names.length === 1) return new Scope(method, receiver, [argument]);
    return waiting({ last: argument, earlier: undefined, count: 1, definition: method, self: receiver });
  }
  const earlier = (receiver as Instance<Curried>).state;
  const { definition, self } = earlier;
  const count = earlier.count + 1;
  if (count < definition.parameters.names.length)
    return waiting({ last: argument, earlier, count, definition, self });
  spendItems(count);
  return new Scope(definition, self, inOrder(earlier, argument));
}

function waiting(state: Curried): Instance<Curried> {
  return new Instance(bareTables[CURRIED], 0, state);
}
