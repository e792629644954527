import type { Integer } from "../../../numbers/integer.js";
import * as integer from "../../../numbers/integer.js";
import { rational } from "../../../numbers/rational.js";
import { rationalRoot } from "../../../numbers/square-root.js";
import { divide, multiply, subtract } from "./arithmetic.js";
import { itemAt, List, numeratorAt, pace, periodOf } from "./list.js";
import { ratio, type Scalar, toScalar } from "./scalar.js";

/** A run of items that is multiplied in order; longer ones are halved. */
const PRODUCT_RUN = 16;

/**
 * The sum of the first `count` numerators, or of their squares. It adds in a double for as long as that is
 * exact, so that a sum past 2^53 seldom touches a BigInt.
 */
function sumOfPowers(list: List, count: number, exponent: 1 | 2): Integer {
  let total: Integer = 0;
  let recent = 0;
  for (let index = 0; index < count; index++) {
    pace(index);
    const numerator = numeratorAt(list, index);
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
function sumOverPeriods(list: List, exponent: 1 | 2): Integer {
  const period = periodOf(list);
  const once = sumOfPowers(list, period, exponent);
  if (period === list.length) return once;
  const wholePeriods = integer.multiply(once, Math.floor(list.length / period));
  return integer.add(wholePeriods, sumOfPowers(list, list.length % period, exponent));
}

export function sum({ pattern, denominator, length, slope }: List): Scalar {
  const level = sumOverPeriods(new List(pattern, 1, length), 1);
  const sumOfIndices = integer.quotient(integer.multiply(length, length - 1), 2);
  return ratio(integer.add(level, integer.multiply(slope, sumOfIndices)), denominator);
}

export function norm(list: List): Scalar {
  const { denominator } = list;
  return toScalar(
    rationalRoot(rational(sumOverPeriods(list, 2), integer.multiply(denominator, denominator))),
  );
}

/** Multiplies halves of like size, where BigInt multiplication is far faster than item by item. */
function productBetween(list: List, start: number, end: number): Scalar {
  if (end - start > PRODUCT_RUN) {
    const middle = (start + end) >>> 1;
    return multiply(productBetween(list, start, middle), productBetween(list, middle, end));
  }
  let result: Scalar = 1;
  for (let index = start; index < end; index++) {
    pace(index);
    result = multiply(result, itemAt(list, index));
  }
  return result;
}

/** Looking first saves multiplying up a huge number only to lose it. */
function holdsZero(list: List, start: number): boolean {
  for (let index = start; index < list.length; index++) {
    pace(index);
    if (numeratorAt(list, index) === 0) return true;
  }
  return false;
}

export function product(list: List): Scalar {
  return holdsZero(list, 0) ? 0 : productBetween(list, 0, list.length);
}

export function subtractRest(list: List): Scalar {
  return subtract(multiply(2, itemAt(list, 0)), sum(list));
}

export function divideByRest(list: List): Scalar {
  const first = itemAt(list, 0);
  if (holdsZero(list, 1)) return divide(first, 0);
  return first === 0 ? 0 : divide(first, productBetween(list, 1, list.length));
}

export function lastItem(list: List): Scalar {
  return itemAt(list, list.length - 1);
}
