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
