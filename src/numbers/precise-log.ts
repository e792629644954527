import { normalized, type Pair, productError } from "./double-double.js";
import { EXPONENT_BIAS } from "./float.js";

/** The first 32 bits of ln 2, whose multiples are exact. */
export const LN2_TOP = 0.6931471803691238;
export const LN2_REST = 1.9082149292705877e-10;
const THIRD_LOW = 1.850371707708594e-17;
/** Within these bounds no intermediate result overflows or loses bits. */
export const LARGEST = 1e290;
export const SMALLEST = 1e-290;
/** Scaling by this many bits brings any other positive double within them. */
const SCALE_BITS = 256;
export const SCALE = 2 ** SCALE_BITS;
const bits = new DataView(new ArrayBuffer(8));

/** Takes out a power of two, then sums ln(m) = 2(s + s³/3 + s⁵/5 + …) for s = (m - 1) / (m + 1). */
export function preciseLog(value: number, scaledTwos = 0): Pair {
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
