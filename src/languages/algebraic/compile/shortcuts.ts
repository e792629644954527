// The case of plain numbers, written out at each use of an operator so that V8 gathers type feedback for each
// on its own. The fibonacci workload is 3.8 times as fast as with calls of `calculate`.

import type { CodeUnit } from "../../../codegen/unit.js";
import { DOUBLE, EXACT } from "../values/value.js";
import { jointKind, type KindCode, type Operand } from "./operand.js";

export interface ShortcutCode {
  /** Holds if JavaScript's own arithmetic is right, and then leaves the result in `r`. */
  readonly condition: string;
  /** The result's, if it can differ from that of the operands. */
  readonly kind?: KindCode;
}

export type Shortcut = (a: Operand, b: Operand, unit: CodeUnit) => ShortcutCode;

export const sum: Shortcut = (a, b) => ({ condition: inSafeRange(a, "+", b) });

export const difference: Shortcut = (a, b) => ({ condition: inSafeRange(a, "-", b) });

export const product: Shortcut = (a, b) => ({ condition: inSafeRange(a, "*", b) });

/** Division by zero falls outside the safe range. */
export const quotient: Shortcut = (a, b) => ({
  condition: allOf(...areNumbers(a, b), `(r = ${a.value} / ${b.value}, ${isSafe("r")})`),
  kind: `Math.floor(r) === r ? ${jointKind(a.kind, b.kind)} : ${DOUBLE}`,
});

/**
 * JavaScript's `%` is fast on 32-bit integers only: there the tail-loop workload is 1.8 times as fast with it as with
 * flooring, and with a 37-bit modulus 1.5 times as slow. Flooring is exact for safe integers, and for `x % 1`.
 */
export const remainder: Shortcut = (a, b) => {
  const [x, y] = [a.value, b.value];
  if (b.literal === 1) return { condition: allOf(...areNumbers(a), `(r = ${x} - Math.floor(${x}), true)`) };
  const areSmall = allOf(`(${x} | 0) === ${x}`, `(${y} | 0) === ${y}`, `${x} >= 0`);
  const areSafe = allOf(...[x, y, `${y} - ${x}`].map((value) => `Number.isSafeInteger(${value})`));
  const floored = `${x} - Math.floor(${x} / ${y}) * ${y}`;
  const result = `${areSmall} ? (${x} | 0) % (${y} | 0) : ${areSafe} ? ${floored} : ${x} % ${y}`;
  return { condition: allOf(...areNumbers(a, b), `${y} > 0`, `(r = ${result}) >= 0`) };
};

export const power: Shortcut = (a, b, unit) => {
  if (b.literal === 2 && b.kind === EXACT) return product(a, a, unit);
  const areIntegers = allOf(`${jointKind(a.kind, b.kind)} === ${EXACT}`, ...areNumbers(a, b));
  const isSmallExponent = `(${b.value} & 63) === ${b.value}`;
  const result = `r = ${unit.call(powerBySquaring, a.value, b.value)}`;
  return { condition: allOf(areIntegers, isSmallExponent, isSafe(result)) };
};

/** Within the safe range, integers and doubles give the same results. */
function inSafeRange(a: Operand, operator: string, b: Operand): string {
  // This test is free where V8 has seen only small integers: tail-loop and ackermann are 1.4 times as fast for it.
  const isSmall = jointKind(a.kind, b.kind) === DOUBLE ? "" : "(r | 0) === r || ";
  return allOf(...areNumbers(a, b), `(r = ${a.value} ${operator} ${b.value}, ${isSmall}${isSafe("r")})`);
}

function isSafe(value: string): string {
  return `Math.abs(${value}) <= ${Number.MAX_SAFE_INTEGER}`;
}

function areNumbers(...operands: Operand[]): string[] {
  const unknown = operands.filter(({ literal, kind }) => typeof literal !== "number" && kind !== DOUBLE);
  return [...new Set(unknown.map(({ value }) => `typeof ${value} === "number"`))];
}

function allOf(...conditions: string[]): string {
  return conditions.join(" && ");
}

/** Exact for integers whenever the result is safe. */
function powerBySquaring(base: number, exponent: number): number {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; square *= square, rest >>= 1) {
    if (rest & 1) result *= square;
  }
  return result;
}
