import { checkLength, reserveItems, spendItems } from "../../../core/work.js";
import { matches } from "./compare.js";
import { List, SHORT_LIST } from "./list.js";
import { pace } from "./pace.js";
import { sort } from "./sorting.js";
import { boundOf, MAX_TALLY, mark, tableFor, tally } from "./tally.js";
import type { Value } from "./value.js";
import { ValueSet } from "./value-set.js";

const FIRST = 1;
const SECOND = 2;
const BOTH = 3;

function tableForBoth(left: List, right: List): Uint8Array | undefined {
  return tableFor(Math.max(boundOf(left), boundOf(right)), left.length + right.length);
}

/** The items whose cells are 0 when they are reached. `whenKept` and `whenDropped` are then added to the cell. */
function sift({ buffer, start, end }: List, table: Uint8Array, whenKept: number, whenDropped: number): List {
  if (end - start >= SHORT_LIST) reserveItems(end - start);
  const kept: Value[] = [];
  for (let index = start; index < end; index++) {
    const item = buffer[index] as number;
    const cell = table[item];
    if (cell === 0) kept.push(item);
    table[item] = cell + (cell === 0 ? whenKept : whenDropped);
  }
  return new List(kept);
}

export function distinct(list: List): List {
  const table = tableFor(boundOf(list), list.length);
  if (table) return sift(list, table, 1, 0);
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
  const table = tableForBoth(list, unwanted);
  if (!table) return select(list, new ValueSet(unwanted), false);
  mark(table, unwanted, 1);
  return sift(list, table, 0, 0);
}

/** Each unwanted item removes one occurrence, the first that is left. */
export function withoutFirstOfEach(list: List, unwanted: List): List {
  const table = unwanted.length <= MAX_TALLY && tableForBoth(list, unwanted);
  if (table) {
    tally(table, unwanted);
    return sift(list, table, 0, -1);
  }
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
  const table = tableFor(bound, left.length + right.length);
  if (table) {
    mark(table, left, FIRST);
    mark(table, right, SECOND);
    return markedItems(table, bound, wanted);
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

function markedItems(table: Uint8Array, bound: number, wanted: readonly Occurrence[]): List {
  let mask = 0;
  for (let index = 0; index < wanted.length; index++) mask |= 1 << wanted[index];
  spendItems(bound);
  const items: Value[] = [];
  for (let item = 0; item < bound; item++) {
    if (((mask >> table[item]) & 1) === 0) continue;
    pace(items.length);
    checkLength(items.push(item));
  }
  return new List(items);
}
