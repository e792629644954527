import { runtimeError } from "../../../core/errors.js";
import { reserveItems } from "../../../core/work.js";
import { gcd } from "../../../numbers/gcd.js";
import {
  absolute,
  add,
  type Integer,
  multiply,
  negate,
  quotient,
  SAFE_DIGITS,
  subtract,
} from "../../../numbers/integer.js";
import { digitSum, digitSumOfSafe, truncate } from "./arithmetic.js";
import {
  allocate,
  asIntegers,
  commonMultiple,
  expand,
  ITEMS_PER_BATCH,
  List,
  numeratorAt,
  pace,
  periodOf,
} from "./list.js";
import { denominatorOf, numeratorOf, type Scalar } from "./scalar.js";
import { isSmallList, smallAdd, smallMap, smallTransform } from "./small-lists.js";

// Each command has a loop of its own: V8 does not inline a shared loop's callback, which took 18% longer.

/** Charges a new list in full, so that the limits do not depend on how it is stored. */
function reserveLength(count: Integer): number {
  const length = count > 0 ? Number(count) : 0;
  if (length >= ITEMS_PER_BATCH) reserveItems(length);
  return length;
}

function magnitudeOf(x: Integer): number {
  return typeof x === "number" ? Math.abs(x) : Infinity;
}

export function range(from: Scalar, to: Scalar): List {
  const first = truncate(from);
  const length = reserveLength(subtract(truncate(to), first));
  return new List([first], 1, length, 1, magnitudeOf(first) + length);
}

/** The list repeated or cut to a length that is 0 or at least its own. */
function cycle(list: List, length: number): List {
  if (length === list.length) return list;
  const isWholePatterns = list.slope === 0 && list.length % list.pattern.length === 0;
  return new List((isWholePatterns ? list : expand(list)).pattern, list.denominator, length, 0, list.bound);
}

export function repeat(list: List, times: Scalar): List {
  return cycle(list, reserveLength(multiply(list.length, truncate(times))));
}

/** The list of `(numerator * factor + amount) / denominator` for each numerator. */
function transform(list: List, factor: Integer, amount: Integer, denominator: Integer): List {
  // With a factor of 0, the bound of a list that has none would be NaN.
  const bound = (list.bound + 1) * Math.max(1, magnitudeOf(factor)) + magnitudeOf(amount);
  const pattern = isSmallList(list, bound)
    ? smallTransform(list.pattern, factor as number, amount as number)
    : transformPattern(list.pattern, factor, amount);
  return new List(pattern, denominator, list.length, list.slope && multiply(list.slope, factor), bound);
}

function transformPattern(pattern: readonly Integer[], factor: Integer, amount: Integer): Integer[] {
  const result = allocate(pattern.length);
  for (let index = 0; index < result.length; index++) {
    pace(index);
    result[index] = add(multiply(pattern[index], factor), amount);
  }
  return result;
}

export function scale(factor: Scalar, list: List): List {
  const common = gcd(numeratorOf(factor), list.denominator);
  const denominator = multiply(quotient(list.denominator, common), denominatorOf(factor));
  return transform(list, quotient(numeratorOf(factor), common), 0, denominator);
}

export function incrementAll(list: List): List {
  return transform(list, 1, list.denominator, list.denominator);
}

export function decrementAll(list: List): List {
  return transform(list, 1, negate(list.denominator), list.denominator);
}

function overDenominator(list: List, denominator: Integer): List {
  if (denominator === list.denominator) return list;
  return transform(list, quotient(denominator, list.denominator), 0, denominator);
}

export function addLists(x: List, y: List): List {
  const length = Math.max(x.length, y.length);
  if (length === 0) return x;
  if (x.length === 0 || y.length === 0) {
    throw runtimeError("cannot cycle an empty vector", "+ takes two vectors with items, or two without");
  }
  const bound = x.bound + y.bound;
  if (
    length < ITEMS_PER_BATCH &&
    x.denominator === y.denominator &&
    isSmallList(x, bound) &&
    isSmallList(y)
  ) {
    return new List(x.length === length ? smallAdd(x, y) : smallAdd(y, x), x.denominator, length, 0, bound);
  }
  const denominator = commonMultiple(x.denominator, y.denominator);
  const left = cycle(overDenominator(x, denominator), length);
  const right = cycle(overDenominator(y, denominator), length);
  const pattern = addPatterns(left.pattern, right.pattern, length);
  return new List(pattern, denominator, length, add(left.slope, right.slope), left.bound + right.bound);
}

function addPatterns(left: readonly Integer[], right: readonly Integer[], longest: number): Integer[] {
  const result = allocate(Math.min(longest, Number(commonMultiple(left.length, right.length))));
  for (let index = 0, inLeft = 0, inRight = 0; index < result.length; index++) {
    pace(index);
    result[index] = add(left[inLeft], right[inRight]);
    if (++inLeft === left.length) inLeft = 0;
    if (++inRight === right.length) inRight = 0;
  }
  return result;
}

export function absoluteAll(list: List): List {
  if (isSmallList(list)) {
    return new List(smallMap(list, periodOf(list), Math.abs), list.denominator, list.length, 0, list.bound);
  }
  const pattern = allocate(periodOf(list));
  for (let index = 0; index < pattern.length; index++) {
    pace(index);
    pattern[index] = absolute(numeratorAt(list, index));
  }
  return new List(pattern, list.denominator, list.length);
}

/** Declines a list that holds a fraction. */
export function digitSumAll(list: List): List | undefined {
  const integers = asIntegers(list);
  if (!integers) return undefined;
  if (isSmallList(integers)) {
    return new List(
      smallMap(integers, periodOf(integers), digitSumOfSafe),
      1,
      list.length,
      0,
      9 * (SAFE_DIGITS + 1),
    );
  }
  const pattern = allocate(periodOf(integers));
  for (let index = 0; index < pattern.length; index++) {
    pace(index);
    pattern[index] = digitSum(numeratorAt(integers, index));
  }
  return new List(pattern, 1, list.length);
}
