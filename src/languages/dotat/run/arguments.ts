import { spendItems } from "../../../core/work.js";
import { isSmall } from "../../../numbers/big-cost.js";
import { calculate, type DotatOverload, type NumericOverload } from "../commands/define.js";
import type { CallNode, Node } from "../syntax/tree.js";
import { type Argument, type Code, Environment, known, Thunk } from "../values/environment.js";
import { bareTables, CURRIED, NUMBER } from "../values/method-table.js";
import { type Curried, Definition, Instance, inOrder, numberOf, type Value } from "../values/value.js";

/** The largest argument that is worth evaluating before it is known to be needed. */
export const MAX_CHEAP_SIZE = 32;

export function leafArgument(leaf: Exclude<Node, CallNode>, environment: Environment): Argument {
  if (leaf.kind === "number") return leaf.value;
  if (leaf.kind === "self") return environment.self;
  const slot = environment.definition.parameters.slotOf(leaf);
  return slot < 0 ? null : environment.args[slot];
}

function isHuge(value: Value): boolean {
  return typeof value === "bigint" && !isSmall(value);
}

/** The value of arithmetic and logic on modest numbers that are at hand; undefined for anything else. */
export function cheapValue(tree: Node, environment: Environment): Value | undefined {
  if (tree.kind !== "call") return known(leafArgument(tree, environment));
  if (!tree.selector.isOperator) return undefined;
  const left = cheapValue(tree.receiver, environment);
  if (left === undefined || left instanceof Instance) return undefined;
  const { logic, overloads } = tree.selector;
  if (logic) {
    const outcome = left === null ? logic.ifNil : logic.ifTrue;
    if (outcome === "argument") return cheapValue(tree.argument, environment);
    return outcome === "receiver" ? left : outcome === "zero" ? 0 : null;
  }
  if (left === null) return null;
  const right = cheapValue(tree.argument, environment);
  if (right === undefined) return undefined;
  const operand = numberOf(right);
  return isHuge(left) || isHuge(operand)
    ? undefined
    : calculate(overloads[NUMBER] as NumericOverload, left, operand);
}

export function delay(tree: Node, environment: Environment): Argument {
  return tree.kind === "call" ? new Thunk(tree, environment, undefined) : leafArgument(tree, environment);
}

/**
 * Like `delay`, but evaluates at once what is cheap, always ends and has no effect. Nobody can tell, and an
 * accumulator stays a number where it would grow into a chain of thunks.
 */
export function delayUnlessCheap(tree: Node, environment: Environment, code?: Code): Argument {
  if (tree.kind !== "call") return leafArgument(tree, environment);
  const value = tree.size <= MAX_CHEAP_SIZE ? cheapValue(tree, environment) : undefined;
  return value === undefined ? new Thunk(tree, environment, code) : value;
}

/** A method that collects its argument for a call: a defined one, or the `a` of an argument object. */
export type Receiving = Definition | Extract<DotatOverload, { form: "curry" }>;

export function takesArgument(method: Definition | DotatOverload | undefined): method is Receiving {
  return method instanceof Definition || method?.form === "curry";
}

/** Gives a method one more argument: the result is the call to run, or an object that waits for the rest. */
export function pass(
  method: Receiving,
  receiver: Value,
  argument: Argument,
): Environment | Instance<Curried> {
  if (method instanceof Definition) {
    if (method.parameters.names.length === 1) return new Environment(method, receiver, [argument]);
    return waiting({ last: argument, earlier: undefined, count: 1, definition: method, self: receiver });
  }
  const earlier = (receiver as Instance<Curried>).payload;
  const { definition, self } = earlier;
  const count = earlier.count + 1;
  if (count < definition.parameters.names.length)
    return waiting({ last: argument, earlier, count, definition, self });
  spendItems(count);
  return new Environment(definition, self, inOrder(earlier, argument));
}

function waiting(payload: Curried): Instance<Curried> {
  return new Instance(bareTables[CURRIED], 0, payload);
}
