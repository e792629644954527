import { runtimeError } from "../../../core/errors.js";
import { reserveCharacters, spendItems } from "../../../core/work.js";
import { Float } from "../../../numbers/float.js";
import { POWERS_OF_TEN } from "../../../numbers/float-spelling.js";
import { parseInteger, SAFE_DIGITS } from "../../../numbers/integer.js";
import { subtract } from "./arithmetic.js";
import { List, listOfText } from "./list.js";
import { preview, spellFull } from "./print.js";
import { isNumeric, type Numeric, plain, type Value } from "./value.js";

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const MAX_INT32 = 2 ** 31 - 1;
/** Bounds the argument list of `String.fromCodePoint`. */
const CHUNK_LENGTH = 4096;
const INTEGER_TEXT = /^[ \t-\r]*(?:([+-])[ \t-\r]*)?(\d+)[ \t-\r]*$/;
const FLOAT_TEXT = /^[ \t-\r]*[+-]?(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?[ \t-\r]*$/;

export function isCodePoint(value: Value): value is number {
  return typeof value === "number" && value >= 0 && value <= 0x10ffff;
}

export function codePointOf(value: Value): number {
  if (isCodePoint(value)) return value;
  throw runtimeError(`${preview(value)} is not a character`, "expected an integer from 0 to 1114111");
}

export function everyItem({ buffer, start, end }: List, test: (item: Value) => boolean): boolean {
  let index = start;
  while (index < end && test(buffer[index])) index++;
  spendItems(index - start);
  return index === end;
}

/** Whether every item is a number. */
export function couldBeText({ buffer, start, end }: List): boolean {
  let index = start;
  while (index < end && (typeof buffer[index] === "number" || isNumeric(buffer[index]))) index++;
  spendItems(index - start);
  return index === end;
}

/** Fails unless every item is a character. Gives whether each is also a single UTF-16 unit. */
export function checkCharacters({ buffer, start, end }: List): boolean {
  let areUnits = true;
  for (let index = start; index < end; index++) {
    const item = buffer[index];
    if (typeof item === "number" && item >= 0 && item <= 0xffff) continue;
    codePointOf(item);
    areUnits = false;
  }
  return areUnits;
}

export function textOf(list: List): string {
  const { buffer, start, end } = list;
  reserveCharacters(end - start);
  const spell = checkCharacters(list) ? String.fromCharCode : String.fromCodePoint;
  let text = "";
  for (let from = start; from < end; from += CHUNK_LENGTH) {
    const chunk = buffer.slice(from, Math.min(end, from + CHUNK_LENGTH));
    spendItems(chunk.length);
    text += spell.apply(undefined, chunk as number[]);
  }
  return text;
}

export function numberText(number: Numeric): List {
  if (typeof number !== "number" || number < 0 || number > MAX_INT32) return listOfText(spellFull(number));
  let length = 1;
  for (let bound = 10; bound <= number; bound *= 10) length++;
  const digits = new Array<Value>(length);
  for (let index = length - 1, rest = number | 0; index >= 0; index--, rest = (rest / 10) | 0) {
    digits[index] = ZERO + (rest % 10);
  }
  return new List(digits, 0, length);
}

export function digitValue(character: Numeric): Numeric {
  const code = plain(character);
  return code > 47 && code < 59 ? subtract(character, ZERO) : character;
}

/** Where in the buffer a number such as `-12.5` ends, if one starts at `from`; else `from`. */
export function endOfDecimal({ buffer, end }: List, from: number): number {
  const first = buffer[from] === MINUS ? from + 1 : from;
  let at = first;
  while (at < end && isDigit(buffer[at])) at++;
  if (at === first) return from;
  if (at + 1 >= end || buffer[at] !== POINT || !isDigit(buffer[at + 1])) return at;
  do at++;
  while (at < end && isDigit(buffer[at]));
  return at;
}

/** Text that is no number stays as it is. A short decimal is read in place, without a string or a pattern. */
export function readNumber(list: List): Value {
  const { buffer, start, end } = list;
  const first = end > start && buffer[start] === MINUS ? start + 1 : start;
  if (end - first > SAFE_DIGITS) return readAnyNumber(list);
  let digits = 0;
  let point = -1;
  for (let index = first; index < end; index++) {
    const character = buffer[index];
    if (character === POINT && point < 0) point = index;
    else if (isDigit(character)) digits = digits * 10 + (character - ZERO);
    else return readAnyNumber(list);
  }
  if (point < 0) return end === first ? list : first > start ? 0 - digits : digits;
  if (end - first === 1) return list;
  // Both operands are exact, so the quotient is correctly rounded.
  const magnitude = digits / POWERS_OF_TEN[end - 1 - point];
  return new Float(first > start ? -magnitude : magnitude);
}

function readAnyNumber(list: List): Value {
  if (!everyItem(list, isCodePoint)) return list;
  const text = textOf(list);
  const whole = INTEGER_TEXT.exec(text);
  if (whole) return parseInteger((whole[1] ?? "") + whole[2]);
  return FLOAT_TEXT.test(text) ? new Float(Number(text)) : list;
}

function isDigit(value: Value): value is number {
  return typeof value === "number" && value >= ZERO && value <= ZERO + 9;
}

/** Ranges of code points, both ends included. */
export type CharacterClass = readonly (readonly [low: number, high: number])[];

export const DIGITS: CharacterClass = [[ZERO, ZERO + 9]];
export const ALPHANUMERICS: CharacterClass = [[97, 122], [65, 90], ...DIGITS];
export const WHITE_SPACE: CharacterClass = [
  [32, 32],
  [9, 13],
];

export function belongsTo(ranges: CharacterClass, value: Value): boolean {
  if (typeof value !== "number") return false;
  for (let index = 0; index < ranges.length; index++) {
    if (value >= ranges[index][0] && value <= ranges[index][1]) return true;
  }
  return false;
}
