import { SCRATCH } from "./names.js";

/** A number that is known, or else a variable. */
type Operand = number | string;

/**
 * An overload's result on safe integers, as an expression. Where `when` is false the overload's action runs.
 * It gives each use type feedback of its own, which a shared function cannot: `{31*7+1000003%}` loops 1.6 times
 * as fast.
 */
export type Shortcut = (...operands: Operand[]) => { readonly value: string; readonly when?: string };

/**
 * An overload's result where one operand is a float, and the others are floats or safe integers. It gets them as
 * expressions for doubles, and must give NaN for NaN, which stands for a value of any other type. Unless `double`
 * is finite the overload's action runs, so errors and infinities need no care here. `outcome` makes the result from
 * it, if that is not the float itself. A loop of float arithmetic is 2 to 3 times as fast with them.
 */
export type FloatShortcut = (...operands: string[]) => {
  readonly double: string;
  readonly outcome?: (double: string) => string;
};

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

export const negation: Shortcut = (a) => ({ value: `0 - ${a}` });
export const magnitude: Shortcut = (a) => ({ value: `Math.abs(${a})` });

/** A power, if it is a square. */
export const square: Shortcut = (a, b) => {
  const { value, when } = product(a, a);
  return { value, when: `${b} === 2 && ${when}` };
};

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

export const floatSum: FloatShortcut = (a, b) => ({ double: `${a} + ${b}` });
export const floatDifference: FloatShortcut = (a, b) => ({ double: `${a} - ${b}` });
export const floatProduct: FloatShortcut = (a, b) => ({ double: `${a} * ${b}` });
export const floatQuotient: FloatShortcut = (a, b) => ({ double: `${a} / ${b}` });
export const floatSuccessor: FloatShortcut = (a) => floatSum(a, "1");
export const floatPredecessor: FloatShortcut = (a) => floatDifference(a, "1");
export const floatNegation: FloatShortcut = (a) => ({ double: `-${a}` });
export const floatMagnitude: FloatShortcut = (a) => ({ double: `Math.abs(${a})` });

export const floatRemainder: FloatShortcut = (a, b) => ({
  double: `${a} > 0 && ${b} > 0 ? ${a} % ${b} : NaN`,
});

export const floatSquare: FloatShortcut = (a, b) => ({ double: `${b} === 2 ? ${a} * ${a} : NaN` });

/** The difference of two doubles is zero only if they are equal, so its sign compares them. */
export function floatComparison(shortcut: Shortcut): FloatShortcut {
  return (a, b) => ({ ...floatDifference(a, b), outcome: (double) => shortcut(double, 0).value });
}
