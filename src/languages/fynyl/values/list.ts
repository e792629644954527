import { LONGEST_FAST_ARRAY, longArray } from "../../../core/long-array.js";
import { checkLength, reserveItems, spendItems } from "../../../core/work.js";
import type { Value } from "./value.js";

/** Items that a quick loop makes between two looks at the limits. */
export const BATCH = 2 ** 16;
/** Shorter arrays are copied rather than given room in front. */
const MIN_LENGTH_FOR_ROOM = 16;

/** An array to be filled with `count` items, within the limits. */
export function allocate<T = Value>(count: number): T[] {
  reserveItems(count);
  return count <= LONGEST_FAST_ARRAY ? new Array(count) : longArray(count);
}

function countUp(first: number, count: number): Value[] {
  const items = allocate(count);
  for (let from = 0; from < count; from += BATCH) {
    const to = Math.min(from + BATCH, count);
    for (let index = from; index < to; index++) items[index] = first + index;
    spendItems(to - from);
  }
  return items;
}

/**
 * An immutable array: a stretch of a buffer. The first list to grow past either end of the used part takes
 * the room there and shares the buffer, so adding to the same end in a loop takes linear time.
 */
export class List {
  readonly length: number;
  /** Compiled loops read these two directly. */
  readonly buffer: Value[] | undefined;
  readonly start: number;

  /** Takes the buffer over. Without one, the items are the safe integers from `start` on. */
  constructor(buffer: Value[] | undefined, start = 0, length = buffer?.length ?? 0) {
    this.buffer = buffer;
    this.start = start;
    this.length = length;
  }

  at(index: number): Value {
    return this.buffer === undefined ? this.start + index : this.buffer[this.start + index];
  }

  /** Nil past the end. */
  atOrNil(index: number): Value {
    return index < this.length ? this.at(index) : null;
  }

  /** A copy of some of the items. */
  slice(from = 0, to = this.length): Value[] {
    const end = Math.min(to, this.length);
    if (this.buffer === undefined) return countUp(this.start + from, end - from);
    reserveItems(end - from);
    return this.buffer.slice(this.start + from, this.start + end);
  }

  reversed(): List {
    const items = allocate(this.length);
    for (let index = 0; index < this.length; index++) items[index] = this.at(this.length - 1 - index);
    return new List(items);
  }

  concat(other: List): List {
    checkLength(this.length + other.length);
    if (other.length === 0) return this;
    const isPrefix = other.length >= MIN_LENGTH_FOR_ROOM && other.length > 2 * this.length;
    return isPrefix ? other.prepend(this) : this.append(other);
  }

  private append(suffix: List): List {
    const buffer = this.buffer?.length === this.start + this.length ? this.buffer : this.slice();
    reserveItems(suffix.length);
    for (let index = 0; index < suffix.length; index++) buffer.push(suffix.at(index));
    return new List(buffer, buffer === this.buffer ? this.start : 0, this.length + suffix.length);
  }

  private prepend(prefix: List): List {
    const { buffer } = this;
    const hasRoom = buffer && this.start >= prefix.length && buffer[this.start - 1] === undefined;
    if (prefix.length === 0) return this;
    if (!hasRoom) return this.withRoomInFront().prepend(prefix);
    const start = this.start - prefix.length;
    for (let index = 0; index < prefix.length; index++) buffer[start + index] = prefix.at(index);
    return new List(buffer, start, prefix.length + this.length);
  }

  private withRoomInFront(): List {
    const room = this.length >> 1;
    // The room is holes, which read as undefined.
    return new List(allocate(room).concat(this.slice()), room, this.length);
  }
}
