// Writes numbers digit by digit. With no string to make and collect, a loop that prints floats, or negative or
// wide integers, takes about a fifth less time.

import type { Output } from "../../../core/output.js";
import { POWERS_OF_TEN, roundScaled } from "../../../numbers/float-spelling.js";

/** Its `writeInteger` is given only natural numbers below a billion. */
export type Sink = Pick<Output, "write" | "writeCodePoint" | "writeInteger">;

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const BILLION = 1e9;
const SHORT_DIGITS = 12;

export function writeSafeInteger(sink: Sink, value: number): void {
  if (value >= 0 && value < BILLION) {
    sink.writeInteger(value);
  } else if (value < 0) {
    sink.writeCodePoint(MINUS);
    writeSafeInteger(sink, -value);
  } else {
    const low = (value % BILLION) | 0;
    sink.writeInteger(((value - low) / BILLION) | 0);
    for (let bound = BILLION / 10; bound > low && bound > 1; bound /= 10) sink.writeCodePoint(ZERO);
    sink.writeInteger(low);
  }
}

/** Writes a float to 12 digits, unless it needs an exponent or is near a tie. */
export function tryWriteShortFloat(sink: Sink, value: number): boolean {
  const magnitude = Math.abs(value);
  if (!(magnitude >= 1e-4 && magnitude < 1e10)) return false;
  let places = SHORT_DIGITS + 3;
  while (magnitude * POWERS_OF_TEN[places] >= POWERS_OF_TEN[SHORT_DIGITS]) places--;
  let rest = roundScaled(magnitude, places);
  if (rest === undefined) return false;
  const whole = Math.floor(rest / POWERS_OF_TEN[places]);
  rest -= whole * POWERS_OF_TEN[places];
  if (value < 0) sink.writeCodePoint(MINUS);
  writeSafeInteger(sink, whole);
  sink.writeCodePoint(POINT);
  do {
    const unit = POWERS_OF_TEN[--places];
    const digit = (rest / unit) | 0;
    sink.writeCodePoint(ZERO + digit);
    rest -= digit * unit;
  } while (rest > 0);
  return true;
}
