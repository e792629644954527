import { spendItems, spendStep } from "../../../core/work.js";
import { spendComparison } from "../../../numbers/big-cost.js";
import { isIdentical, List } from "./list.js";
import { pace } from "./pace.js";
import { CodeBlock, isNumeric, plain, QuotedCommand, type Value } from "./value.js";

export function equals(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b;
  return difference(a, b, true) === 0;
}

/** How arrays match their items: as `equals`, except that a NaN is found where it was put. */
export function matches(a: Value, b: Value): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b;
  return isIdentical(a, b) || difference(a, b, true) === 0;
}

/** Negative, zero or positive; NaN when a NaN decides. Numbers come first, commands last. */
export function compare(a: Value, b: Value): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return difference(a, b, false);
}

function itemsOf(value: Value): List | undefined {
  return value instanceof List ? value : value instanceof CodeBlock ? value.items : undefined;
}

/** With `equalityOnly` the sign means nothing, which lets it stop early, and a block differs from an array. */
function difference(first: Value, second: Value, equalityOnly: boolean): number {
  if (first instanceof List && second instanceof List) {
    if (equalityOnly && first.end - first.start !== second.end - second.start) return 1;
    return compareStrings(first, second) ?? compareItems(first, second, equalityOnly);
  }
  const left = itemsOf(first);
  const right = itemsOf(second);
  if (!left || !right) return compareFlat(first, second);
  return equalityOnly && differInShape(first, second) ? 1 : compareItems(left, right, equalityOnly);
}

/** Undefined unless small integers decide, as they do between strings. Sorting those is 1.25 times as fast. */
function compareStrings(left: List, right: List): number | undefined {
  let order: number | undefined = left.end - left.start - (right.end - right.start);
  let index = left.start;
  for (let other = right.start; index < left.end && other < right.end; index++, other++) {
    const a = left.buffer[index];
    const b = right.buffer[other];
    const areSmall = typeof a === "number" && typeof b === "number";
    if (areSmall && a === b) continue;
    order = areSmall ? a - b : undefined;
    break;
  }
  spendItems(index - left.start);
  return order;
}

function compareItems(first: List, second: List, equalityOnly: boolean): number {
  let left = first;
  let right = second;
  // Programs nest arrays deeper than the native stack allows.
  let parents: [left: List, right: List, index: number][] | undefined;
  let index = 0;
  spendStep();
  for (let visited = 0; ; visited++) {
    pace(visited);
    if (index < left.length && index < right.length) {
      const a = left.at(index);
      const b = right.at(index++);
      if (isIdentical(a, b)) continue;
      const innerLeft = itemsOf(a);
      const innerRight = itemsOf(b);
      if (innerLeft && innerRight) {
        if (equalityOnly && differInShape(a, b)) return 1;
        parents ??= [];
        parents.push([left, right, index]);
        left = innerLeft;
        right = innerRight;
        index = 0;
      } else {
        const order = compareFlat(a, b);
        if (order !== 0) return order;
      }
    } else {
      const parent = left.length === right.length ? parents?.pop() : undefined;
      if (!parent) return left.length - right.length;
      [left, right, index] = parent;
    }
  }
}

function differInShape(a: Value, b: Value): boolean {
  return a instanceof List !== b instanceof List || itemsOf(a)?.length !== itemsOf(b)?.length;
}

/** For two values of which at most one has items. */
function compareFlat(a: Value, b: Value): number {
  if (isNumeric(a) && isNumeric(b)) {
    spendComparison(a, b);
    const x = plain(a);
    const y = plain(b);
    return x < y ? -1 : x > y ? 1 : x >= y ? 0 : Number.NaN;
  }
  if (a instanceof QuotedCommand && b instanceof QuotedCommand)
    return a.symbol < b.symbol ? -1 : a.symbol > b.symbol ? 1 : 0;
  return rank(a) - rank(b);
}

function rank(value: Value): number {
  return isNumeric(value) ? 0 : value instanceof QuotedCommand ? 2 : 1;
}
