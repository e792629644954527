import type { Integer } from "../../../numbers/integer.js";
import * as integer from "../../../numbers/integer.js";
import { rational } from "../../../numbers/rational.js";
import { rationalRoot } from "../../../numbers/square-root.js";
import { divide, multiply, subtract } from "./arithmetic.js";
import { itemAt, numeratorAt, pace, periodOf, ratio, type Scalar, toScalar, Vector } from "./list.js";

/** A run of items that is multiplied in order; longer ones are halved. */
const PRODUCT_RUN = 16;

/**
 * The sum of the first `count` numerators, or of their squares. It adds in a double for as long as that is
 * exact, so that a sum past 2^53 seldom touches a BigInt.
 */
function sumOfPowers(vector: Vector, count: number, exponent: 1 | 2): Integer {
  let total: Integer = 0;
  let recent = 0;
  for (let index = 0; index < count; index++) {
    pace(index);
    const numerator = numeratorAt(vector, index);
    const term = exponent === 1 ? numerator : integer.multiply(numerator, numerator);
    if (typeof term === "bigint") {
      total = integer.add(total, term);
    } else if (Math.abs(recent + term) <= Number.MAX_SAFE_INTEGER) {
      recent += term;
    } else {
      total = integer.add(total, recent);
      recent = term;
    }
  }
  return integer.add(total, recent);
}

/** The same over all numerators, going through a period only once. */
function sumOverPeriods(vector: Vector, exponent: 1 | 2): Integer {
  const period = periodOf(vector);
  const once = sumOfPowers(vector, period, exponent);
  if (period === vector.length) return once;
  const wholePeriods = integer.multiply(once, Math.floor(vector.length / period));
  return integer.add(wholePeriods, sumOfPowers(vector, vector.length % period, exponent));
}

export function sum({ pattern, denominator, length, slope }: Vector): Scalar {
  const level = sumOverPeriods(new Vector(pattern, 1, length), 1);
  const sumOfIndices = integer.quotient(integer.multiply(length, length - 1), 2);
  return ratio(integer.add(level, integer.multiply(slope, sumOfIndices)), denominator);
}

export function norm(vector: Vector): Scalar {
  const { denominator } = vector;
  return toScalar(
    rationalRoot(rational(sumOverPeriods(vector, 2), integer.multiply(denominator, denominator))),
  );
}

/** Multiplies halves of like size, where BigInt multiplication is far faster than item by item. */
function productBetween(vector: Vector, start: number, end: number): Scalar {
  if (end - start > PRODUCT_RUN) {
    const middle = (start + end) >>> 1;
    return multiply(productBetween(vector, start, middle), productBetween(vector, middle, end));
  }
  let result: Scalar = 1;
  for (let index = start; index < end; index++) {
    pace(index);
    result = multiply(result, itemAt(vector, index));
  }
  return result;
}

/** Looking first saves multiplying up a huge number only to lose it. */
function holdsZero(vector: Vector, start: number): boolean {
  for (let index = start; index < vector.length; index++) {
    pace(index);
    if (numeratorAt(vector, index) === 0) return true;
  }
  return false;
}

export function product(vector: Vector): Scalar {
  return holdsZero(vector, 0) ? 0 : productBetween(vector, 0, vector.length);
}

export function subtractRest(vector: Vector): Scalar {
  return subtract(multiply(2, itemAt(vector, 0)), sum(vector));
}

export function divideByRest(vector: Vector): Scalar {
  const first = itemAt(vector, 0);
  if (holdsZero(vector, 1)) return divide(first, 0);
  return first === 0 ? 0 : divide(first, productBetween(vector, 1, vector.length));
}

export function lastItem(vector: Vector): Scalar {
  return itemAt(vector, vector.length - 1);
}
