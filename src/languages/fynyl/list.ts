import { checkLength, reserveItems } from "../../core/meter.js";
import type { Value } from "./values.js";

/** V8 makes a dictionary of a longer array that is allocated at once. */
const MAX_PREALLOCATED = 2 ** 25;
/** Shorter arrays are copied rather than given room in front. */
const MIN_LENGTH_FOR_ROOM = 16;

/** An array to be filled with `count` items, within the limits. */
export function allocate<T = Value>(count: number): T[] {
  reserveItems(count);
  if (count <= MAX_PREALLOCATED) return new Array(count);
  return new Array(MAX_PREALLOCATED).concat(new Array(count - MAX_PREALLOCATED));
}

/**
 * An immutable array: a stretch of a buffer. The first list to grow past either end of the used part takes
 * the room there and shares the buffer, so adding to the same end in a loop takes linear time.
 */
export class List {
  readonly length: number;
  /** Compiled loops read these two directly. */
  readonly buffer: Value[];
  readonly start: number;

  /** Takes the buffer over. */
  constructor(buffer: Value[], start = 0, length = buffer.length) {
    this.buffer = buffer;
    this.start = start;
    this.length = length;
  }

  at(index: number): Value {
    return this.buffer[this.start + index];
  }

  /** Nil past the end. */
  atOrNil(index: number): Value {
    return index < this.length ? this.at(index) : null;
  }

  /** A copy of some of the items. */
  slice(from = 0, to = this.length): Value[] {
    const end = Math.min(to, this.length);
    reserveItems(end - from);
    return this.buffer.slice(this.start + from, this.start + end);
  }

  concat(other: List): List {
    checkLength(this.length + other.length);
    if (other.length === 0) return this;
    const isPrefix = other.length >= MIN_LENGTH_FOR_ROOM && other.length > 2 * this.length;
    return isPrefix ? other.prepend(this) : this.append(other);
  }

  private append(suffix: List): List {
    const hasRoom = this.start + this.length === this.buffer.length;
    const buffer = hasRoom ? this.buffer : this.slice();
    reserveItems(suffix.length);
    for (let index = 0; index < suffix.length; index++) buffer.push(suffix.at(index));
    return new List(buffer, hasRoom ? this.start : 0, this.length + suffix.length);
  }

  private prepend(prefix: List): List {
    const hasRoom = this.start >= prefix.length && this.buffer[this.start - 1] === undefined;
    if (prefix.length === 0) return this;
    if (!hasRoom) return this.withRoomInFront().prepend(prefix);
    const start = this.start - prefix.length;
    for (let index = 0; index < prefix.length; index++) this.buffer[start + index] = prefix.at(index);
    return new List(this.buffer, start, prefix.length + this.length);
  }

  private withRoomInFront(): List {
    const room = this.length >> 1;
    const buffer = allocate<Value | undefined>(room + this.length);
    for (let index = -room; index < this.length; index++)
      buffer[room + index] = index < 0 ? undefined : this.at(index);
    return new List(buffer as Value[], room, this.length);
  }
}
