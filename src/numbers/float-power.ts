import { spendStep } from "../core/work.js";
import { productError } from "./double-double.js";
import { absolute, bitLength, type Integer, remainder } from "./integer.js";
import { rationalFromDouble, ratioToDouble } from "./rational.js";

// Ziv's strategy: work out the power with a known error, and again more precisely if that leaves the rounding open.

const MAX_QUICK_EXPONENT = 2 ** 30;
/** Between these, neither half of a double-double overflows or loses bits. */
const QUICK_MIN = 1e-270;
const QUICK_MAX = 1e270;
/** Bounds the relative error for each unit of the exponent, since squaring doubles the error so far. */
const QUICK_ERROR = 2 ** -98;
/** A power whose binary logarithm is beyond this rounds to zero or infinity. */
const OUT_OF_RANGE_BITS = 1080;
const FIRST_PRECISION = 128;

/** The double nearest to the exact power, ties to even. The exponent is whole, and may be a double of any size. */
export function wholePower(base: number, exponent: Integer): number {
  const magnitude = Math.abs(base);
  const power = quickPower(magnitude, Number(exponent)) || carefulPower(magnitude, exponent);
  const isNegative = (base < 0 || Object.is(base, -0)) && remainder(exponent, 2) !== 0;
  return isNegative ? -power : power;
}

/**
 * The power of a base that is not negative, or NaN if this cannot settle it. It squares and multiplies in double-double,
 * with both halves in locals so that nothing is allocated.
 */
export function quickPower(base: number, exponent: number): number {
  const count = Math.abs(exponent);
  if (count === 0) return 1;
  if (count > MAX_QUICK_EXPONENT) return Number.NaN;
  let high = base;
  let low = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    let product = high * high;
    let error = productError(high, high) + 2 * high * low;
    if ((count >> bit) & 1) {
      error = productError(product, base) + error * base;
      product *= base;
    }
    high = product + error;
    low = error - (high - product);
  }
  if (!(high > QUICK_MIN && high < QUICK_MAX)) return Number.NaN;
  if (exponent < 0) {
    const inverse = 1 / high;
    const error = inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
    high = inverse + error;
    low = error - (high - inverse);
  }
  const doubt = high * count * QUICK_ERROR;
  return high + (low + doubt) === high + (low - doubt) ? high : Number.NaN;
}

/** Narrows the power between two bounds until both round alike. At an exact tie they meet. */
function carefulPower(base: number, exponent: Integer): number {
  if (base === 1 || Number.isNaN(base)) return base;
  const resultBits = Math.log2(base) * Number(exponent);
  if (Math.abs(resultBits) > OUT_OF_RANGE_BITS) return resultBits > 0 ? Infinity : 0;
  const { numerator, denominator } = rationalFromDouble(base);
  const exact = { mantissa: BigInt(numerator), twos: 1 - bitLength(denominator) };
  const exponentBits = BigInt(absolute(exponent)).toString(2);
  for (let precision = FIRST_PRECISION; ; precision *= 2) {
    const [lower, upper] = (["down", "up"] as const).map((rounding) => {
      const { mantissa, twos } = boundOfPower(exact, exponentBits, precision, rounding);
      const top = mantissa << BigInt(Math.max(0, twos));
      const bottom = 1n << BigInt(Math.max(0, -twos));
      return exponent < 0 ? ratioToDouble(bottom, top) : ratioToDouble(top, bottom);
    });
    if (lower === upper) return lower;
  }
}

/** `mantissa * 2 ** twos`. */
interface BigFloat {
  readonly mantissa: bigint;
  readonly twos: number;
}

function boundOfPower(
  base: BigFloat,
  exponentBits: string,
  precision: number,
  rounding: "down" | "up",
): BigFloat {
  let mantissa = 1n;
  let twos = 0;
  for (const bit of exponentBits) {
    spendStep();
    const product = mantissa * mantissa * (bit === "1" ? base.mantissa : 1n);
    const excess = Math.max(0, bitLength(product) - precision);
    mantissa = rounding === "down" ? product >> BigInt(excess) : -(-product >> BigInt(excess));
    twos = 2 * twos + (bit === "1" ? base.twos : 0) + excess;
  }
  return { mantissa, twos };
}
