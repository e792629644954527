import { productError } from "./double-double.js";
import { gcd, gcdOfSafe } from "./gcd.js";
import {
  absolute,
  add,
  bitLength,
  compare,
  fromDouble,
  type Integer,
  multiply,
  negate,
  quotient,
} from "./integer.js";

export const MANTISSA_BITS = 53;

/** In lowest terms, with a positive denominator, which may be 1. */
export class Rational {
  readonly numerator: Integer;
  readonly denominator: Integer;

  constructor(numerator: Integer, denominator: Integer) {
    this.numerator = numerator;
    this.denominator = denominator;
  }
}

/** Reduces a fraction whose denominator is not zero. */
export function rational(numerator: Integer, denominator: Integer): Rational {
  if (typeof numerator === "number" && typeof denominator === "number")
    return reduceSafe(numerator, denominator);
  const common = gcd(numerator, denominator);
  const divisor = denominator < 0 ? negate(common) : common;
  return new Rational(cancel(numerator, divisor), cancel(denominator, divisor));
}

function reduceSafe(numerator: number, denominator: number): Rational {
  const common = gcdOfSafe(Math.abs(numerator), Math.abs(denominator));
  const divisor = denominator < 0 ? -common : common;
  return new Rational(numerator / divisor + 0, denominator / divisor);
}

function times(a: Integer, b: Integer): Integer {
  return a === 1 ? b : b === 1 ? a : multiply(a, b);
}

function cancel(value: Integer, factor: Integer): Integer {
  return factor === 1 ? value : quotient(value, factor);
}

// Sums and products cancel before they multiply (Knuth, 4.5.1), so a small operand means a cheap gcd. They are
// tried in doubles first, which are exact for as long as the results are safe. That code makes few calls, even of
// `Math.abs`, since a short run ends before V8 has inlined them.

export function addRationals(a: Rational, b: Rational): Rational {
  return addSafe(a, b, 1) ?? addLarge(a, b);
}

export function subtractRationals(a: Rational, b: Rational): Rational {
  return addSafe(a, b, -1) ?? addLarge(a, negateRational(b));
}

export function multiplyRationals(a: Rational, b: Rational): Rational {
  return multiplySafe(a, b.numerator, b.denominator) ?? multiplyLarge(a, b);
}

/** The divisor is not zero. */
export function divideRationals(a: Rational, b: Rational): Rational {
  return multiplySafe(a, b.denominator, b.numerator) ?? multiplyLarge(a, reciprocal(b));
}

function addSafe(
  { numerator: a, denominator: b }: Rational,
  { numerator: c, denominator: d }: Rational,
  sign: 1 | -1,
): Rational | undefined {
  if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number" || typeof d !== "number")
    return undefined;
  const common = d === 1 ? 1 : gcdOfSafe(d, b);
  const restOfB = b / common;
  const left = a * (d / common);
  const right = (sign < 0 ? 0 - c : c) * restOfB;
  if ((left < 0 ? -left : left) + (right < 0 ? -right : right) > Number.MAX_SAFE_INTEGER) return undefined;
  const sum = left + right;
  const shared = common === 1 ? 1 : gcdOfSafe(sum < 0 ? -sum : sum, common);
  const bottom = restOfB * (d / shared);
  return bottom > Number.MAX_SAFE_INTEGER ? undefined : new Rational(sum / shared, bottom);
}

/** Times `c / d`, which is in lowest terms; either part may be negative. */
function multiplySafe(
  { numerator: a, denominator: b }: Rational,
  c: Integer,
  d: Integer,
): Rational | undefined {
  if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number" || typeof d !== "number")
    return undefined;
  const first = d === 1 ? 1 : d < 0 ? -gcdOfSafe(a < 0 ? -a : a, -d) : gcdOfSafe(a < 0 ? -a : a, d);
  const second = b === 1 ? 1 : gcdOfSafe(c < 0 ? -c : c, b);
  const top = (a / first) * (c / second) + 0;
  const bottom = (b / second) * (d / first);
  const isSafe = (top < 0 ? -top : top) <= Number.MAX_SAFE_INTEGER && bottom <= Number.MAX_SAFE_INTEGER;
  return isSafe ? new Rational(top, bottom) : undefined;
}

function addLarge(a: Rational, b: Rational): Rational {
  // In a long sum the smaller denominator mostly divides the larger, and in this order the factors are then 1.
  if (a.denominator > b.denominator) return addLarge(b, a);
  const [common, restOfB] = factorOut(a.denominator, b.denominator);
  const restOfA = cancel(a.denominator, common);
  const sum = add(times(a.numerator, restOfB), times(b.numerator, restOfA));
  const shared = common === 1 ? 1 : gcd(sum, common);
  return new Rational(cancel(sum, shared), times(restOfA, cancel(b.denominator, shared)));
}

/** The gcd of two positive numbers, and the larger divided by it. */
function factorOut(smaller: Integer, larger: Integer): [common: Integer, rest: Integer] {
  if (typeof smaller === "bigint" || typeof larger === "number" || smaller === 1) {
    const common = gcd(smaller, larger);
    return [common, cancel(larger, common)];
  }
  // One long division serves for both: its remainder is small, so the low bits alone give it.
  const whole = quotient(larger, smaller);
  const lowBits = (value: Integer): bigint => BigInt.asUintN(64, BigInt(value));
  const left = Number(lowBits(lowBits(larger) - lowBits(whole) * BigInt(smaller)));
  if (left === 0) return [smaller, whole];
  const common = gcdOfSafe(smaller, left);
  return [common, add(multiply(whole, smaller / common), left / common)];
}

function multiplyLarge(a: Rational, b: Rational): Rational {
  const first = gcd(a.numerator, b.denominator);
  const second = gcd(b.numerator, a.denominator);
  return new Rational(
    times(cancel(a.numerator, first), cancel(b.numerator, second)),
    times(cancel(a.denominator, second), cancel(b.denominator, first)),
  );
}

export function negateRational(a: Rational): Rational {
  return new Rational(negate(a.numerator), a.denominator);
}

/** The operand is not zero. */
export function reciprocal({ numerator, denominator }: Rational): Rational {
  return new Rational(numerator < 0 ? negate(denominator) : denominator, absolute(numerator));
}

export function compareRationals(a: Rational, b: Rational): number {
  return compare(multiply(a.numerator, b.denominator), multiply(b.numerator, a.denominator));
}

/** The exact value of a finite double. */
export function rationalFromDouble(value: number): Rational {
  if (Number.isInteger(value)) return new Rational(fromDouble(value), 1);
  let scaled = value;
  let doublings = 0;
  let scale = 1;
  // The strides double the value as often as leaves it a fraction; one more doubling makes it whole.
  for (let stride = 16; stride > 0; stride >>= 1) {
    const factor = 1 << stride;
    for (; !Number.isInteger(scaled * factor); doublings += stride) {
      scaled *= factor;
      scale *= factor;
    }
  }
  const denominator = doublings + 1 < MANTISSA_BITS ? 2 * scale : 2n << BigInt(doublings);
  return new Rational(2 * scaled, denominator);
}

const SMALLEST_EXPONENT = -1074;
const LARGEST_EXPONENT = 1023;

/** The double nearest to a fraction of any size, ties to even; infinite if it is too large. */
export function ratioToDouble(numerator: Integer, denominator: Integer): number {
  if (numerator === 0 || (typeof numerator === "number" && typeof denominator === "number")) {
    return Number(numerator) / Number(denominator);
  }
  return ratioInDoubleDouble(numerator, denominator) ?? ratioByLongDivision(numerator, denominator);
}

/** Below this, neither a quotient nor its error leaves the range of normal doubles. */
const LARGEST_PART = 2 ** 800;
/** Far more than the relative error of a quotient in double-double. */
const DOUBT = 2 ** -90;

/** Declines huge parts, and a quotient close to a tie. Printing big fractions as decimals is 1.7 times as fast. */
function ratioInDoubleDouble(numerator: Integer, denominator: Integer): number | undefined {
  const top = Number(numerator);
  const bottom = Number(denominator);
  if (Math.max(Math.abs(top), Math.abs(bottom)) > LARGEST_PART) return undefined;
  const topError = typeof numerator === "number" ? 0 : Number(numerator - BigInt(top));
  const bottomError = typeof denominator === "number" ? 0 : Number(denominator - BigInt(bottom));
  const rough = top / bottom;
  const error =
    (top - rough * bottom - productError(rough, bottom) + topError - rough * bottomError) / bottom;
  const nearest = rough + (error + rough * DOUBT);
  return nearest === rough + (error - rough * DOUBT) ? nearest : undefined;
}

function ratioByLongDivision(numerator: Integer, denominator: Integer): number {
  const sign = numerator < 0 === denominator < 0 ? 1 : -1;
  const top = BigInt(absolute(numerator));
  const bottom = BigInt(absolute(denominator));
  const magnitude = bitLength(top) - bitLength(bottom);
  if (magnitude > LARGEST_EXPONENT + 1) return sign * Infinity;
  if (magnitude < SMALLEST_EXPONENT - 1) return sign * 0;
  const scaled = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [top << BigInt(-exponent), bottom] : [top, bottom << BigInt(exponent)];
  const [high, low] = scaled(magnitude);
  const exponent = Math.max(SMALLEST_EXPONENT, magnitude - MANTISSA_BITS + (high >= low ? 1 : 0));
  const [dividend, divisor] = scaled(exponent);
  const mantissa = dividend / divisor;
  const twiceRest = 2n * (dividend - mantissa * divisor);
  const roundsUp = twiceRest > divisor || (twiceRest === divisor && mantissa % 2n === 1n);
  return sign * Number(roundsUp ? mantissa + 1n : mantissa) * 2 ** exponent;
}
