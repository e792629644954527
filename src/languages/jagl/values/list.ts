import { LONGEST_FAST_ARRAY, longArray } from "../../../core/long-array.js";
import { checkLength, reserveItems, spendItems } from "../../../core/work.js";
import { spendComparison } from "../../../numbers/big-cost.js";
import type { Value } from "./value.js";

/** A list shorter than this is cheaper to copy than to share, and its memory is not worth counting. */
export const SHORT_LIST = 24;

/**
 * An immutable array: the window `start` to `end` of a buffer that other lists may share. A cell that a window
 * has covered never changes, so a list can grow in place at either end while the next cell is unclaimed.
 * That makes appending, prepending, rotating and slicing constant-time in a loop.
 */
export class List {
  readonly buffer: Value[];
  readonly start: number;
  readonly end: number;

  constructor(buffer: Value[], start = 0, end = buffer.length) {
    this.buffer = buffer;
    this.start = start;
    this.end = end;
  }

  get length(): number {
    return this.end - this.start;
  }

  at(index: number): Value {
    return this.buffer[this.start + index];
  }

  /** A copy that the caller may change. */
  toArray(): Value[] {
    if (this.end - this.start >= SHORT_LIST) reserveItems(this.end - this.start);
    return this.buffer.slice(this.start, this.end);
  }

  /** Takes indexes with 0 <= from <= to <= length. */
  slice(from: number, to: number): List {
    const part = new List(this.buffer, this.start + from, this.start + to);
    // A small window would keep a large buffer alive.
    return part.length * 4 < this.buffer.length ? new List(part.toArray()) : part;
  }

  append(item: Value): List {
    const { buffer, end } = this;
    if (end === buffer.length) {
      checkLength(end + 1);
      buffer.push(item);
    } else if (!isIdentical(buffer[end], item)) {
      return this.copyBefore(item);
    }
    return new List(buffer, this.start, end + 1);
  }

  prepend(item: Value): List {
    const { buffer, start } = this;
    if (start > 0 && buffer[start - 1] === UNCLAIMED) buffer[start - 1] = item;
    else if (start === 0 || !isIdentical(buffer[start - 1], item)) return new List([item]).concat(this);
    return new List(buffer, start - 1, this.end);
  }

  concat(other: List): List {
    const ownCount = this.end - this.start;
    const count = ownCount + other.end - other.start;
    if (count >= SHORT_LIST) return 2 * ownCount < count ? other.prependAll(this) : this.appendAll(other);
    const items = new Array<Value>(count);
    for (let index = 0; index < ownCount; index++) items[index] = this.buffer[this.start + index];
    for (let index = ownCount; index < count; index++) items[index] = other.buffer[other.end - count + index];
    return new List(items, 0, count);
  }

  private appendAll(back: List): List {
    const inPlace = this.end === this.buffer.length;
    const buffer = inPlace ? this.buffer : this.toArray();
    checkLength(buffer.length + back.length);
    reserveItems(back.length);
    for (let index = back.start; index < back.end; index++) buffer.push(back.buffer[index]);
    return new List(buffer, inPlace ? this.start : 0);
  }

  private prependAll(front: List): List {
    const start = this.start - front.length;
    if (front.length === 0) return this;
    if (start < 0 || this.buffer[this.start - 1] !== UNCLAIMED) return this.copyAfter(front.toArray());
    spendItems(front.length);
    for (let index = 0; index < front.length; index++) this.buffer[start + index] = front.at(index);
    return new List(this.buffer, start, this.end);
  }

  /** A short copy gets its exact size, which is 1.3 times as fast as growing it. */
  private copyBefore(item: Value): List {
    const { buffer, start, end } = this;
    if (end - start >= SHORT_LIST) return new List(this.toArray()).append(item);
    const items = new Array<Value>(end - start + 1);
    for (let index = start; index < end; index++) items[index - start] = buffer[index];
    items[end - start] = item;
    return new List(items);
  }

  private copyAfter(front: Value[]): List {
    const length = front.length + this.length;
    const room = length >> 1;
    reserveItems(room + length);
    return new List(repeated(UNCLAIMED, room).concat(front, this.toArray()), room);
  }
}

/** `===`, which on two big integers is work. */
export function isIdentical(a: Value, b: Value): boolean {
  spendComparison(a, b);
  return a === b;
}

/** Fills the room in front of a list; no program ever holds it. */
const UNCLAIMED = new List([]);

/** An array for the caller to fill from index 0 up to `count`. */
export function allocate(count: number): Value[] {
  if (count >= SHORT_LIST) reserveItems(count);
  return count <= LONGEST_FAST_ARRAY ? new Array(count) : longArray(count);
}

export function repeated(item: Value, count: number): Value[] {
  const items = allocate(count);
  for (let index = 0; index < count; index++) items[index] = item;
  return items;
}

export function listOfText(text: string): List {
  const { length } = text;
  const codePoints = allocate(length);
  let count = 0;
  for (let index = 0; index < length; index++) {
    let codePoint = text.charCodeAt(index);
    if (codePoint >= 0xd800) {
      codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
    }
    codePoints[count++] = codePoint;
  }
  if (count < length) codePoints.length = count;
  return new List(codePoints, 0, count);
}
