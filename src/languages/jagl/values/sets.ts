import { checkLength, reserveItems, spendItems } from "../../../core/work.js";
import { matches } from "./compare.js";
import { List, SHORT_LIST } from "./list.js";
import { pace } from "./pace.js";
import { sort } from "./sorting.js";
import type { Value } from "./value.js";
import { ValueSet } from "./value-set.js";

const FIRST = 1;
const SECOND = 2;
const BOTH = 3;
/** How large a table of marks may be, in bytes: a few for each item, and always enough for ASCII. */
const MARKS_PER_ITEM = 8;
const MARKS_FOR_TEXT = 128;

export function distinct(list: List): List {
  if (list.length >= SHORT_LIST) return new List(new ValueSet(list).members);
  const seen: Value[] = [];
  for (let index = 0; index < list.length; index++) {
    const item = list.at(index);
    if (!seen.some((earlier) => matches(earlier, item))) seen.push(item);
  }
  return new List(seen);
}

/** The items that are, or are not, in the set. */
function select({ buffer, start, end }: List, set: ValueSet, inSet: boolean): List {
  const kept: Value[] = [];
  for (let index = start; index < end; index++) {
    pace(index - start);
    if (set.indexOf(buffer[index]) >= 0 === inSet) kept.push(buffer[index]);
  }
  return new List(kept);
}

export function without(list: List, unwanted: List): List {
  return select(list, new ValueSet(unwanted), false);
}

/** Each unwanted item removes one occurrence, the first that is left. */
export function withoutFirstOfEach(list: List, unwanted: List): List {
  const set = new ValueSet(unwanted);
  const counts = new Int32Array(set.members.length);
  for (let index = 0; index < unwanted.length; index++) {
    pace(index);
    counts[set.indexOf(unwanted.at(index))]++;
  }
  const kept = list.toArray().filter((item, place) => {
    pace(place);
    const index = set.indexOf(item);
    return index < 0 || counts[index]-- <= 0;
  });
  return new List(kept);
}

/** Where a value occurs: in the first array only, in the second only, or in both. */
type Occurrence = typeof FIRST | typeof SECOND | typeof BOTH;

export const intersection = (left: List, right: List): List => combine(left, right, [BOTH]);
export const union = (left: List, right: List): List => combine(left, right, [FIRST, SECOND, BOTH]);
export const difference = (left: List, right: List): List => combine(left, right, [FIRST]);
export const symmetricDifference = (left: List, right: List): List => combine(left, right, [FIRST, SECOND]);

function combine(left: List, right: List, wanted: readonly Occurrence[]): List {
  const bound = Math.max(boundOf(left), boundOf(right));
  if (bound <= MARKS_PER_ITEM * (left.length + right.length) + MARKS_FOR_TEXT) {
    return combineByMarking(left, right, wanted, bound);
  }
  const leftSet = new ValueSet(left);
  const rightSet = new ValueSet(right);
  const parts = wanted.map((occurrence) =>
    occurrence === SECOND
      ? select(new List(rightSet.members), leftSet, false)
      : select(new List(leftSet.members), rightSet, occurrence === BOTH),
  );
  return sort(parts.reduce((all, part) => all.concat(part)));
}

/** One more than the largest item if all are natural numbers, else Infinity. */
function boundOf({ buffer, start, end }: List): number {
  spendItems(end - start);
  let bound = 0;
  for (let index = start; index < end; index++) {
    const item = buffer[index];
    if (typeof item !== "number" || item < 0) return Infinity;
    if (item >= bound) bound = item + 1;
  }
  return bound;
}

/** Small natural numbers index a table, which needs neither hashing nor sorting. */
function combineByMarking(left: List, right: List, wanted: readonly Occurrence[], bound: number): List {
  reserveItems(Math.ceil(bound / 8));
  const marks = new Uint8Array(bound);
  mark(marks, left, FIRST);
  mark(marks, right, SECOND);
  const mask = wanted.reduce((bits: number, occurrence) => bits | (1 << occurrence), 0);
  const items: Value[] = [];
  for (let item = 0; item < bound; item++) {
    pace(item);
    if ((mask >> marks[item]) & 1) checkLength(items.push(item));
  }
  return new List(items);
}

function mark(marks: Uint8Array, { buffer, start, end }: List, occurrence: Occurrence): void {
  spendItems(end - start);
  for (let index = start; index < end; index++) marks[buffer[index] as number] |= occurrence;
}
