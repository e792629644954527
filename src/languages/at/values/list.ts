import { LONGEST_FAST_ARRAY, longArray } from "../../../core/long-array.js";
import { foresee, reserveItems, spendItems } from "../../../core/work.js";
import { gcd } from "../../../numbers/gcd.js";
import { add, type Integer, multiply, quotient, remainder } from "../../../numbers/integer.js";
import { denominatorOf, numeratorOf, ratio, type Scalar } from "./scalar.js";

/**
 * What the language calls a vector. Item `i` is `(pattern[i % pattern.length] + slope * i) / denominator`, so
 * ranges and repetitions, and their sums and multiples, take no room, and all work on items is work on integers.
 * No command can put a list or NULL into a list.
 */
export class List {
  /** No longer than the list, and empty only if that is. */
  readonly pattern: readonly Integer[];
  /** Positive, and not always the least. */
  readonly denominator: Integer;
  readonly length: number;
  readonly slope: Integer;
  /** No numerator is further from 0, and none of the pattern; infinite if that is not known. */
  readonly bound: number;

  constructor(
    pattern: readonly Integer[],
    denominator: Integer = 1,
    length = pattern.length,
    slope: Integer = 0,
    bound = Infinity,
  ) {
    this.pattern = length === 0 ? [] : pattern;
    this.denominator = denominator;
    this.length = length;
    this.slope = slope;
    this.bound = bound;
  }
}

export function numeratorAt({ pattern, slope }: List, index: number): Integer {
  // Ranges and expanded lists, which are most lists, need no division: 3% off a pass over a range.
  const base = pattern[pattern.length === 1 ? 0 : index < pattern.length ? index : index % pattern.length];
  return slope === 0 ? base : add(base, multiply(slope, index));
}

export function itemAt(list: List, index: number): Scalar {
  return ratio(numeratorAt(list, index), list.denominator);
}

/** How many items there are before they start again, at the latest. */
export function periodOf({ pattern, slope, length }: List): number {
  return slope === 0 ? pattern.length : length;
}

/** Work on fewer items is not counted apart from the code that does it, which keeps the meter out of short loops. */
export const ITEMS_PER_BATCH = 64;

/** Belongs in every loop over items, so that limits can stop it. */
export function pace(index: number): void {
  if ((index & (ITEMS_PER_BATCH - 1)) === ITEMS_PER_BATCH - 1) spendItems(ITEMS_PER_BATCH);
}

const JOIN_MS_PER_ITEM = 2e-5;

export function allocate(length: number): Integer[] {
  if (length < ITEMS_PER_BATCH) return new Array(length);
  reserveItems(length);
  return length <= LONGEST_FAST_ARRAY ? new Array(length) : allocateInPieces(length);
}

function allocateInPieces(length: number): Integer[] {
  foresee(length * JOIN_MS_PER_ITEM);
  return longArray(length);
}

/** The same list with every item in its pattern. */
export function expand(list: List): List {
  if (list.slope === 0 && list.pattern.length === list.length) return list;
  return new List(numeratorsBetween(list, 0, list.length), list.denominator, list.length, 0, list.bound);
}

export function numeratorsBetween(list: List, start: number, end: number): Integer[] {
  const numerators = allocate(end - start);
  for (let index = 0; index < numerators.length; index++) {
    pace(index);
    numerators[index] = numeratorAt(list, start + index);
  }
  return numerators;
}

export function commonMultiple(a: Integer, b: Integer): Integer {
  return a === b || b === 1 ? a : multiply(a, quotient(b, gcd(a, b)));
}

export function listOf(items: readonly Scalar[]): List {
  let common: Integer = 1;
  for (let index = 0; index < items.length; index++) {
    pace(index);
    if (typeof items[index] === "object") common = commonMultiple(common, denominatorOf(items[index]));
  }
  if (common === 1) return new List(items as readonly Integer[]);
  const numerators = allocate(items.length);
  for (let index = 0; index < items.length; index++) {
    pace(index);
    numerators[index] = multiply(numeratorOf(items[index]), quotient(common, denominatorOf(items[index])));
  }
  return new List(numerators, common);
}

/** The same list over the denominator 1, if all its items are whole. */
export function asIntegers(list: List): List | undefined {
  const { denominator } = list;
  if (denominator === 1) return list;
  const items = allocate(periodOf(list));
  for (let index = 0; index < items.length; index++) {
    pace(index);
    const numerator = numeratorAt(list, index);
    if (remainder(numerator, denominator) !== 0) return undefined;
    items[index] = quotient(numerator, denominator);
  }
  return new List(items, 1, list.length, 0, list.bound);
}
