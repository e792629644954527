import { reserveItems } from "../../../core/meter.js";
import { List } from "../list.js";
import { ValueSet } from "../value-set.js";
import type { Value } from "../values.js";
import { sort } from "./sorting.js";

export function distinct(list: List): List {
  return new List(new ValueSet(list).members);
}

function select(list: List, keep: (item: Value) => boolean): List {
  reserveItems(list.length);
  const kept: Value[] = [];
  for (let index = 0; index < list.length; index++) if (keep(list.at(index))) kept.push(list.at(index));
  return new List(kept);
}

export function without(list: List, unwanted: List): List {
  const set = new ValueSet(unwanted);
  return select(list, (item) => set.indexOf(item) < 0);
}

/** Each unwanted item removes one occurrence, the first that is left. */
export function withoutFirstOfEach(list: List, unwanted: List): List {
  const set = new ValueSet(unwanted);
  const counts = new Int32Array(set.members.length);
  for (let index = 0; index < unwanted.length; index++) counts[set.indexOf(unwanted.at(index))]++;
  return select(list, (item) => {
    const index = set.indexOf(item);
    return index < 0 || counts[index]-- <= 0;
  });
}

export function intersection(left: List, right: List): List {
  const set = new ValueSet(right);
  return sort(distinct(select(left, (item) => set.indexOf(item) >= 0)));
}

export function union(left: List, right: List): List {
  return sort(distinct(left.concat(right)));
}

export function difference(left: List, right: List): List {
  return sort(distinct(without(left, right)));
}

export function symmetricDifference(left: List, right: List): List {
  return union(without(left, right), without(right, left));
}
