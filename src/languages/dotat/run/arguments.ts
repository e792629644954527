import { spendItems } from "../../../core/work.js";
import type { DotatOverload } from "../commands/define.js";
import type { CallNode, Node } from "../syntax/tree.js";
import {
  type Argument,
  type Callee,
  type Environment,
  newEnvironment,
  newThunk,
} from "../values/environment.js";
import { BARE_CURRIED } from "../values/method-table.js";
import {
  type Curried,
  type Definition,
  type Instance,
  inOrder,
  type Method,
  newInstance,
  type Value,
} from "../values/value.js";

export function leafArgument(leaf: Exclude<Node, CallNode>, environment: Environment): Argument {
  if (leaf.kind === "number") return leaf.value;
  if (leaf.kind === "self") return environment.self;
  const slot = environment.definition.parameters.slotOf(leaf);
  return slot < 0 ? null : environment.args[slot];
}

export function delay(tree: Node, environment: Environment): Argument {
  return tree.kind === "call" ? newThunk(tree, environment, undefined) : leafArgument(tree, environment);
}

/** A method that collects its argument for a call: a defined one, or the `a` of an argument object. */
export type Receiving = Definition | Extract<DotatOverload, { form: "curry" }>;

export function takesArgument(method: Method | undefined): method is Receiving {
  return method !== undefined && (method.form === "defined" || method.form === "curry");
}

/** Whether the method, given one more argument, has all that it needs. */
export function isCompleted(method: Receiving, receiver: Value): boolean {
  if (method.form === "defined") return method.parameters.names.length === 1;
  const { count, definition } = (receiver as Instance<Curried>).payload;
  return count + 1 === definition.parameters.names.length;
}

/** The call to run, given its last argument. */
export function complete(method: Receiving, receiver: Value, last: Argument): Environment {
  if (method.form === "defined") return newEnvironment(method, receiver, [last]);
  const earlier = (receiver as Instance<Curried>).payload;
  spendItems(earlier.count + 1);
  return newEnvironment(earlier.definition, earlier.self, inOrder(earlier, last));
}

/** An object that waits for the rest of the arguments. */
export function curry(method: Receiving, receiver: Value, argument: Argument): Instance<Curried> {
  if (method.form === "defined") return waiting(firstArgument(method, receiver, argument, undefined));
  return waiting(nextArgument((receiver as Instance<Curried>).payload, argument));
}

export function firstArgument(
  definition: Definition,
  self: Value,
  last: Argument,
  callee: Callee | undefined,
): Curried {
  return { last, earlier: undefined, count: 1, definition, self, callee };
}

export function nextArgument(earlier: Curried, last: Argument): Curried {
  const { count, definition, self, callee } = earlier;
  return { last, earlier, count: count + 1, definition, self, callee };
}

export function waiting(payload: Curried): Instance<Curried> {
  return newInstance(BARE_CURRIED, 0, payload);
}
