import { foresee, reserveItems, spendStep } from "../../../core/work.js";
import { Float } from "../../../numbers/float.js";
import { nonEmpty } from "./arrays.js";
import { compare } from "./compare.js";
import { allocate, List, SHORT_LIST } from "./list.js";
import { pace } from "./pace.js";
import { boundOf, MAX_TALLY, tableFor, tally } from "./tally.js";
import type { Value } from "./value.js";

const TYPED_SORT_MS_PER_ITEM = 1.2e-4;
const SHORTEST_COUNTED = 16;

export function sort(list: List): List {
  const counted = list.length >= SHORTEST_COUNTED && list.length <= MAX_TALLY && countingSort(list);
  if (counted) return new List(counted);
  const items = list.toArray();
  if (items.length < SHORT_LIST) return new List(insertionSort(items));
  return new List(sortIntegers(items) ?? sortFloats(items) ?? items.sort(meteredCompare));
}

/** Undefined unless all are small natural numbers. It sorts lines of text 1.3 times as fast. */
function countingSort(list: List): Value[] | undefined {
  const table = tableFor(boundOf(list), list.length);
  if (!table) return undefined;
  tally(table, list);
  const items = allocate(list.length);
  for (let item = 0, count = 0; count < items.length; item++) {
    for (let left = table[item]; left > 0; left--) items[count++] = item;
  }
  return items;
}

function reserveTypedSort(count: number): void {
  reserveItems(count);
  foresee(count * TYPED_SORT_MS_PER_ITEM);
}

/** Undefined unless all are small integers. */
function sortIntegers(items: Value[]): Value[] | undefined {
  let areInt32 = true;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (typeof item !== "number") return undefined;
    if ((item | 0) !== item) areInt32 = false;
  }
  reserveTypedSort(items.length);
  const typed = new (areInt32 ? Int32Array : Float64Array)(items as number[]).sort();
  for (let index = 0; index < items.length; index++) items[index] = typed[index];
  return items;
}

/** A typed array would move NaN and -0 otherwise than `compare` does. */
function isOrderedFloat(item: Value): item is Float {
  return item instanceof Float && !Number.isNaN(item.value) && !Object.is(item.value, -0);
}

/** Undefined unless all are floats. It is twice as fast as sorting with `compare`. */
function sortFloats(items: Value[]): Value[] | undefined {
  if (!items.every(isOrderedFloat)) return undefined;
  reserveTypedSort(items.length);
  const typed = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++) typed[index] = items[index].value;
  typed.sort();
  for (let index = 0; index < items.length; index++) {
    pace(index);
    items[index] = new Float(typed[index]);
  }
  return items;
}

/** The built-in sort is slow to start: on five items this is four times as fast. */
function insertionSort(items: Value[]): Value[] {
  for (let next = 1; next < items.length; next++) {
    const item = items[next];
    let index = next;
    for (; index > 0 && compare(item, items[index - 1]) < 0; index--) items[index] = items[index - 1];
    items[index] = item;
  }
  return items;
}

function meteredCompare(a: Value, b: Value): number {
  spendStep();
  return compare(a, b);
}

export function minimum(list: List): Value {
  return extreme(nonEmpty(list, "minimum"), -1);
}

export function maximum(list: List): Value {
  return extreme(nonEmpty(list, "maximum"), 1);
}

function extreme({ buffer, start, end }: List, direction: 1 | -1): Value {
  let best = buffer[start];
  for (let index = start + 1; index < end; index++) {
    pace(index - start);
    if (compare(buffer[index], best) * direction > 0) best = buffer[index];
  }
  return best;
}
