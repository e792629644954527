import { runtimeError } from "../core/errors.js";
import { spendComparison } from "./big-cost.js";
import { Float } from "./float.js";
import type { Integer } from "./integer.js";
import * as integers from "./integer.js";
import {
  addRationals,
  compareRationals,
  divideRationals,
  multiplyRationals,
  negateRational,
  Rational,
  rationalFromDouble,
  ratioToDouble,
  reciprocal,
  subtractRationals,
} from "./rational.js";

/** A tower with Ruby's rules: a result has the wider type of its operands, and `3/1` stays a rational. */
export type Real = Integer | Rational | Float;
export type Exact = Integer | Rational;

export function isInteger(value: unknown): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isReal(value: unknown): value is Real {
  return (
    typeof value === "number" ||
    value instanceof Float ||
    typeof value === "bigint" ||
    value instanceof Rational
  );
}

export function isExactZero(value: Real): boolean {
  return value === 0 || (value instanceof Rational && value.numerator === 0);
}

export function isZero(value: Real): boolean {
  return value instanceof Float ? value.value === 0 : isExactZero(value);
}

export function isNegative(value: Real): boolean {
  if (value instanceof Float) return value.value < 0;
  return integers.isNegative(value instanceof Rational ? value.numerator : value);
}

export function toDouble(value: Real): number {
  if (typeof value === "number") return value;
  return value instanceof Float ? value.value : largeToDouble(value);
}

/** Ruby divides in doubles while the denominator fits a machine word. */
const WORD_LIMIT = 2 ** 62;

function largeToDouble(value: bigint | Rational): number {
  if (typeof value === "bigint") return Number(value);
  const { numerator, denominator } = value;
  const estimate = Number(numerator) / Number(denominator);
  return denominator < WORD_LIMIT && Number.isFinite(estimate)
    ? estimate
    : ratioToDouble(numerator, denominator);
}

function finite({ value }: Float): number {
  if (Number.isFinite(value)) return value;
  throw runtimeError(`${value} has no exact value`, "a finite number is needed");
}

export function toRational(value: Real): Rational {
  return value instanceof Float ? rationalFromDouble(finite(value)) : asRational(value);
}

function asRational(value: Exact): Rational {
  return typeof value === "object" ? value : new Rational(value, 1);
}

export function truncate(value: Real): Integer {
  if (isInteger(value)) return value;
  return value instanceof Float
    ? integers.fromDouble(finite(value))
    : integers.quotient(value.numerator, value.denominator);
}

export function floor(value: Real): Integer {
  if (isInteger(value)) return value;
  return value instanceof Float
    ? integers.fromDouble(Math.floor(finite(value)))
    : integers.floorDivide(value.numerator, value.denominator);
}

/** A whole rational as an integer; anything else as it is. */
export function simplest(value: Real): Real {
  return value instanceof Rational && value.denominator === 1 ? value.numerator : value;
}

export function add(a: Real, b: Real): Real {
  if (typeof a !== "object" && typeof b !== "object") return integers.add(a, b);
  if (a instanceof Float || b instanceof Float) return new Float(toDouble(a) + toDouble(b));
  return addRationals(asRational(a), asRational(b));
}

export function subtract(a: Real, b: Real): Real {
  if (typeof a !== "object" && typeof b !== "object") return integers.subtract(a, b);
  if (a instanceof Float || b instanceof Float) return new Float(toDouble(a) - toDouble(b));
  return subtractRationals(asRational(a), asRational(b));
}

export function multiply(a: Real, b: Real): Real {
  if (typeof a !== "object" && typeof b !== "object") return integers.multiply(a, b);
  if (a instanceof Float || b instanceof Float) return new Float(toDouble(a) * toDouble(b));
  return multiplyRationals(asRational(a), asRational(b));
}

export function negate(a: Real): Real {
  if (a instanceof Float) return new Float(-a.value);
  return a instanceof Rational ? negateRational(a) : integers.negate(a);
}

export function absolute(a: Real): Real {
  if (a instanceof Float) return new Float(Math.abs(a.value));
  return isNegative(a) ? negate(a) : a;
}

export function checkDivisor(divisor: Real): void {
  if (isZero(divisor)) throw runtimeError("division by zero", "the divisor must not be 0");
}

/** Never floors: two integers give a rational. */
export function ratio(a: Real, b: Real): Real {
  if (a instanceof Float || b instanceof Float) return new Float(toDouble(a) / toDouble(b));
  checkDivisor(b);
  return divideRationals(asRational(a), asRational(b));
}

/** Floors if both are integers. */
export function divide(a: Real, b: Real): Real {
  if (!isInteger(a) || !isInteger(b)) return ratio(a, b);
  checkDivisor(b);
  return integers.floorDivide(a, b);
}

/** Has the divisor's sign. */
export function modulo(a: Real, b: Real): Real {
  checkDivisor(b);
  if (isInteger(a) && isInteger(b)) return integers.modulo(a, b);
  if (a instanceof Rational || !(a instanceof Float || b instanceof Float)) {
    return subtract(a, multiply(b, floor(ratio(a, b))));
  }
  const divisor = toDouble(b);
  const rest = toDouble(a) % divisor;
  return new Float(rest * divisor < 0 ? rest + divisor : rest);
}

/** The exact power of an exact number. */
export function exactPower(base: Exact, exponent: Integer): Exact {
  if (isInteger(base) && (exponent >= 0 || base === 1 || base === -1)) {
    return integers.power(base, integers.absolute(exponent));
  }
  if (exponent < 0) checkDivisor(base);
  return rationalPower(
    exponent < 0 ? reciprocal(asRational(base)) : asRational(base),
    integers.absolute(exponent),
  );
}

/** The exponent is not negative. */
export function rationalPower({ numerator, denominator }: Rational, exponent: Integer): Rational {
  return new Rational(integers.power(numerator, exponent), integers.power(denominator, exponent));
}

/** Negative, zero or positive; NaN if either is NaN. */
export function compare(a: Real, b: Real): number {
  const x = a instanceof Float ? a.value : a;
  const y = b instanceof Float ? b.value : b;
  return typeof x === "number" && typeof y === "number" ? order(x, y) : compareMixed(a, b);
}

function compareMixed(a: Real, b: Real): number {
  if (a instanceof Rational || b instanceof Rational) {
    if (a instanceof Float || b instanceof Float) return order(toDouble(a), toDouble(b));
    return compareRationals(asRational(a), asRational(b));
  }
  spendComparison(a, b);
  return order(a instanceof Float ? a.value : a, b instanceof Float ? b.value : b);
}

function order(a: number | bigint, b: number | bigint): number {
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : Number.NaN;
}
