import { productError } from "../../../numbers/double-double.js";
import type { Integer } from "../../../numbers/integer.js";
import * as integer from "../../../numbers/integer.js";
import { rational, rationalFromDouble } from "../../../numbers/rational.js";
import { rationalRoot } from "../../../numbers/square-root.js";
import { divide, multiply, subtract } from "./arithmetic.js";
import { itemAt, List, numeratorAt, pace, periodOf } from "./list.js";
import { holdsZero, productFrom } from "./products.js";
import { ratio, type Scalar, toScalar } from "./scalar.js";
import { isSmallList, smallSum } from "./small-lists.js";

/** Far more than the relative error of a rounding error that is worked out in doubles. */
const MARGIN = 1e-6;

/** The sum of the first `count` numerators, or of their squares. */
function sumOfPowers(list: List, count: number, exponent: 1 | 2): Integer {
  if (isSmallList(list, exponent === 1 ? count * list.bound : list.bound)) {
    // A sum of squares only grows, so it is exact if it ends safe.
    const total = smallSum(list, count, exponent);
    if (total <= Number.MAX_SAFE_INTEGER) return total;
  }
  return sumOfLargePowers(list, count, exponent);
}

/** Adds in a double for as long as that is exact, so that a sum past 2^53 seldom touches a BigInt. */
function sumOfLargePowers(list: List, count: number, exponent: 1 | 2): Integer {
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

export function sum(list: List): Scalar {
  const { pattern, denominator, length, slope, bound } = list;
  if (slope === 0) return ratio(sumOverPeriods(list, 1), denominator);
  const level = sumOverPeriods(new List(pattern, 1, length, 0, bound), 1);
  const sumOfIndices = (length * (length - 1)) / 2;
  return ratio(integer.add(level, integer.multiply(slope, sumOfIndices)), denominator);
}

export function norm(list: List): Scalar {
  const { denominator } = list;
  const squares = sumOverPeriods(list, 2);
  if (typeof squares === "number" && typeof denominator === "number") {
    const root = Math.round(Math.sqrt(squares));
    if (root * root === squares) return ratio(root, denominator);
    const nearest = rootOver(squares, denominator);
    if (nearest !== undefined) return toScalar(rationalFromDouble(nearest));
  }
  return toScalar(rationalRoot(rational(squares, integer.multiply(denominator, denominator))));
}

/** The double nearest to a root over a divisor, unless that is too close to call. Twice as fast as in integers. */
function rootOver(square: number, divisor: number): number | undefined {
  const root = Math.sqrt(square);
  if (divisor === 1) return root;
  const quotient = root / divisor;
  const rootError = (square - root * root - productError(root, root)) / (2 * root);
  const error = (root - quotient * divisor - productError(quotient, divisor) + rootError) / divisor;
  const nearest = quotient + error * (1 + MARGIN);
  return nearest === quotient + error * (1 - MARGIN) ? nearest : undefined;
}

export function product(list: List): Scalar {
  return productFrom(list, 0);
}

export function subtractRest(list: List): Scalar {
  return subtract(multiply(2, itemAt(list, 0)), sum(list));
}

export function divideByRest(list: List): Scalar {
  const first = itemAt(list, 0);
  return first === 0 && !holdsZero(list, 1) ? 0 : divide(first, productFrom(list, 1));
}

export function lastItem(list: List): Scalar {
  return itemAt(list, list.length - 1);
}
