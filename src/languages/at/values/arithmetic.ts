import { runtimeError } from "../../../core/errors.js";
import { spendCharacters } from "../../../core/work.js";
import type { Integer } from "../../../numbers/integer.js";
import * as integer from "../../../numbers/integer.js";
import {
  addRationals,
  divideRationals,
  multiplyRationals,
  Rational,
  subtractRationals,
} from "../../../numbers/rational.js";
import { ZERO } from "./ascii.js";
import { preview } from "./print.js";
import { ratio, type Scalar, toRational, toScalar } from "./scalar.js";

/** Parts below this are 32-bit integers, whose digits are summed 1.6 to 3 times as fast as those of doubles. */
const BILLION = 1e9;

export function add(x: Scalar, y: Scalar): Scalar {
  if (typeof x !== "object" && typeof y !== "object") return integer.add(x, y);
  return toScalar(addRationals(toRational(x), toRational(y)));
}

export function subtract(x: Scalar, y: Scalar): Scalar {
  if (typeof x !== "object" && typeof y !== "object") return integer.subtract(x, y);
  return toScalar(subtractRationals(toRational(x), toRational(y)));
}

export function multiply(x: Scalar, y: Scalar): Scalar {
  if (typeof x !== "object" && typeof y !== "object") return integer.multiply(x, y);
  return toScalar(multiplyRationals(toRational(x), toRational(y)));
}

export function divide(x: Scalar, y: Scalar): Scalar {
  if (y === 0) throw runtimeError("division by zero", "the divisor must not be 0");
  if (typeof x !== "object" && typeof y !== "object") return ratio(x, y);
  return toScalar(divideRationals(toRational(x), toRational(y)));
}

export function increment(x: Scalar): Scalar {
  return add(x, 1);
}

export function decrement(x: Scalar): Scalar {
  return add(x, -1);
}

export function absolute(x: Scalar): Scalar {
  return typeof x === "object"
    ? new Rational(integer.absolute(x.numerator), x.denominator)
    : integer.absolute(x);
}

export function truncate(x: Scalar): Integer {
  return typeof x === "object" ? integer.quotient(x.numerator, x.denominator) : x;
}

export function digitSum(x: Scalar): number {
  if (typeof x === "number") return digitSumOfSafe(x);
  if (typeof x === "bigint") return digitSumOfBig(x);
  throw runtimeError(`${preview(x)} has no digit sum`, "Σ takes a whole number or a vector");
}

export function digitSumOfSafe(x: number): number {
  const magnitude = Math.abs(x);
  if (magnitude < BILLION) return digitSumOfPart(magnitude);
  const upper = Math.floor(magnitude / BILLION);
  return digitSumOfPart(upper) + digitSumOfPart(magnitude - upper * BILLION);
}

function digitSumOfPart(part: number): number {
  // Each unit that moves up a place stands for ten below it, so it takes nine off the sum.
  let sum = part | 0;
  for (let rest = (sum / 10) | 0; rest > 0; rest = (rest / 10) | 0) sum -= 9 * rest;
  return sum;
}

function digitSumOfBig(x: bigint): number {
  const digits = integer.spellInteger(x);
  spendCharacters(digits.length);
  let sum = 0;
  for (let index = x < 0 ? 1 : 0; index < digits.length; index++) sum += digits.charCodeAt(index) - ZERO;
  return sum;
}
