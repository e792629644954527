import { exactly, normalized, type Pair, productError, times } from "./double-double.js";
import { isSubnormal } from "./float.js";
import { wholePower } from "./float-power.js";

// V8's `Math.log` and `**` are often one unit off, where the C library under Python and Ruby rounds
// correctly. It shows: the logarithm of 9 to base 3 must be 2, and 10 ** -5 must be 0.00001.

/** The first 32 bits of ln 2, whose multiples are exact. */
const LN2_TOP = 0.6931471803691238;
const LN2_REST = 1.9082149292705877e-10;
const THIRD_LOW = 1.850371707708594e-17;
/** Within these bounds no intermediate result overflows or loses bits. */
const LARGEST = 1e290;
const SMALLEST = 1e-290;
/** Scaling by this many bits brings any other positive double within them. */
const SCALE_BITS = 256;
const SCALE = 2 ** SCALE_BITS;
const EXPONENT_BIAS = 1023;
const bits = new DataView(new ArrayBuffer(8));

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

/** Takes out a power of two, then sums ln(m) = 2(s + s³/3 + s⁵/5 + …) for s = (m - 1) / (m + 1). */
function preciseLog(value: number, scaledTwos = 0): Pair {
  if (value <= SMALLEST) return preciseLog(value * SCALE, -SCALE_BITS);
  if (value >= LARGEST) return preciseLog(value / SCALE, SCALE_BITS);
  // Reading and writing the exponent's bits is several times faster than `Math.log2` and `**`.
  bits.setFloat64(0, value * Math.SQRT2);
  const ownTwos = (bits.getUint16(0) >> 4) - EXPONENT_BIAS;
  bits.setFloat64(0, value);
  bits.setUint16(0, bits.getUint16(0) - (ownTwos << 4));
  const twos = ownTwos + scaledTwos;
  const mantissa = bits.getFloat64(0);
  // Each `Low` is the rounding error of its namesake. Pairs would be clearer, but allocating them triples the time.
  const divisor = mantissa + 1;
  const s = (mantissa - 1) / divisor;
  const sLow =
    (mantissa - 1 - s * divisor - productError(s, divisor) - s * (mantissa - (divisor - 1))) / divisor;
  const square = s * s;
  const cube = square * s;
  const cubeLow = productError(square, s) + productError(s, s) * s + 3 * square * sLow;
  let tail = 0;
  for (let odd = 29; odd > 3; odd -= 2) tail = (tail + 1 / odd) * square;
  const factor = 1 / 3 + tail;
  const factorLow = tail - (factor - 1 / 3) + THIRD_LOW;
  const rest = cube * factor;
  const restLow = productError(cube, factor) + cube * factorLow + cubeLow * factor;
  const half = s + rest;
  const halfLow = rest - (half - s) + sLow + restLow;
  const whole = twos * LN2_TOP;
  const sum = whole + 2 * half;
  return normalized(sum, 2 * half - (sum - whole) + 2 * halfLow + twos * LN2_REST);
}
