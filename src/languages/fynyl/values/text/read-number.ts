import { isDigit } from "../../../../core/ascii.js";
import { POWERS_OF_TEN } from "../../../../numbers/float-spelling.js";
import { type Integer, negate, parseInteger, SAFE_DIGITS, subtract } from "../../../../numbers/integer.js";
import type { Rational } from "../../../../numbers/rational.js";
import { type Exact, exactPower, multiply, ratio, toRational } from "../../../../numbers/real.js";
import { spendOnText, substitute } from "./characters.js";

// As in Ruby, each reader takes as much of a number as the text starts with, and gives zero for none.

const INTEGER = /^[ \t-\r]*([+-]?)(?:0[dD](?=\d))?(\d+)/;
const FLOAT = /^[ \t-\r]*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)/;
const RATIONAL =
  /^[ \t-\r]*([+-]?)(?=\.?\d)(\d*)(?:\.(\d+)|\.(?=\/))?(?:[eE]([+-]?\d+)?)?(?:\/(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?)?/;
/** Most fractions are this simple, and summing them takes 85% of the time. */
const SHORT_FRACTION = /^(-?\d+)(?:\/(\d+))?$/;
const POINT = 46;

/** One underscore may stand between two digits. */
function withoutUnderscores(text: string): string {
  spendOnText(text);
  return text.includes("_") ? substitute(text, /(?<=\d)_(?=\d)/g, () => "") : text;
}

export function readInteger(text: string): Integer {
  const start = text[0] === "-" ? 1 : 0;
  let value = 0;
  let end = start;
  for (; end < text.length && end < SAFE_DIGITS && isDigit(text.charCodeAt(end)); end++)
    value = value * 10 + text.charCodeAt(end) - 48;
  // Nothing up to a slash can continue a number, as a digit, an underscore or the d of `0d` can.
  if (end === text.length || (end > start && text[end] <= "/")) return start === 0 ? value : 0 - value;
  const match = INTEGER.exec(withoutUnderscores(text));
  return match ? parseInteger(match[1] + match[2]) : 0;
}

export function readFloat(text: string): number {
  return readShortDecimal(text) ?? Number(FLOAT.exec(withoutUnderscores(text))?.[1] ?? 0);
}

/** Undefined unless the whole text is a few digits, with any minus and point. Summing lines is 10% quicker. */
function readShortDecimal(text: string): number | undefined {
  if (text.length > SAFE_DIGITS) return undefined;
  const start = text[0] === "-" ? 1 : 0;
  let digits = 0;
  let point = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) digits = digits * 10 + (code - 48);
    else if (code === POINT && point === 0 && index > start) point = index;
    else return undefined;
  }
  if (text.length === start) return undefined;
  // Both operands are exact, so the quotient is correctly rounded.
  const magnitude = point === 0 ? digits : digits / POWERS_OF_TEN[text.length - 1 - point];
  return start === 0 ? magnitude : -magnitude;
}

export function readRational(text: string): Rational {
  const short = text.length > SAFE_DIGITS ? null : SHORT_FRACTION.exec(text);
  if (short) return toRational(ratio(readInteger(short[1]), readInteger(short[2] ?? "1")));
  const match = RATIONAL.exec(withoutUnderscores(text));
  if (!match) return toRational(0);
  const [, sign, whole, fraction, exponent, ...below] = match;
  const denominator = below[0] === undefined ? 1 : decimal(below[0], below[1], below[2]);
  return toRational(ratio(multiply(sign === "-" ? -1 : 1, decimal(whole, fraction, exponent)), denominator));
}

function decimal(whole: string, fraction = "", exponent = "0"): Exact {
  const scale = exactPower(10, subtract(parseInteger(exponent), fraction.length));
  return multiply(parseInteger(whole + fraction), scale) as Exact;
}

/** Ruby's `Integer()`: the whole text must be a number, which may have a radix prefix. */
export function readWholeInteger(text: string): Integer | undefined {
  spendOnText(text);
  const match = /^([+-]?)(?:(0x[\da-f]+|0b[01]+)|0o?([0-7]+)|(?:0d|(?!0.))(\d+))$/i.exec(
    withoutUnderscores(text).trim(),
  );
  if (!match) return undefined;
  const [, sign, prefixed, octal, digits] = match;
  const magnitude = parseInteger(prefixed?.padEnd(SAFE_DIGITS + 1) ?? digits ?? `0o${octal}`);
  return sign === "-" ? negate(magnitude) : magnitude;
}

/** Ruby's `Float()`: the whole text must be a number. */
export function readWholeFloat(text: string): number | undefined {
  const bare = withoutUnderscores(text).trim();
  return FLOAT.exec(bare)?.[0] === bare || /^0x[\da-f]+$/i.test(bare) ? Number(bare) : undefined;
}
