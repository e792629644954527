import { foresee, reserveItems, spendStep } from "../../../core/work.js";
import { nonEmpty } from "./arrays.js";
import { compare } from "./compare.js";
import { List, SHORT_LIST } from "./list.js";
import { pace } from "./pace.js";
import type { Value } from "./value.js";

const TYPED_SORT_MS_PER_ITEM = 1.2e-4;

export function sort(list: List): List {
  const items = list.toArray();
  if (items.length < SHORT_LIST) return new List(insertionSort(items));
  if (!items.every((item) => typeof item === "number")) return new List(items.sort(meteredCompare));
  reserveItems(items.length);
  foresee(items.length * TYPED_SORT_MS_PER_ITEM);
  const typed = items.every((item) => (item | 0) === item) ? new Int32Array(items) : new Float64Array(items);
  typed.sort();
  for (let index = 0; index < items.length; index++) items[index] = typed[index];
  return new List(items);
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
