import { reserveCharacters } from "../../../../core/work.js";
import { checkSpell, sizeInBits } from "../../../../numbers/big-cost.js";
import { faithfulDecimal, POWERS_OF_TEN, roundScaled } from "../../../../numbers/float-spelling.js";
import type { Integer } from "../../../../numbers/integer.js";
import * as integers from "../../../../numbers/integer.js";
import { type Rational, rationalFromDouble } from "../../../../numbers/rational.js";
import { repeatText } from "./characters.js";

// The digits of the numeric conversions of `%`. Signs and padding are the caller's.

/** Up to this many digits, Ruby rounds what looks like a tie as a tie: 2.675 gives 2.68. */
const QUICK_DIGITS = 14;
/** A double has no more significant digits than this. */
const EXACT_DIGITS = 1100;
/** A power of 2, 8 and 16. */
const HALF_UNIT = 2 ** 24;

/** The radix is from 2 to 36; for a safe integer, 2, 8, 10 or 16. */
export function digitsInRadix(magnitude: Integer, radix: number): string {
  if (radix === 10) return integers.spellInteger(magnitude);
  if (typeof magnitude === "number") return safeDigitsInRadix(magnitude, radix);
  // A power of two takes linear time.
  if ((radix & (radix - 1)) !== 0) checkSpell(magnitude);
  reserveCharacters(Math.ceil(sizeInBits(magnitude) / Math.log2(radix)));
  return magnitude.toString(radix);
}

/** Past 31 bits V8 spells a number as a fraction, and `%x` takes nearly twice as long as with two halves. */
function safeDigitsInRadix(magnitude: number, radix: number): string {
  if (magnitude < 2 ** 31) return (magnitude | 0).toString(radix);
  const upper = Math.floor(magnitude / HALF_UNIT);
  // The added unit keeps the lower half's leading zeros.
  const lower = ((magnitude - upper * HALF_UNIT + HALF_UNIT) | 0).toString(radix);
  return (upper | 0).toString(radix) + lower.slice(1);
}

/** The last digits of a negative number in two's complement, from one of the endlessly repeated digit on. */
export function complementDigits(value: Integer, radix: number): string {
  const length = digitsInRadix(integers.negate(value), radix).length + 1;
  const digits = digitsInRadix(BigInt.asUintN(length * Math.log2(radix), BigInt(value)), radix);
  let start = 0;
  while (digits[start + 1] === digits[0]) start++;
  return digits.slice(start);
}

/** The magnitude times a power of ten, rounded to an integer. */
function scaled({ numerator, denominator }: Rational, places: number, ties: "even" | "up"): string {
  const top = integers.multiply(numerator, integers.power(10, Math.max(0, places)));
  const bottom = integers.multiply(denominator, integers.power(10, Math.max(0, -places)));
  const whole = integers.quotient(top, bottom);
  const twiceRest = integers.multiply(2, integers.remainder(top, bottom));
  const isUp =
    twiceRest === bottom ? ties === "up" || integers.remainder(whole, 2) === 1 : twiceRest > bottom;
  return integers.spellInteger(isUp ? integers.add(whole, 1) : whole);
}

function scaledDouble(magnitude: number, places: number): string {
  const clear = roundScaled(magnitude, places);
  if (clear !== undefined) return `${clear}`;
  if (places > EXACT_DIGITS)
    return scaledDouble(magnitude, EXACT_DIGITS) + repeatText("0", places - EXACT_DIGITS);
  const { digits, exponent } = faithfulDecimal(magnitude);
  const kept = exponent + 1 + places;
  if (kept < 0) return "0";
  if (kept > QUICK_DIGITS || kept === 0) return scaled(rationalFromDouble(magnitude), places, "even");
  const whole = Number(digits.slice(0, kept).padEnd(kept, "0"));
  const rest = digits.slice(kept);
  return `${rest > "5" || (rest === "5" && whole % 2 === 1) ? whole + 1 : whole}`;
}

function withPoint(digits: string, places: number, keepsPoint: boolean): string {
  if (places === 0) return keepsPoint ? `${digits}.` : digits;
  if (digits.length <= places) return `0.${repeatText("0", places - digits.length)}${digits}`;
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export function fixedExact(magnitude: Rational, places: number): string {
  const { numerator, denominator } = magnitude;
  const isSafe = typeof numerator === "number" && typeof denominator === "number";
  const clear = isSafe ? roundScaled(numerator / denominator, places) : undefined;
  return withPoint(clear === undefined ? scaled(magnitude, places, "up") : `${clear}`, places, false);
}

export function fixed(magnitude: number, places: number, keepsPoint: boolean): string {
  return withPoint(magnitude === 0 ? "0" : scaledDouble(magnitude, places), places, keepsPoint);
}

function significant(magnitude: number, count: number): { digits: string; exponent: number } {
  if (magnitude === 0) return { digits: repeatText("0", count), exponent: 0 };
  // A logarithm can be off by one, but then the digits are not strictly between two powers of ten.
  const guess = Math.floor(Math.log10(magnitude));
  const clear = roundScaled(magnitude, count - 1 - guess);
  if (clear !== undefined && clear > POWERS_OF_TEN[count - 1] && clear < POWERS_OF_TEN[count])
    return { digits: `${clear}`, exponent: guess };
  const { exponent } = faithfulDecimal(magnitude);
  const digits = scaledDouble(magnitude, count - 1 - exponent);
  if (digits.length < count)
    return { digits: scaledDouble(magnitude, count - exponent), exponent: exponent - 1 };
  return { digits: digits.slice(0, count), exponent: exponent + digits.length - count };
}

function exponentSuffix(exponent: number): string {
  const size = Math.abs(exponent);
  return `${exponent < 0 ? "e-" : "e+"}${size < 10 ? "0" : ""}${size}`;
}

export function scientific(magnitude: number, places: number, keepsPoint: boolean): string {
  const { digits, exponent } = significant(magnitude, places + 1);
  return withPoint(digits, places, keepsPoint) + exponentSuffix(exponent);
}

/** Fixed or scientific, whichever suits, without trailing zeros unless `keepsPoint`. */
export function general(magnitude: number, precision: number, keepsPoint: boolean): string {
  const count = Math.max(1, precision);
  const { digits, exponent } = significant(magnitude, count);
  const isFixed = exponent >= -4 && exponent < count;
  let places = isFixed ? count - 1 - exponent : count - 1;
  let end = count;
  for (; !keepsPoint && places > 0 && digits[end - 1] === "0"; end--) places--;
  return withPoint(digits.slice(0, end), places, keepsPoint) + (isFixed ? "" : exponentSuffix(exponent));
}

const FRACTION_HEX_DIGITS = 13;

/** Without the `0x`. */
export function hexadecimal(magnitude: number, places: number | undefined, keepsPoint: boolean): string {
  let exponent = magnitude === 0 ? 0 : Math.floor(Math.log2(magnitude));
  if (magnitude !== 0 && 2 ** exponent > magnitude) exponent--;
  const unit = 16 ** Math.min(places ?? FRACTION_HEX_DIGITS, FRACTION_HEX_DIGITS);
  const exact = (magnitude / 2 ** exponent) * unit;
  const rounded = exact % 2 === 0.5 ? Math.floor(exact) : Math.round(exact);
  const hasCarry = rounded === 2 * unit;
  const [whole, fraction = ""] = (hasCarry ? 1 : rounded / unit).toString(16).split(".");
  const digits = whole + fraction + repeatText("0", Math.max(0, (places ?? 0) - fraction.length));
  const power = hasCarry ? exponent + 1 : exponent;
  return `${withPoint(digits, digits.length - 1, keepsPoint)}p${power < 0 ? "" : "+"}${power}`;
}
