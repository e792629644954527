import { gcd } from "./gcd.js";
import {
  absolute,
  add,
  bitLength,
  fromBigInt,
  fromDouble,
  type Integer,
  multiply,
  negate,
  quotient,
} from "./integer.js";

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
  const common = gcd(numerator, denominator);
  const divisor = denominator < 0 ? negate(common) : common;
  return new Rational(cancel(numerator, divisor), cancel(denominator, divisor));
}

function cancel(value: Integer, factor: Integer): Integer {
  return factor === 1 ? value : quotient(value, factor);
}

// Sums and products cancel before they multiply (Knuth, 4.5.1), so a small operand means a cheap gcd.

export function addRationals(a: Rational, b: Rational): Rational {
  const common = gcd(a.denominator, b.denominator);
  const restOfA = cancel(a.denominator, common);
  const sum = add(multiply(a.numerator, cancel(b.denominator, common)), multiply(b.numerator, restOfA));
  const shared = common === 1 ? 1 : gcd(sum, common);
  return new Rational(cancel(sum, shared), multiply(restOfA, cancel(b.denominator, shared)));
}

export function multiplyRationals(a: Rational, b: Rational): Rational {
  const first = gcd(a.numerator, b.denominator);
  const second = gcd(b.numerator, a.denominator);
  return new Rational(
    multiply(cancel(a.numerator, first), cancel(b.numerator, second)),
    multiply(cancel(a.denominator, second), cancel(b.denominator, first)),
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
  const left = multiply(a.numerator, b.denominator);
  const right = multiply(b.numerator, a.denominator);
  return left < right ? -1 : left > right ? 1 : 0;
}

/** The exact value of a finite double. */
export function rationalFromDouble(value: number): Rational {
  let scaled = value;
  let doublings = 0n;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return new Rational(fromDouble(scaled), fromBigInt(1n << doublings));
}

const MANTISSA_BITS = 53;
const SMALLEST_EXPONENT = -1074;

/** The double nearest to a fraction of any size, ties to even; infinite if it is too large. */
export function ratioToDouble(numerator: Integer, denominator: Integer): number {
  if (numerator === 0 || (typeof numerator === "number" && typeof denominator === "number")) {
    return Number(numerator) / Number(denominator);
  }
  const sign = numerator < 0 === denominator < 0 ? 1 : -1;
  const top = BigInt(absolute(numerator));
  const bottom = BigInt(absolute(denominator));
  const magnitude = bitLength(top) - bitLength(bottom);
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
