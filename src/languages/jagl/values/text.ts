import { runtimeError } from "../../../core/errors.js";
import { isWhiteSpace } from "../../../core/white-space.js";
import { reserveCharacters, spendItems } from "../../../core/work.js";
import { Float } from "../../../numbers/float.js";
import { parseInteger, SAFE_DIGITS } from "../../../numbers/integer.js";
import { subtract } from "./arithmetic.js";
import { List, listOfText } from "./list.js";
import { preview, spellFull } from "./print.js";
import { type Numeric, plain, type Value } from "./value.js";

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

export function textOf(list: List): string {
  reserveCharacters(list.length);
  let text = "";
  for (let from = list.start; from < list.end; from += CHUNK_LENGTH) {
    const chunk = list.buffer.slice(from, Math.min(list.end, from + CHUNK_LENGTH));
    spendItems(chunk.length);
    text += String.fromCodePoint(...chunk.map(codePointOf));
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

/** Text that is no number stays as it is. */
export function readNumber(list: List): Value {
  const { buffer, start, end } = list;
  if (end === start || end - start > SAFE_DIGITS) return readAnyNumber(list);
  let number = 0;
  for (let index = start; index < end; index++) {
    const character = buffer[index];
    if (typeof character !== "number" || character < ZERO || character > ZERO + 9) return readAnyNumber(list);
    number = number * 10 + (character - ZERO);
  }
  return number;
}

function readAnyNumber(list: List): Value {
  if (!everyItem(list, isCodePoint)) return list;
  const text = textOf(list);
  const whole = INTEGER_TEXT.exec(text);
  if (whole) return parseInteger((whole[1] ?? "") + whole[2]);
  return FLOAT_TEXT.test(text) ? new Float(Number(text)) : list;
}

export function isDigit(value: Value): value is number {
  return typeof value === "number" && value >= ZERO && value <= ZERO + 9;
}

export function isAlphanumeric(value: Value): boolean {
  return (
    typeof value === "number" &&
    ((value >= 65 && value <= 90) || (value >= 97 && value <= 122) || isDigit(value))
  );
}

export function isSpace(value: Value): boolean {
  return typeof value === "number" && isWhiteSpace(value);
}
