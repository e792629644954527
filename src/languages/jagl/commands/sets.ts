import { spend } from "../../../core/meter.js";
import { matches } from "../compare.js";
import { List, SHORT_LIST } from "../list.js";
import { ValueSet } from "../value-set.js";
import type { Value } from "../values.js";
import { sort } from "./sorting.js";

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
    if (((index - start) & 63) === 63) spend(64);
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
  for (const item of unwanted.toArray()) {
    spend(1);
    counts[set.indexOf(item)]++;
  }
  const kept = list.toArray().filter((item) => {
    spend(1);
    const index = set.indexOf(item);
    return index < 0 || counts[index]-- <= 0;
  });
  return new List(kept);
}

export function intersection(left: List, right: List): List {
  return sort(distinct(select(left, new ValueSet(right), true)));
}

export function union(left: List, right: List): List {
  return sort(distinct(left.concat(right)));
}

export function difference(left: List, right: List): List {
  return sort(distinct(without(left, right)));
}

export function symmetricDifference(left: List, right: List): List {
  const leftSet = new ValueSet(left);
  const rightSet = new ValueSet(right);
  const onlyLeft = select(new List(leftSet.members), rightSet, false);
  return sort(onlyLeft.concat(select(new List(rightSet.members), leftSet, false)));
}
