import { runtimeError } from "../../../core/errors.js";
import { checkLength, reserveItems, spendItems, spendStep } from "../../../core/work.js";
import { Float } from "../../../numbers/float.js";
import * as integer from "../../../numbers/integer.js";
import { wholeOperand } from "./arithmetic.js";
import { equals, matches } from "./compare.js";
import { allocate, List, repeated, SHORT_LIST } from "./list.js";
import { pace } from "./pace.js";
import { preview } from "./print.js";
import { isTruthy, type Numeric, type Value } from "./value.js";

/** The words of a line up to this long share its buffer, which makes splitting 1.7 times as fast. */
const SHORT_LINE = 96;

/** A negative count is 0. */
export function countOf(value: Numeric): number {
  return Math.max(0, Number(wholeOperand(value, "count")));
}

export function range(from: Numeric, to: Numeric): List {
  const first = wholeOperand(from, "start of the range");
  const count = countOf(integer.subtract(wholeOperand(to, "end of the range"), first));
  const items = allocate(count);
  if (typeof first === "number" && typeof to === "number") {
    for (let index = 0; index < count; index++) items[index] = first + index;
  } else {
    for (let index = 0; index < count; index++) {
      spendStep();
      items[index] = integer.add(first, index);
    }
  }
  return new List(items);
}

export function repeatItems(list: List, times: Numeric): List {
  const count = countOf(times);
  if (list.length === 0) return list;
  const total = count * list.length;
  const items = allocate(total);
  const { buffer, start, end } = list;
  for (let index = 0, from = start; index < total; index++) {
    items[index] = buffer[from++];
    if (from === end) from = start;
  }
  return new List(items);
}

export function copies(times: Numeric, list: List): List {
  return new List(repeated(list, countOf(times)));
}

export function itemAt(list: List, position: Numeric): Value {
  const { length } = list;
  const index = Number(wholeOperand(position, "index"));
  if (index < length && index >= -length) return list.at(index < 0 ? index + length : index);
  const expected = length === 0 ? "the array is empty" : `expected an index from ${-length} to ${length - 1}`;
  throw runtimeError(`index ${preview(position)} is out of range`, expected);
}

export function slice(list: List, from: Numeric, to: Numeric): List {
  const start = clampedIndex(from, list.length);
  return list.slice(start, Math.max(start, clampedIndex(to, list.length)));
}

function clampedIndex(position: Numeric, length: number): number {
  const index = Number(wholeOperand(position, "index"));
  return index < 0 ? Math.max(0, index + length) : Math.min(index, length);
}

/** The index of the first item from `from` on that is the same as `wanted`, or else the length. */
function search({ buffer, start, end }: List, from: number, wanted: Value, isSame = equals): number {
  let index = start + from;
  // Testing against a small number is so quick that the paced loop takes 1.7 times as long.
  if (typeof wanted === "number") {
    for (; index < end; index++) {
      const item = buffer[index];
      if (typeof item === "number" ? item === wanted : item instanceof Float && item.value === wanted) break;
    }
    spendItems(index - start - from);
  } else {
    while (index < end && !isSame(buffer[index], wanted)) pace(index++ - start);
  }
  return index - start;
}

export function indexOf(list: List, item: Value): number {
  const index = search(list, 0, item, matches);
  return index < list.length ? index : -1;
}

export function indexesOf(list: List, item: Value): List {
  const { length } = list;
  reserveItems(length);
  const indexes: Value[] = [];
  for (let index = search(list, 0, item); index < length; index = search(list, index + 1, item)) {
    pace(indexes.length);
    indexes.push(index);
  }
  return new List(indexes);
}

export function split(list: List, separator: Value): List {
  const { buffer, start, length } = list;
  const isShort = buffer.length <= SHORT_LINE;
  const parts: Value[] = [];
  for (let from = 0; from < length; ) {
    spendStep();
    const to = search(list, from, separator);
    if (to > from) parts.push(isShort ? new List(buffer, start + from, start + to) : list.slice(from, to));
    from = to + 1;
  }
  return new List(parts);
}

export function rotateRight(list: List): List {
  const { length } = list;
  return length < 2 ? list : list.slice(0, length - 1).prepend(list.at(length - 1));
}

export function rotateLeft(list: List): List {
  return list.length < 2 ? list : list.slice(1, list.length).append(list.at(0));
}

export function reverse({ buffer, start, end }: List): List {
  const items = allocate(end - start);
  for (let index = 0; index < end - start; index++) items[index] = buffer[end - 1 - index];
  return new List(items);
}

export function intersperse(list: List, separator: Value): List {
  const items = repeated(separator, Math.max(0, 2 * list.length - 1));
  for (let index = 0; index < list.length; index++) items[2 * index] = list.at(index);
  return new List(items);
}

export function zip(left: List, right: List): List {
  const pairs: Value[] = [];
  for (let index = 0; index < left.length && index < right.length; index++) {
    spendStep();
    pairs.push(new List([left.at(index), right.at(index)]));
  }
  return new List(pairs);
}

export function flatten(root: List): List {
  const flat: Value[] = [];
  // What is left of each enclosing array; programs nest arrays deeper than the native stack allows.
  const pending = [root];
  for (let list = pending.pop(); list; list = pending.pop()) {
    const { buffer, end } = list;
    for (
      let index = copyUntilNested(list, list.start, flat);
      index < end;
      index = copyUntilNested(list, index + 1, flat)
    ) {
      spendStep();
      const inner = buffer[index] as List;
      const stop = copyUntilNested(inner, inner.start, flat);
      // Not stacking an array that holds no other makes joining words 1.4 times as fast.
      if (stop === inner.end) continue;
      pending.push(new List(buffer, index + 1, end), new List(inner.buffer, stop, inner.end));
      break;
    }
  }
  return new List(flat);
}

/** Appends the buffer's items from `from` up to the next array, and gives where it stopped. */
function copyUntilNested({ buffer, end }: List, from: number, flat: Value[]): number {
  let stop = from;
  while (stop < end && (typeof buffer[stop] === "number" || !(buffer[stop] instanceof List))) stop++;
  checkLength(flat.length + stop - from);
  if (stop - from >= SHORT_LIST) reserveItems(stop - from);
  for (let index = from; index < stop; index++) flat.push(buffer[index]);
  return stop;
}

/** Whether some item has the given truth. */
export function hasItemThatIs(truth: boolean, { buffer, start, end }: List): boolean {
  let index = start;
  while (index < end && isTruthy(buffer[index]) !== truth) index++;
  spendItems(index - start);
  return index < end;
}

export function nonEmpty(list: List, wanted: string): List {
  if (list.length > 0) return list;
  throw runtimeError(`an empty array has no ${wanted}`, "expected an array with at least one item");
}
