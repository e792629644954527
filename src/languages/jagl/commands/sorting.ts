import { foresee, reserveItems, spend } from "../../../core/meter.js";
import { compare } from "../compare.js";
import { List } from "../list.js";
import type { Value } from "../values.js";
import { nonEmpty } from "./arrays.js";

/** From this length on, a typed array repays the copy. */
const TYPED_SORT_LENGTH = 24;
const TYPED_SORT_MS_PER_ITEM = 1.2e-4;

export function sort(list: List): List {
  const items = list.toArray();
  if (items.length < TYPED_SORT_LENGTH || !items.every((item) => typeof item === "number")) {
    return new List(items.sort(meteredCompare));
  }
  reserveItems(items.length);
  foresee(items.length * TYPED_SORT_MS_PER_ITEM);
  const sorted = new Float64Array(items).sort();
  for (let index = 0; index < items.length; index++) items[index] = sorted[index];
  return new List(items);
}

function meteredCompare(a: Value, b: Value): number {
  spend(1);
  return compare(a, b);
}

export function minimum(list: List): Value {
  return extreme(nonEmpty(list, "minimum"), -1);
}

export function maximum(list: List): Value {
  return extreme(nonEmpty(list, "maximum"), 1);
}

function extreme({ buffer, start, end }: List, direction: 1 | -1): Value {
  spend((end - start) >> 3);
  let best = buffer[start];
  for (let index = start + 1; index < end; index++) {
    if (compare(buffer[index], best) * direction > 0) best = buffer[index];
  }
  return best;
}
