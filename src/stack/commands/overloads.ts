import { type Kinds, type StackCommand, type StackOverload, UNKNOWN } from "./define.js";

/** Of things known about the top of the stack, those at the overload's operands; undefined below what is known. */
export function atOperands<T>({ operands }: StackOverload, top: readonly T[]): (T | undefined)[] {
  return operands.map((_, index) => top[top.length - operands.length + index]);
}

/** The overloads that may run, given the kinds of the values on top of the stack. */
export function possibleOverloads({ overloads }: StackCommand, top: readonly Kinds[]): StackOverload[] {
  const possible: StackOverload[] = [];
  for (const overload of overloads) {
    const known = atOperands(overload, top).map((kinds) => kinds ?? UNKNOWN);
    const mayFit = overload.operands.every(({ kinds }, index) => (known[index] & kinds) !== 0);
    if (!mayFit) continue;
    possible.push(overload);
    const mustFit = overload.operands.every(({ kinds }, index) => (known[index] & ~kinds) === 0);
    if (mustFit) break;
  }
  return possible;
}

/** An overload that is a plain call of its action, and leaves the rest of the stack alone. */
export type Call = StackOverload & { readonly implementation: { readonly form: "compute" | "consume" } };

export function isCall(overload: StackOverload): overload is Call {
  const { form } = overload.implementation;
  return form === "compute" || form === "consume";
}

/** Whether the two have the same effect on the stack, so that the code after them can be the same. */
export function isAlike(a: StackOverload, b: StackOverload): boolean {
  const isSameShape =
    a.implementation.form === b.implementation.form && a.operands.length === b.operands.length;
  return a === b || (isCall(a) && isSameShape);
}

/** How many slots their guards look at. */
export function reachOf(overloads: readonly StackOverload[]): number {
  return Math.max(...overloads.map(({ operands }) => operands.length));
}
