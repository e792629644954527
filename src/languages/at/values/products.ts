import { spendItems } from "../../../core/work.js";
import { type Integer, power } from "../../../numbers/integer.js";
import { productOf } from "../../../numbers/product.js";
import { productByPrimePowers, suitsPrimePowers } from "../../../numbers/range-product.js";
import { Rational } from "../../../numbers/rational.js";
import { multiply } from "./arithmetic.js";
import { ITEMS_PER_BATCH, itemAt, type List, numeratorAt, numeratorsBetween, pace } from "./list.js";
import { ratio, type Scalar, toScalar } from "./scalar.js";
import { isSmallList, smallProduct } from "./small-lists.js";

/** Runs of items that are multiplied at once; longer ones are halved. */
const LONG_RUN = 2 ** 16;
const SHORT_RUN = 16;
/** Trial division takes a denominator up to this apart in a moment. */
const LARGEST_FACTORED = 1e6;

/** The product of the items from `start` on. */
export function productFrom(list: List, start: number): Scalar {
  const { length, denominator } = list;
  if (isSmallList(list)) {
    if (length < ITEMS_PER_BATCH && denominator <= LARGEST_FACTORED) {
      spendItems(length);
      return ratio(smallProduct(list, start), power(denominator, length - start));
    }
    const first = list.pattern[0] + start;
    const last = list.pattern[0] + length - 1;
    const isRange = list.pattern.length === 1 && list.slope === 1 && denominator === 1;
    if (isRange && suitsPrimePowers(first, last)) return productByPrimePowers(first, last);
  }
  // Looking first saves multiplying up a huge number only to lose it.
  return holdsZero(list, start) ? 0 : productBetween(list, start, length);
}

export function holdsZero(list: List, start: number): boolean {
  for (let index = start; index < list.length; index++) {
    pace(index);
    if (numeratorAt(list, index) === 0) return true;
  }
  return false;
}

/** Multiplies halves of like size, where BigInt multiplication is far faster than item by item. No item is 0. */
function productBetween(list: List, start: number, end: number): Scalar {
  const { denominator } = list;
  const isEasy = isSmallList(list) && denominator <= LARGEST_FACTORED;
  if (end - start > (isEasy ? LONG_RUN : SHORT_RUN)) {
    const middle = (start + end) >>> 1;
    return multiply(productBetween(list, start, middle), productBetween(list, middle, end));
  }
  if (isEasy) return productOver(numeratorsBetween(list, start, end) as number[], Number(denominator));
  let result: Scalar = 1;
  for (let index = start; index < end; index++) {
    pace(index);
    result = multiply(result, itemAt(list, index));
  }
  return result;
}

/** Cancels the denominator's primes in the numerators first, so that no gcd of big numbers is needed: twice as fast. */
function productOver(numerators: number[], denominator: number): Scalar {
  const primePowers: Integer[] = [];
  for (let prime = 2, rest = denominator; rest > 1; prime++) {
    if (prime * prime > rest) prime = rest;
    let exponent = 0;
    for (; rest % prime === 0; rest /= prime) exponent += numerators.length;
    for (let index = 0; index < numerators.length && exponent > 0; index++) {
      pace(index);
      for (; exponent > 0 && numerators[index] % prime === 0; exponent--) numerators[index] /= prime;
    }
    if (exponent > 0) primePowers.push(power(prime, exponent));
  }
  return toScalar(new Rational(productOf(numerators), productOf(primePowers)));
}
