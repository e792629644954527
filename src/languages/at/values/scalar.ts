import type { Integer } from "../../../numbers/integer.js";
import { Rational, rational } from "../../../numbers/rational.js";

/** An exact number. It is a `Rational` only when it is not whole. */
export type Scalar = Integer | Rational;

export function isScalar(value: unknown): value is Scalar {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Rational;
}

export function numeratorOf(value: Scalar): Integer {
  return typeof value === "object" ? value.numerator : value;
}

export function denominatorOf(value: Scalar): Integer {
  return typeof value === "object" ? value.denominator : 1;
}

export function toRational(value: Scalar): Rational {
  return typeof value === "object" ? value : new Rational(value, 1);
}

export function toScalar(value: Rational): Scalar {
  return value.denominator === 1 ? value.numerator : value;
}

/** The denominator is not zero. */
export function ratio(numerator: Integer, denominator: Integer): Scalar {
  return denominator === 1 ? numerator : toScalar(rational(numerator, denominator));
}
