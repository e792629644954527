import { runtimeError } from "../../../core/errors.js";
import { reserveItems, spendItems, spendStep } from "../../../core/work.js";
import { add as addNumbers, isNumeric } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { add, type Integer, negate, subtract } from "../../../numbers/integer.js";
import { productOf } from "../../../numbers/product.js";
import { productByPrimePowers, suitsPrimePowers } from "../../../numbers/range-product.js";
import * as reals from "../../../numbers/real.js";
import { floor, isInteger, type Real, toDouble } from "../../../numbers/real.js";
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
  if (list.length === 0) return list;
  const items = allocate(list.length * count);
  for (let index = 0; index < items.length; index++) {
    if (index % BATCH === BATCH - 1) spendItems(BATCH);
    items[index] = index < list.length ? list.at(index) : items[index - list.length];
  }
  return new List(items);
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
  const columns = allocate(width);
  for (let column = 0; column < width; column++) columns[column] = columnOf(rows, column);
  return new List(columns);
}

function columnOf(rows: readonly List[], column: number): List {
  spendStep();
  const items = allocate(rows.length);
  for (let row = 0; row < rows.length; row++) items[row] = rows[row].at(column);
  return new List(items);
}

/** Folds with `+`. */
export function sum(list: List): Value {
  const safe = sumOfSafeIntegers(list);
  if (safe !== undefined) return safe;
  const isSeeded = isNumeric(list.at(0));
  let total = isSeeded ? 0 : list.at(0);
  for (let index = isSeeded ? 0 : 1; index < list.length; index++) {
    spendStep();
    const item = list.at(index);
    if (isNumeric(total) && isNumeric(item)) total = addNumbers(total, item);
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

/** The least item if `sign` is -1, and the greatest if it is 1; undefined unless all are safe integers. */
export function extremeOfSafeIntegers(list: List, sign: 1 | -1): number | undefined {
  spendItems(list.length);
  let extreme = 0;
  for (let index = 0; index < list.length; index++) {
    const item = list.at(index);
    if (typeof item !== "number") return undefined;
    if (index === 0 || (sign > 0 ? item > extreme : item < extreme)) extreme = item;
  }
  return extreme;
}

/** Undefined unless all the items are integers. */
export function productOfIntegers(list: List): Integer | undefined {
  const last = list.start + list.length - 1;
  if (list.buffer === undefined && suitsPrimePowers(list.start, last))
    return productByPrimePowers(list.start, last);
  spendItems(list.length);
  let product = 1;
  for (let index = 0; index < list.length; index++) {
    const item = list.at(index);
    if (!isInteger(item)) return undefined;
    // Once it is too large it stays so, unless a zero comes.
    if (item === 0) product = 0;
    else if (product !== 0) product *= typeof item === "number" ? item : Infinity;
  }
  return Math.abs(product) <= Number.MAX_SAFE_INTEGER ? product : productOf(list.slice() as Integer[]);
}

export function factorial(value: Real): Integer {
  if (reals.compare(value, 1) < 0) return 1;
  const last = Number(floor(value));
  return productOfIntegers(new List(undefined, 1, last)) as Integer;
}
