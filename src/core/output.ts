import { countDigits, MAX_DIGITS, putDigits } from "./digits.js";
import type { Host } from "./host.js";
import { limitError } from "./limits.js";

/** V8 makes typed arrays up to this size cheaply, and most programs print little. */
const FIRST_CAPACITY = 64;
const FULL_CAPACITY = 65_536;
const FLUSH_INTERVAL_MS = 15;
const LONGEST_CHARACTER = 4;
const POINT = 0x2e;
const ZERO = 0x30;
/** From this length on, the platform's encoder repays its call. */
const NATIVE_LENGTH = 128;

/** How many digits the lower of two halves of a long number has. */
export const LOW_DIGITS = 8;

const encoder = new TextEncoder();

/** Buffers a program's output as UTF-8 and holds it to the output limit. */
export class Output {
  private readonly host: Host;
  private readonly maxBytes: number;
  private buffer = new Uint8Array(FIRST_CAPACITY);
  private length = 0;
  /** Where writing must pause: the end of the buffer or the output limit. */
  private stop = 0;
  private sentBytes = 0;
  /** Not 0: a field that turns from integer to double makes V8 drop all code that has read the object. */
  private flushedAt = -Infinity;

  constructor(host: Host, maxBytes: number) {
    this.host = host;
    this.maxBytes = Math.floor(maxBytes);
  }

  write(text: string): void {
    let index = 0;
    while (index < text.length) {
      index =
        text.length - index < NATIVE_LENGTH ? this.copyAscii(text, index) : this.copyNatively(text, index);
      if (index === text.length) return;
      // This character is outside ASCII, or needs more room.
      const codePoint = text.codePointAt(index) as number;
      index += codePoint > 0xffff ? 2 : 1;
      this.writeCodePoint(codePoint);
    }
  }

  /** Writes a safe integer in decimal. Up to 31 bits it makes no string. */
  writeInteger(value: number): void {
    const start = this.length;
    if (value < 0 || (value | 0) !== value || start + MAX_DIGITS > this.stop) {
      this.write(`${value}`);
      return;
    }
    const end = start + countDigits(value | 0);
    putDigits(this.buffer, start, end, value);
    this.length = end;
  }

  /**
   * Writes a long number from its two halves, of which the upper is not 0, unless the buffer is nearly full. The last
   * `places` digits follow a point, and lose their trailing zeros.
   */
  tryWriteHalves(high: number, low: number, places: number): boolean {
    const { buffer, length: start } = this;
    const count = countDigits(high) + LOW_DIGITS;
    let end = start + 1 + (count > places ? count : places + 1);
    if (end > this.stop) return false;
    putDigits(buffer, start + 1, end - LOW_DIGITS, high);
    putDigits(buffer, end - LOW_DIGITS, end, low);
    const point = end - places - 1;
    for (let at = start; at < point; at++) buffer[at] = buffer[at + 1];
    buffer[point] = POINT;
    while (buffer[end - 1] === ZERO) end--;
    this.length = end - 1 === point ? point : end;
    return true;
  }

  /** Takes an integer from 0 to 0x10FFFF; a surrogate is written as U+FFFD. */
  writeCodePoint(codePoint: number): void {
    if (codePoint < 0x80 && this.length < this.stop) this.buffer[this.length++] = codePoint;
    else this.encode(codePoint >= 0xd800 && codePoint <= 0xdfff ? 0xfffd : codePoint);
  }

  /** Writes to the error stream, in order with the output and under the same limit. */
  warn(text: string): void {
    this.flush();
    const size = encoder.encode(text).length;
    if (size > this.bytesLeft()) throw limitError("outputBytes", this.maxBytes);
    this.sentBytes += size;
    this.stop = 0;
    this.host.writeError(text);
  }

  flush(): void {
    const { length } = this;
    if (length === 0) return;
    this.sentBytes += length;
    this.length = 0;
    this.stop = 0;
    // A view would make V8 move a small array off its heap, which takes far longer than a copy.
    this.host.write(
      length <= FIRST_CAPACITY ? this.buffer.slice(0, length) : this.buffer.subarray(0, length),
    );
  }

  flushIfDue(now: number): void {
    if (now - this.flushedAt < FLUSH_INTERVAL_MS) return;
    this.flushedAt = now;
    this.flush();
  }

  bytesWritten(): number {
    return this.sentBytes + this.length;
  }

  bytesLeft(): number {
    return this.maxBytes - this.sentBytes - this.length;
  }

  /** Starts the count toward the limit anew. */
  start(): void {
    this.sentBytes = 0;
  }

  /** Gives the index of the first character that it left. */
  private copyAscii(text: string, from: number): number {
    const { buffer } = this;
    const end = Math.min(text.length, from + this.stop - this.length);
    let at = this.length;
    let index = from;
    for (; index < end; index++) {
      const unit = text.charCodeAt(index);
      if (unit >= 0x80) break;
      buffer[at++] = unit;
    }
    this.length = at;
    return index;
  }

  /** Gives the index of the first character that did not fit. */
  private copyNatively(text: string, from: number): number {
    const room = this.buffer.subarray(this.length, this.stop);
    // One unit more than could fit, so that a surrogate pair cut in two is never reached.
    const { read, written } = encoder.encodeInto(text.slice(from, from + room.length + 1), room);
    this.length += written;
    return from + read;
  }

  private encode(codePoint: number): void {
    const size = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : LONGEST_CHARACTER;
    if (this.length + size > this.stop) this.makeRoom(size);
    const { buffer } = this;
    let shift = 6 * (size - 1);
    // The length moves last, so that the backstop cannot cut a character in two.
    let at = this.length;
    buffer[at++] = size === 1 ? codePoint : ((0xf00 >> size) & 0xff) | (codePoint >> shift);
    for (shift -= 6; shift >= 0; shift -= 6) buffer[at++] = 0x80 | ((codePoint >> shift) & 0x3f);
    this.length = at;
  }

  private makeRoom(size: number): void {
    if (size > this.bytesLeft()) throw limitError("outputBytes", this.maxBytes);
    if (this.length + size > this.buffer.length) {
      this.flush();
      if (this.buffer.length < FULL_CAPACITY) this.buffer = new Uint8Array(this.buffer.length * 32);
    }
    this.stop = Math.min(this.buffer.length, this.maxBytes - this.sentBytes) | 0;
  }
}
