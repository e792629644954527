import { type ProgramError, runtimeError } from "../../../core/errors.js";
import type { Machine } from "../../../core/machine.js";
import type { Output } from "../../../core/output.js";
import { cutShort, PREVIEW_LENGTH, previewItems, visible } from "../../../core/preview.js";
import { spendCharacters } from "../../../core/work.js";
import { isSmall } from "../../../numbers/big-cost.js";
import { floorDivide, type Integer, previewInteger, spellInteger } from "../../../numbers/integer.js";
import { Rational } from "../../../numbers/rational.js";
import { LINE_FEED, MINUS, POINT, SLASH, ZERO } from "./ascii.js";
import { placesToEnd, spellDecimal } from "./format.js";
import { itemAt, List, numeratorAt, pace } from "./list.js";
import { denominatorOf, numeratorOf, ratio, type Scalar } from "./scalar.js";
import { asText, isCharacter } from "./text.js";
import type { Value } from "./value.js";

const PART_DIGITS = 9;
const PART_SIZE = 10 ** PART_DIGITS;

type NumberWriter = (x: Scalar, machine: Machine) => Scalar;

export function writeText(text: string, output: Output): void {
  spendCharacters(text.length);
  output.write(text);
}

/** Where the digits of a part are put in order; nothing in it outlasts a call. */
const digits = new Uint8Array(PART_DIGITS);

/** Writes a number below `PART_SIZE` in 32-bit arithmetic, 1.4 times as fast as by way of a string. */
function writePart(part: number, leastDigits: number, output: Output): void {
  let count = 0;
  for (let rest = part; rest > 0 || count < leastDigits; count++) {
    const upper = (rest / 10) | 0;
    digits[count] = ZERO + rest - upper * 10;
    rest = upper;
  }
  while (count > 0) output.writeCodePoint(digits[--count]);
}

function writeInteger(x: Integer, output: Output): void {
  if (typeof x === "bigint") {
    writeText(spellInteger(x), output);
    return;
  }
  if (x < 0) output.writeCodePoint(MINUS);
  const magnitude = Math.abs(x);
  const upper = magnitude < PART_SIZE ? 0 : Math.floor(magnitude / PART_SIZE);
  if (upper > 0) writePart(upper | 0, 1, output);
  writePart((magnitude - upper * PART_SIZE) | 0, upper > 0 ? PART_DIGITS : 1, output);
}

export function writeFraction(x: Scalar, { output }: Machine): Scalar {
  if (x instanceof Rational) {
    writeInteger(x.numerator, output);
    output.writeCodePoint(SLASH);
    writeInteger(x.denominator, output);
  } else {
    writeInteger(x, output);
  }
  return x;
}

export function writeDecimal(x: Scalar, { output }: Machine): Scalar {
  const numerator = numeratorOf(x);
  const denominator = denominatorOf(x);
  const isSmall = typeof numerator === "number" && typeof denominator === "number" && denominator < PART_SIZE;
  if (isSmall && placesToEnd(denominator) !== undefined) writeLongDivision(numerator, denominator, output);
  else writeText(spellDecimal(x), output);
  return x;
}

/** The quotient's expansion must end. */
function writeLongDivision(numerator: number, denominator: number, output: Output): void {
  if (numerator < 0) output.writeCodePoint(MINUS);
  const magnitude = Math.abs(numerator);
  let rest = magnitude % denominator;
  writeInteger((magnitude - rest) / denominator, output);
  output.writeCodePoint(POINT);
  do {
    const digit = Math.floor((10 * rest) / denominator);
    output.writeCodePoint(ZERO + digit);
    rest = 10 * rest - digit * denominator;
  } while (rest > 0);
}

export function writeCharacter(x: Scalar, { output }: Machine): Scalar {
  const codePoint = typeof x === "object" ? floorDivide(x.numerator, x.denominator) : x;
  if (!isCharacter(codePoint)) throw noSuchCharacter(codePoint);
  output.writeCodePoint(codePoint);
  return x;
}

function noSuchCharacter(codePoint: Integer): ProgramError {
  return runtimeError(
    `no character has the code point ${preview(codePoint)}`,
    "ō takes 0 to 1114111, without the surrogates 55296 to 57343",
  );
}

export function writeString(list: List, machine: Machine): List {
  const { pattern, length, denominator, slope } = list;
  const isPlain = denominator === 1 && slope === 0;
  for (let index = 0, inPattern = 0; index < length; index++) {
    pace(index);
    writeCharacter(isPlain ? pattern[inPattern] : itemAt(list, index), machine);
    if (++inPattern === pattern.length) inPattern = 0;
  }
  return list;
}

/** A writer of a list's items, with one text between them and one after the last. */
export function itemsWriter(
  write: NumberWriter,
  between: string,
  after = "",
): (list: List, machine: Machine) => List {
  return (list, machine) => {
    const last = list.length - 1;
    for (let index = 0; index <= last; index++) {
      pace(index);
      write(itemAt(list, index), machine);
      machine.output.write(index < last ? between : after);
    }
    return list;
  };
}

export function writeNewline(machine: Machine): void {
  machine.output.writeCodePoint(LINE_FEED);
}

export function afterNewline<T>(value: T, machine: Machine): T {
  writeNewline(machine);
  return value;
}

/** How a program's value is shown when it is neither a number nor text. */
export interface Notation {
  readonly nullName: string;
  writeList(list: List, machine: Machine): void;
}

export const writeFractions = itemsWriter(writeFraction, " ");

export const plainNotation: Notation = {
  nullName: "NULL",
  writeList(list, machine): void {
    machine.output.write("[");
    writeFractions(list, machine);
    machine.output.write("]");
  },
};

export function writeResult(value: Value, notation: Notation, machine: Machine): void {
  if (value === null) machine.output.write(notation.nullName);
  else if (!(value instanceof List)) writeFraction(value, machine);
  else if (asText(value, isCharacter)) writeString(value, machine);
  else notation.writeList(value, machine);
  writeNewline(machine);
}

/** For traces, messages and the REPL: cheap for any value that is expanded, as those of a trace are. */
export function preview(value: Value): string {
  if (value === null) return "NULL";
  if (!(value instanceof List)) return cutShort(previewFraction(numeratorOf(value), denominatorOf(value)));
  const { denominator, length } = value;
  const head = Array.from({ length: Math.min(length, PREVIEW_LENGTH) }, (_, index) =>
    numeratorAt(value, index),
  );
  if (denominator === 1 && head.every(isReadable)) {
    return cutShort(`{${visible(String.fromCodePoint(...head))}}`);
  }
  return cutShort(`[${previewItems(head, PREVIEW_LENGTH, (item) => previewItem(item, denominator))}]`);
}

function isReadable(item: Integer): item is number {
  return isCharacter(item) && (item === 10 || (item >= 32 && item < 127) || item >= 160);
}

function previewItem(numerator: Integer, denominator: Integer): string {
  const isCheap = isSmall(BigInt(numerator)) && typeof denominator === "number";
  if (!isCheap) return previewFraction(numerator, denominator);
  const item = ratio(numerator, denominator);
  return previewFraction(numeratorOf(item), denominatorOf(item));
}

function previewFraction(numerator: Integer, denominator: Integer): string {
  return previewInteger(numerator) + (denominator === 1 ? "" : `/${previewInteger(denominator)}`);
}
