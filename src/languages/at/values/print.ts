import { type ProgramError, runtimeError } from "../../../core/errors.js";
import type { Machine } from "../../../core/machine.js";
import type { Output } from "../../../core/output.js";
import { cutShort, PREVIEW_LENGTH, previewItems, visible } from "../../../core/preview.js";
import { spendCharacters } from "../../../core/work.js";
import { isSmall } from "../../../numbers/big-cost.js";
import { gcd } from "../../../numbers/gcd.js";
import {
  floorDivide,
  type Integer,
  previewInteger,
  quotient,
  spellInteger,
} from "../../../numbers/integer.js";
import { writeDecimal, writeWithPoint } from "../../../numbers/write-decimal.js";
import { LINE_FEED, MINUS, POINT, SLASH, SPACE, ZERO } from "./ascii.js";
import { spellAsFloat, spellDecimal } from "./format.js";
import { itemAt, List, numeratorAt, pace } from "./list.js";
import { denominatorOf, numeratorOf, ratio, type Scalar } from "./scalar.js";
import { asText, encode, FIRST_SURROGATE, isCharacter } from "./text.js";
import type { Value } from "./value.js";

/** Numbers below this are 32-bit integers. */
const BILLION = 1e9;

/** Characters that are written at once when a text repeats. */
const LONG_TEXT = 4096;

/** A list this long is sure to repay the quickest way of writing doubles from its start: 1.4 times as fast. */
const MANY_ITEMS = 50_000;

/** Takes a fraction that need not be in lowest terms. */
type ItemWriter = (numerator: Integer, denominator: Integer, output: Output, isOneOfMany: boolean) => void;

export function writeText(text: string, output: Output): void {
  spendCharacters(text.length);
  output.write(text);
}

export function writeInteger(x: Integer, output: Output): void {
  if (typeof x === "bigint") writeText(spellInteger(x), output);
  else writeDecimal(output, x);
}

/** Writes the nearest double to a ratio of safe integers, unless Python would give it an exponent. */
function writeIfModerate(value: number, output: Output, isOneOfMany: boolean): boolean {
  if (Math.abs(value) < 1e-4 && value !== 0) return false;
  writeWithPoint(output, value, isOneOfMany);
  return true;
}

function writeLowestTerms(numerator: Integer, denominator: Integer, output: Output): void {
  writeInteger(numerator, output);
  if (denominator === 1) return;
  output.writeCodePoint(SLASH);
  writeInteger(denominator, output);
}

export function writeFraction(x: Scalar, { output }: Machine): Scalar {
  if (typeof x === "number" && x >= 0 && x < BILLION) output.writeInteger(x);
  else if (typeof x === "object") writeLowestTerms(x.numerator, x.denominator, output);
  else writeInteger(x, output);
  return x;
}

export function writeItemAsFraction(numerator: Integer, denominator: Integer, output: Output): void {
  const common = gcd(numerator, denominator);
  if (common === 1) writeLowestTerms(numerator, denominator, output);
  else writeLowestTerms(quotient(numerator, common), quotient(denominator, common), output);
}

/** As Python spells the nearest double. */
export function writeItemAsFloat(
  numerator: Integer,
  denominator: Integer,
  output: Output,
  isOneOfMany = false,
): void {
  const isSafe = typeof numerator === "number" && typeof denominator === "number";
  if (isSafe && writeIfModerate(numerator / denominator, output, isOneOfMany)) return;
  writeText(spellAsFloat(numerator, denominator), output);
}

export function writeItemAsDecimal(
  numerator: Integer,
  denominator: Integer,
  output: Output,
  isOneOfMany = false,
): void {
  if (typeof numerator === "number" && typeof denominator === "number" && denominator < BILLION) {
    if (numerator % partPrimeToTen(denominator) === 0) {
      writeLongDivision(numerator, denominator, output);
      return;
    }
    if (writeIfModerate(numerator / denominator, output, isOneOfMany)) return;
  }
  writeText(spellDecimal(ratio(numerator, denominator)), output);
}

/** A fraction's decimal expansion ends if this part of its denominator cancels. */
function partPrimeToTen(denominator: number): number {
  let rest = denominator >> (31 - Math.clz32(denominator & -denominator));
  while (rest % 5 === 0) rest /= 5;
  return rest;
}

export function writeAsDecimal(x: Scalar, { output }: Machine): Scalar {
  writeItemAsDecimal(numeratorOf(x), denominatorOf(x), output);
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

/** Writes a repetition of a short text by the batch, which the output copies natively, four times as fast. */
function writeIfRepeated({ pattern, length, denominator, slope }: List, output: Output): boolean {
  if (denominator !== 1 || slope !== 0 || pattern.length > length / 4 || pattern.length > LONG_TEXT)
    return false;
  if (!pattern.every(isCharacter)) return false;
  const repetitions = Math.ceil(LONG_TEXT / pattern.length);
  const batch = encode(pattern).repeat(repetitions);
  const batchLength = repetitions * pattern.length;
  let left = length;
  for (; left >= batchLength; left -= batchLength) writeText(batch, output);
  writeText(encode(pattern).repeat(Math.floor(left / pattern.length)), output);
  writeText(encode(pattern.slice(0, left % pattern.length)), output);
  return true;
}

export function writeString(list: List, machine: Machine): List {
  if (list.length >= LONG_TEXT && writeIfRepeated(list, machine.output)) return list;
  const { pattern, length, denominator, slope } = list;
  const { output } = machine;
  const isPlain = denominator === 1 && slope === 0;
  for (let index = 0, inPattern = 0; index < length; index++) {
    pace(index);
    const item = isPlain ? pattern[inPattern] : itemAt(list, index);
    if (typeof item === "number" && item >= 0 && item < FIRST_SURROGATE) output.writeCodePoint(item);
    else writeCharacter(item, machine);
    if (++inPattern === pattern.length) inPattern = 0;
  }
  return list;
}

/** Where spaces go among a list's items. */
type Spacing = "none" | "between" | "after each";

export function itemsWriter(write: ItemWriter, spacing: Spacing): (list: List, machine: Machine) => List {
  return (list, { output }) => {
    const { length, denominator } = list;
    const spaces = spacing === "none" ? 0 : spacing === "between" ? length - 1 : length;
    for (let index = 0; index < length; index++) {
      pace(index);
      write(numeratorAt(list, index), denominator, output, length >= MANY_ITEMS);
      if (index < spaces) output.writeCodePoint(SPACE);
    }
    return list;
  };
}

export function writeNewline(machine: Machine): void {
  machine.output.writeCodePoint(LINE_FEED);
}

export function writeNewlines(list: List, machine: Machine): List {
  for (let index = 0; index < list.length; index++) {
    pace(index);
    writeNewline(machine);
  }
  return list;
}

/** How a program's value is shown when it is neither a number nor text. */
export interface Notation {
  readonly nullName: string;
  writeList(list: List, machine: Machine): void;
}

export const writeFractions = itemsWriter(writeItemAsFraction, "between");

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
