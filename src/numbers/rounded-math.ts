import { exactly, normalized, type Pair, productError, times } from "./double-double.js";

// V8's `Math.log` and `**` are often one unit off, where the C library under Python and Ruby rounds
// correctly. It shows: the logarithm of 9 to base 3 must be 2, and 10 ** -5 must be 0.00001.

/** The first 32 bits of ln 2, whose multiples are exact. */
const LN2_TOP = 0.6931471803691238;
const LN2_REST = 1.9082149292705877e-10;
const THIRD_LOW = 1.850371707708594e-17;
/** Within these bounds no intermediate result overflows or loses bits. */
const LARGEST = 1e290;
const SMALLEST = 1e-290;
const EXPONENT_BIAS = 1023;
const bits = new DataView(new ArrayBuffer(8));

export const isModerate = (value: number): boolean => value > SMALLEST && value < LARGEST;

export function roundedLog(value: number): number {
  return isModerate(value) ? preciseLog(value).high : Math.log(value);
}

export function roundedPower(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  const estimate = base ** exponent;
  if (!isModerate(Math.abs(estimate)) || !isModerate(Math.abs(base)) || !isModerate(Math.abs(exponent))) {
    return estimate;
  }
  const wanted = times(preciseLog(Math.abs(base)), exactly(exponent));
  const reached = preciseLog(Math.abs(estimate));
  return estimate + estimate * (wanted.high - reached.high + (wanted.low - reached.low));
}

export function roundedExp(exponent: number): number {
  const estimate = Math.exp(exponent);
  if (!isModerate(estimate)) return estimate;
  const reached = preciseLog(estimate);
  return estimate + estimate * (exponent - reached.high - reached.low);
}

/** Takes out a power of two, then sums ln(m) = 2(s + s³/3 + s⁵/5 + …) for s = (m - 1) / (m + 1). */
function preciseLog(value: number): Pair {
  // Reading and writing the exponent's bits is several times faster than `Math.log2` and `**`.
  bits.setFloat64(0, value * Math.SQRT2);
  const twos = (bits.getUint16(0) >> 4) - EXPONENT_BIAS;
  bits.setFloat64(0, value);
  bits.setUint16(0, bits.getUint16(0) - (twos << 4));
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
