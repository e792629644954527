import type { CallNode, Node } from "../syntax/tree.js";
import { bodyAsExpression } from "../values/expression.js";
import { hashName, type MethodTable } from "../values/method-table.js";
import { SHORT_TEXT } from "../values/text.js";
import { type Instance, isInstance, methodOf, type Value } from "../values/value.js";
import type { State } from "./state.js";

/** A chain such as `0.d(f).a(x).e(y).t(f)` evaluates no argument and has no effect: it always gives the same. */
export function rememberIfConstant(call: CallNode, result: Value): void {
  const { receiver } = call;
  if (!isInstance(result)) return;
  if (receiver.kind === "call" && receiver.constant) receiver.constant = undefined;
  else if (receiver.kind !== "number") return;
  call.constant = result;
}

/** Constant folding: finds such chains in code that is about to be compiled, also where it has not run yet. */
export function foldConstants(tree: Node, state: State): void {
  if (tree.kind !== "call" || tree.constant) return;
  const { receiver, selector, argument } = tree;
  foldConstants(receiver, state);
  const self =
    receiver.kind === "call" ? receiver.constant : receiver.kind === "number" ? receiver.value : undefined;
  const method = self === undefined ? undefined : methodOf(self, selector);
  if (method?.form !== "quoted") {
    foldConstants(argument, state);
    return;
  }
  const { use } = method.operands[1];
  const isCheap =
    use === "body" || (use === "name" && argument.kind === "name" && argument.name.length <= SHORT_TEXT);
  if (isCheap) rememberIfConstant(tree, method.implementation(self as Value, argument, state));
}

/** What the call always gives where `@` has that table: the interpreter has seen it, or it takes a body of `@`. */
export function constantOf(
  { constant, receiver, selector, argument }: CallNode,
  table: MethodTable,
): Instance | undefined {
  if (constant || receiver.kind !== "self" || selector.command?.methodAction !== "take") return constant;
  if (argument.kind !== "name" || argument.name.length > SHORT_TEXT) return undefined;
  if (table.find(selector.name, selector.hash) !== undefined) return undefined;
  return bodyAsExpression(table.find(argument.name, hashName(argument.name)) ?? null) ?? undefined;
}
