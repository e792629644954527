import type { Integer } from "../../../numbers/integer.js";
import * as integer from "../../../numbers/integer.js";
import { rational } from "../../../numbers/rational.js";
import { rationalRoot } from "../../../numbers/square-root.js";
import { itemAt, pace, ratio, type Scalar, toScalar, type Vector } from "../values.js";
import { divide, multiply, subtract } from "./arithmetic.js";

/** A run of items that is multiplied in order; longer ones are halved. */
const PRODUCT_RUN = 16;

/** Adds up in a double for as long as that is exact, so that a sum past 2^53 seldom touches a BigInt. */
function sumOfPowers(items: readonly Integer[], exponent: 1 | 2): Integer {
  let total: Integer = 0;
  let recent = 0;
  for (let index = 0; index < items.length; index++) {
    pace(index);
    const term = exponent === 1 ? items[index] : integer.multiply(items[index], items[index]);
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

export function sum({ numerators, denominator }: Vector): Scalar {
  return ratio(sumOfPowers(numerators, 1), denominator);
}

export function norm({ numerators, denominator }: Vector): Scalar {
  return toScalar(
    rationalRoot(rational(sumOfPowers(numerators, 2), integer.multiply(denominator, denominator))),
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

function productFrom(vector: Vector, start: number): Scalar {
  return vector.numerators.includes(0, start) ? 0 : productBetween(vector, start, vector.numerators.length);
}

export function product(vector: Vector): Scalar {
  return productFrom(vector, 0);
}

export function subtractRest(vector: Vector): Scalar {
  return subtract(multiply(2, itemAt(vector, 0)), sum(vector));
}

export function divideByRest(vector: Vector): Scalar {
  const first = itemAt(vector, 0);
  return first === 0 && !vector.numerators.includes(0, 1) ? 0 : divide(first, productFrom(vector, 1));
}

export function lastItem(vector: Vector): Scalar {
  return itemAt(vector, vector.numerators.length - 1);
}
