import { runtimeError } from "../../../core/errors.js";
import { reserveItems, spendItems, spendStep } from "../../../core/work.js";
import { checkProduct } from "../../../numbers/big-cost.js";
import { add as addNumbers, isNumeric } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { add, type Integer, multiply, negate, subtract } from "../../../numbers/integer.js";
import * as reals from "../../../numbers/real.js";
import { floor, type Real, toDouble } from "../../../numbers/real.js";
import { allocate, BATCH, List } from "./list.js";
import { concatenate } from "./text/characters.js";
import { describeType, type Value } from "./value.js";

function build(count: number, itemAt: (index: number) => Value): List {
  const items = allocate(count);
  for (let index = 0; index < count; index++) {
    if (index % BATCH === BATCH - 1) spendItems(BATCH);
    items[index] = itemAt(index);
  }
  return new List(items);
}

/** The integers from `first` up to `last`, which need not be whole. */
export function range(first: Integer, last: Real): List {
  if (reals.compare(last, first) < 0) return new List([]);
  const isEndless = last instanceof Float && last.value === Infinity;
  const count = isEndless ? Infinity : Number(subtract(floor(last), first)) + 1;
  if (typeof first !== "number" || first + count > Number.MAX_SAFE_INTEGER)
    return build(count, (index) => add(first, index));
  // The limits treat a range like any array, though its items are only made when something needs them.
  reserveItems(count);
  return new List(undefined, first, count);
}

/** The integers from 0 that are less than `bound`. */
export function rangeBelow(bound: Real): List {
  const isEndless = bound instanceof Float && Math.abs(bound.value) === Infinity;
  return range(0, isEndless ? bound : subtract(negate(floor(reals.negate(bound))), 1));
}

export function repeatList(list: List, count: number): List {
  return list.length === 0 ? list : build(list.length * count, (index) => list.at(index % list.length));
}

/** Equal chunks, as short as they can be; so there may be fewer than `count`. */
export function chunks(list: List, count: Real): List {
  const size = Math.ceil(list.length / toDouble(count));
  if (list.length === 0 && Number.isFinite(size)) return list;
  if (!(size > 0 && size < Infinity)) {
    throw runtimeError("cannot make that many chunks", "a positive number of chunks is needed");
  }
  return build(Math.ceil(list.length / size), (index) => {
    spendStep();
    return new List(list.slice(index * size, (index + 1) * size));
  });
}

export function transpose(list: List): List {
  const rows = list.slice();
  if (rows.length === 0) return list;
  const width = rows[0] instanceof List ? rows[0].length : 0;
  if (!rows.every((row): row is List => row instanceof List && row.length === width)) {
    throw runtimeError("cannot transpose this array", "its items must be arrays of one length");
  }
  return build(width, (column) => {
    spendStep();
    return build(rows.length, (row) => rows[row].at(column));
  });
}

/** Folds with `+`. */
export function sum(list: List): Value {
  const isSeeded = list.length === 0 || isNumeric(list.at(0));
  let total = isSeeded ? 0 : list.at(0);
  for (let index = isSeeded ? 0 : 1; index < list.length; index++) {
    spendStep();
    const item = list.at(index);
    if (typeof total === "number" && typeof item === "number") total = add(total, item);
    else if (isNumeric(total) && isNumeric(item)) total = addNumbers(total, item);
    else if (typeof total === "string" && typeof item === "string") total = concatenate(total, item);
    else if (total instanceof List && item instanceof List) total = total.concat(item);
    else {
      const cause = `cannot add ${describeType(total)} and ${describeType(item)}`;
      throw runtimeError(cause, "the items must be all numbers, all strings or all arrays");
    }
  }
  return total;
}

/** Undefined unless the items and every partial sum are safe integers. */
export function sumOfSafeIntegers(list: List): number | undefined {
  spendItems(list.length);
  let total = 0;
  for (let index = 0; index < list.length; index++) {
    const item = list.at(index);
    if (typeof item !== "number") return undefined;
    total += item;
    if (Math.abs(total) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return total;
}

export function factorial(value: Real): Integer {
  if (reals.compare(value, 1) < 0) return 1;
  const last = Number(floor(value));
  if (last > BATCH) checkProduct(last * Math.log2(last / Math.E));
  return productOfRange(1, last);
}

/** Halving keeps the factors of each product alike in size, which is far faster for big numbers. */
function productOfRange(first: number, last: number): Integer {
  if (first === last) return first;
  spendStep();
  const middle = Math.floor((first + last) / 2);
  return multiply(productOfRange(first, middle), productOfRange(middle + 1, last));
}
