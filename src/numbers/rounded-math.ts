import { exactly, type Pair, times } from "./double-double.js";
import { isSubnormal } from "./float.js";
import { wholePower } from "./float-power.js";
import { quickFractionalPower } from "./fractional-power.js";
import { LARGEST, preciseLog, SCALE, SMALLEST } from "./precise-log.js";

// V8's `Math.log` and `**` are often one unit off, where the C library under Python and Ruby rounds
// correctly. It shows: the logarithm of 9 to base 3 must be 2, and 10 ** -5 must be 0.00001.

export const isModerate = (value: number): boolean => value > SMALLEST && value < LARGEST;

const isPositiveFinite = (value: number): boolean => value > 0 && value < Infinity;

export function roundedLog(value: number): number {
  return isPositiveFinite(value) ? preciseLog(value).high : Math.log(value);
}

/** Correctly rounded if the exponent is whole. Pass a big integer as it is: a double would lose its last bits. */
export function roundedPower(base: number, exponent: number | bigint): number {
  if (exponent === 2) return base * base;
  if (typeof exponent === "bigint" || Number.isInteger(exponent)) return wholePower(base, exponent);
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  return quickFractionalPower(base, exponent) || refinedPower(base, exponent);
}

function refinedPower(base: number, exponent: number): number {
  const estimate = base ** exponent;
  if (!isPositiveFinite(estimate) || !isModerate(Math.abs(exponent))) return estimate;
  return refined(estimate, times(preciseLog(base), exactly(exponent)));
}

export function roundedExp(exponent: number): number {
  const estimate = Math.exp(exponent);
  return isPositiveFinite(estimate) ? refined(estimate, exactly(exponent)) : estimate;
}

/** One step of Newton's method toward the number that has this logarithm. */
function refined(estimate: number, logarithm: Pair): number {
  const reached = preciseLog(estimate);
  const miss = logarithm.high - reached.high + (logarithm.low - reached.low);
  if (estimate > SMALLEST || isSubnormal(estimate)) return estimate + estimate * miss;
  // The correction alone would be subnormal, and so be rounded twice.
  const scaled = estimate * SCALE;
  return (scaled + scaled * miss) / SCALE;
}
