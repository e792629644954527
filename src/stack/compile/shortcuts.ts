/**
 * An overload's result on safe integers, as an expression. It gives each use type feedback of its own,
 * which a shared function cannot. Where `when` is false the overload's function runs.
 */
export type Shortcut = (...operands: string[]) => { readonly value: string; readonly when?: string };

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MAX_INT32 = 2 ** 31 - 1;

function ifSafe(value: string): ReturnType<Shortcut> {
  return { value: "scratch", when: `(scratch = ${value}) <= ${MAX_SAFE} && scratch >= -${MAX_SAFE}` };
}

export const sum: Shortcut = (a, b) => ifSafe(`${a} + ${b}`);
export const difference: Shortcut = (a, b) => ifSafe(`${a} - ${b}`);
/** Adding zero turns -0 into 0. */
export const product: Shortcut = (a, b) => ifSafe(`${a} * ${b} + 0`);
export const successor: Shortcut = (a) => sum(a, "1");
export const predecessor: Shortcut = (a) => difference(a, "1");

/** An operand that is a spelled number is tested here and now. */
function isPositive(operand: string): string[] {
  return Number(operand) > 0 ? [] : [`${operand} > 0`];
}

export const flooredQuotient: Shortcut = (a, b) => ({
  value: `Math.floor(${a} / ${b})`,
  when: isPositive(b).at(0),
});

/** Past 32 bits `%` is a slow library call, and a division is not. `| 0` keeps a small result unboxed. */
export const flooredRemainder: Shortcut = (a, b) => {
  const byDivision = `${a} - Math.floor(${a} / ${b}) * ${b}`;
  const small = `${a} <= ${MAX_INT32} ? (${a} | 0) % (${b} | 0) : (${byDivision}) | 0`;
  return {
    value: Number(b) <= MAX_INT32 ? small : `${b} <= ${MAX_INT32} ? (${small}) : ${byDivision}`,
    when: [`${a} >= 0`, ...isPositive(b)].join(" && "),
  };
};

/** `outcome` turns the boolean expression into the language's truth value. */
export function comparison(operator: string, outcome = (test: string): string => test): Shortcut {
  return (a, b) => ({ value: outcome(`${a} ${operator} ${b}`) });
}
