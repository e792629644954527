import type { DotatOverload } from "../commands/define.js";
import type { CallNode } from "../syntax/tree.js";
import { CURRIED } from "../values/method-table.js";
import { methodIn } from "../values/value.js";
import type { Emitter } from "./emit.js";

/** Undefined for a defined method. Where nothing has run yet, an `a` most likely passes an argument. */
export function expectedOverload(
  { seen, selector, receiver }: CallNode,
  { table }: Emitter,
): DotatOverload | undefined {
  if (receiver.kind === "self") {
    const method = methodIn(table, selector);
    return method?.form === "defined" ? undefined : method;
  }
  return seen === undefined
    ? (selector.overloads[CURRIED] ?? selector.overloads.find(Boolean))
    : (seen ?? undefined);
}

/** The `r.ss(i)` of a two-step command such as `r.ss(i).a(n)`. */
export function firstStepOf({ receiver, selector }: CallNode): CallNode | undefined {
  if (receiver.kind !== "call" || receiver.constant) return undefined;
  const step = receiver.selector.command?.secondStep;
  return step && selector.overloads[step.kind] ? receiver : undefined;
}
