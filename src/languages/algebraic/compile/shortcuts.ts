// The case of plain numbers, written out at each use of an operator so that V8 gathers type feedback for each
// on its own. The fibonacci workload is 3.8 times as fast as with calls of `calculate`.

import type { CodeUnit } from "../../../codegen/unit.js";
import { allOf } from "../../../codegen/unit.js";
import { quickPower } from "../../../numbers/float-power.js";
import { quickFractionalPower } from "../../../numbers/fractional-power.js";
import { DOUBLE, EXACT } from "../values/value.js";
import { jointKind, type KindCode, type Operand } from "./operand.js";

export interface ShortcutCode {
  /** Holds if JavaScript's own arithmetic is right, and then leaves the result in `r`. */
  readonly condition: string;
  /** The result's, if it can differ from that of the operands. */
  readonly kind?: KindCode;
}

export type Shortcut = (a: Operand, b: Operand, unit: CodeUnit) => ShortcutCode;

export const sum: Shortcut = (a, b) => ({ condition: inRange(a, "+", b) });

export const difference: Shortcut = (a, b) => ({ condition: inRange(a, "-", b) });

export const product: Shortcut = (a, b) => ({ condition: inRange(a, "*", b) });

/** Division by zero is not finite. */
export const quotient: Shortcut = (a, b) => ({
  condition: allOf(...areNumbers(a, b), `(r = ${a.value} / ${b.value}, Number.isFinite(r))`),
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
  const kind = jointKind(a.kind, b.kind);
  if (b.literal === 0.5)
    return { condition: allOf(...areNumbers(a), `(r = Math.sqrt(${a.value})) > 0`), kind };
  const [ofIntegers, ofDoubles] = [powerBySquaring, quickRoundedPower].map((raise) =>
    unit.call(raise, a.value, b.value),
  );
  const result = `r = ${kind} === ${EXACT} ? ${ofIntegers} : ${ofDoubles}`;
  return { condition: allOf(...areNumbers(a, b), isSafe(result)) };
};

/** Within the safe range, integers and doubles give the same results. Beyond it, a double need only be finite. */
function inRange(a: Operand, operator: string, b: Operand): string {
  const kind = jointKind(a.kind, b.kind);
  // This test is free where V8 has seen only small integers: tail-loop and ackermann are 1.4 times as fast for it.
  const isSmall = kind === DOUBLE ? "" : "(r | 0) === r || ";
  const bound = `(${kind} === ${EXACT} ? ${Number.MAX_SAFE_INTEGER} : ${Number.MAX_VALUE})`;
  return allOf(
    ...areNumbers(a, b),
    `(r = ${a.value} ${operator} ${b.value}, ${isSmall}Math.abs(r) <= ${bound})`,
  );
}

function isSafe(value: string): string {
  return `Math.abs(${value}) <= ${Number.MAX_SAFE_INTEGER}`;
}

export function areNumbers(...operands: Operand[]): string[] {
  const unknown = operands.filter(({ literal, kind }) => typeof literal !== "number" && kind !== DOUBLE);
  return [...new Set(unknown.map(({ value }) => `typeof ${value} === "number"`))];
}

/** The rounded power, or NaN where that takes more than a few operations or is an error. */
function quickRoundedPower(base: number, exponent: number): number {
  if (!Number.isInteger(exponent)) return quickFractionalPower(base, exponent);
  return base < 0 && exponent % 2 !== 0 ? -quickPower(-base, exponent) : quickPower(Math.abs(base), exponent);
}

/** Exact for integers whenever the result is safe, and NaN for an exponent that is negative or large. */
function powerBySquaring(base: number, exponent: number): number {
  if ((exponent & 63) !== exponent) return Number.NaN;
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; square *= square, rest >>= 1) {
    if (rest & 1) result *= square;
  }
  return result;
}
