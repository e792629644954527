import { SCRATCH } from "./names.js";

/** A number that is known, or else a variable. */
type Operand = number | string;

/**
 * An overload's result on safe integers, as an expression. Where `when` is false the overload's action runs.
 * It gives each use type feedback of its own, which a shared function cannot: `{31*7+1000003%}` loops 1.6 times
 * as fast.
 */
export type Shortcut = (...operands: Operand[]) => { readonly value: string; readonly when?: string };

/** An operand type's test as an expression. */
export type Guard = (value: string) => string;

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MAX_INT32 = 2 ** 31 - 1;

function ifSafe(value: string): ReturnType<Shortcut> {
  return { value: SCRATCH, when: `(${SCRATCH} = ${value}) <= ${MAX_SAFE} && ${SCRATCH} >= -${MAX_SAFE}` };
}

export const sum: Shortcut = (a, b) => ifSafe(`${a} + ${b}`);
export const difference: Shortcut = (a, b) => ifSafe(`${a} - ${b}`);
/** Adding zero turns -0 into 0. */
export const product: Shortcut = (a, b) => ifSafe(`${a} * ${b} + 0`);
export const successor: Shortcut = (a) => sum(a, 1);
export const predecessor: Shortcut = (a) => difference(a, 1);

/** The test that is left to make at run time, if any. */
function testsPositive(operand: Operand): string[] {
  return typeof operand === "number" && operand > 0 ? [] : [`${operand} > 0`];
}

export const flooredQuotient: Shortcut = (a, b) => ({
  value: `Math.floor(${a} / ${b})`,
  when: testsPositive(b).at(0),
});

/**
 * Past 32 bits `%` is a slow library call, and a division is not: `{48271*2147483647%}` loops 1.4 times as fast.
 * `| 0` keeps a small result unboxed.
 */
export const flooredRemainder: Shortcut = (a, b) => {
  const byDivision = `${a} - Math.floor(${a} / ${b}) * ${b}`;
  const bySmallDivisor = `${a} <= ${MAX_INT32} ? (${a} | 0) % (${b} | 0) : (${byDivision}) | 0`;
  const isKnownSmall = typeof b === "number" && b <= MAX_INT32;
  return {
    value: isKnownSmall ? bySmallDivisor : `${b} <= ${MAX_INT32} ? (${bySmallDivisor}) : ${byDivision}`,
    when: [`${a} >= 0`, ...testsPositive(b)].join(" && "),
  };
};

/** `outcome` turns the boolean expression into the language's truth value. */
export function comparison(operator: string, outcome = (test: string): string => test): Shortcut {
  return (a, b) => ({ value: outcome(`${a} ${operator} ${b}`) });
}
