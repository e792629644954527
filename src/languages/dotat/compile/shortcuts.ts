/**
 * JavaScript for an operation on two doubles, in place of a call: the fibonacci workload takes 1.4 times as long
 * without. A result that fits 32 bits is trusted; for any other the implementation is called after all.
 * The shortcut of a comparison must also hold between a double and a BigInt.
 */
export type Shortcut = (left: string, right: string) => string;

/** Adding zero turns -0 into 0. */
export const shortcuts = {
  add: (a, b) => `${a} + ${b}`,
  subtract: (a, b) => `${a} - ${b}`,
  multiply: (a, b) => `${a} * ${b} + 0`,
  quotient: (a, b) => `(${a} - ${a} % ${b}) / ${b} + 0`,
  remainder: (a, b) => `${a} % ${b} + 0`,
  equal: (a, b) => `${a} === ${b}`,
  different: (a, b) => `${a} !== ${b}`,
  less: (a, b) => `${a} < ${b}`,
  atMost: (a, b) => `${a} <= ${b}`,
  greater: (a, b) => `${a} > ${b}`,
  atLeast: (a, b) => `${a} >= ${b}`,
} satisfies Record<string, Shortcut>;
