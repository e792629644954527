// Numbers written straight to the output, which makes a long table of them 1.1 to 1.5 times as fast.

import { LOW_DIGITS, type Output } from "../core/output.js";
import { productError } from "./double-double.js";
import { EXPONENT_BIAS } from "./float.js";
import { POWERS_OF_TEN, shortestDecimal, spellPositional } from "./float-spelling.js";

/** Warming this code up takes 10 to 20 ms, which a shorter output would not repay. */
const SHORT_OUTPUT_BYTES = 2 ** 18;
/** The first numbers come here too, or V8 would deoptimise the printing loop at the switch, which costs up to 20%. */
const REHEARSAL_BYTES = 2048;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
/** Up to 18 digits are handled as two 32-bit integers, of which the lower is below this. */
const LOW_LIMIT = POWERS_OF_TEN[LOW_DIGITS];
const MAX_EXACT_PLACES = 22;
const MAX_PLACES = 2 * MAX_EXACT_PLACES;
const EXPONENT_MASK = 0x7ff00000;
const LOG10_OF_2 = 0.3010299956639812;
/** Far more than the rounding errors below. A closer decision is left to V8. */
const DOUBT = 1e-6;

const bits = new DataView(new ArrayBuffer(8));

/**
 * Writes the shortest digits of a number in the safe range, without an exponent, and without a point if it is whole.
 * `isOneOfMany` says that the output is known to get long.
 */
export function writeDecimal(output: Output, value: number, isOneOfMany = false): void {
  if (value < 0) output.writeCodePoint(MINUS);
  const magnitude = Math.abs(value);
  if ((magnitude | 0) === magnitude) {
    output.writeInteger(magnitude | 0);
    return;
  }
  const written = output.bytesWritten();
  const writesDigits = isOneOfMany || written < REHEARSAL_BYTES || written >= SHORT_OUTPUT_BYTES;
  if (!writesDigits || !tryWritingDigits(output, magnitude)) output.write(spell(magnitude));
}

/** The same, with ".0" after a whole number. */
export function writeWithPoint(output: Output, value: number, isOneOfMany = false): void {
  writeDecimal(output, value, isOneOfMany);
  if (!Number.isInteger(value)) return;
  output.writeCodePoint(POINT);
  output.writeCodePoint(ZERO);
}

function spell(value: number): string {
  return value >= 1e-6 ? `${value}` : spellPositional(shortestDecimal(value), "");
}

function tryWritingDigits(output: Output, value: number): boolean {
  if (!Number.isInteger(value)) return tryWritingShortest(output, value);
  const high = Math.floor(value / LOW_LIMIT);
  return output.tryWriteHalves(high | 0, (value - high * LOW_LIMIT) | 0, 0);
}

/**
 * Scales the value to 17 or 18 digits in double-double, and takes the roundest integer that is within half a unit in
 * its last place. That is under 12, so at most one multiple of 100 is in reach.
 */
function tryWritingShortest(output: Output, value: number): boolean {
  bits.setFloat64(0, value);
  const exponentBits = bits.getInt32(0) & EXPONENT_MASK;
  bits.setInt32(0, exponentBits);
  bits.setInt32(4, 0);
  const powerOfTwo = bits.getFloat64(0);
  const places = 16 - Math.floor(((exponentBits >> 20) - EXPONENT_BIAS) * LOG10_OF_2);
  // Below a power of two the doubles are twice as dense.
  if (places > MAX_PLACES || value === powerOfTwo) return false;

  const first = POWERS_OF_TEN[Math.min(places, MAX_EXACT_PLACES)];
  const second = POWERS_OF_TEN[Math.max(0, places - MAX_EXACT_PLACES)];
  const scale = first * second;
  const scaled = value * scale;
  const error = productError(value, scale) + value * productError(first, second);
  const high = Math.floor(scaled / LOW_LIMIT);
  const low = scaled - high * LOW_LIMIT + error;
  const reach = (powerOfTwo * scale * Number.EPSILON) / 2;
  let unit = 100;
  let rounded = Math.floor(low * 0.01 + 0.5) * 100;
  while (Math.abs(rounded - low) > reach + DOUBT) {
    unit /= 10;
    rounded = Math.floor(low / unit + 0.5) * unit;
  }
  if (Math.abs(rounded - low) > Math.min(reach, unit / 2) - DOUBT) return false;
  const carry = rounded < 0 ? -1 : rounded < LOW_LIMIT ? 0 : 1;
  return output.tryWriteHalves((high + carry) | 0, (rounded - carry * LOW_LIMIT) | 0, places | 0);
}
