import { runtimeError } from "../../../core/errors.js";
import { reserveItems } from "../../../core/work.js";
import type { Integer } from "../../../numbers/integer.js";
import { allocate, asIntegers, expand, List, numeratorAt, pace, periodOf } from "./list.js";

/** Code points passed to `String.fromCodePoint` at once; they go on the native stack. */
const BATCH = 4096;

export const FIRST_SURROGATE = 0xd800;
const LAST_CODE_POINT = 0x10ffff;

export function isCodePoint(value: Integer): value is number {
  return value >= 0 && value <= LAST_CODE_POINT;
}

/** A surrogate is a code point, but nothing that UTF-8 can hold. */
export function isCharacter(value: Integer): value is number {
  return (value >= 0 && value < FIRST_SURROGATE) || (value > 0xdfff && value <= LAST_CODE_POINT);
}

export function decode(text: string): number[] {
  const codePoints = allocate(text.length) as number[];
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    codePoints[count++] = codePoint;
  }
  return count < text.length ? codePoints.slice(0, count) : codePoints;
}

export function encode(codePoints: readonly number[]): string {
  reserveItems(codePoints.length);
  if (codePoints.length <= BATCH) return String.fromCodePoint(...codePoints);
  let text = "";
  for (let start = 0; start < codePoints.length; start += BATCH) {
    text += String.fromCodePoint(...codePoints.slice(start, start + BATCH));
  }
  return text;
}

export function stringOf(text: string): List {
  return stringOfCodePoints(decode(text));
}

export function stringOfCodePoints(codePoints: readonly number[]): List {
  return new List(codePoints, 1, codePoints.length, 0, LAST_CODE_POINT);
}

/** The same list over the denominator 1, if all its items are whole and pass the test. */
export function asText(list: List, test: (item: Integer) => boolean): List | undefined {
  const integers = asIntegers(list);
  if (!integers) return undefined;
  for (let index = 0, period = periodOf(integers); index < period; index++) {
    pace(index);
    if (!test(numeratorAt(integers, index))) return undefined;
  }
  return integers;
}

export function codePointsIfAll(
  list: List,
  test: (item: Integer) => item is number,
): readonly number[] | undefined {
  const text = asText(list, test);
  return text && (expand(text).pattern as readonly number[]);
}

export function codePointsOf(list: List): readonly number[] {
  const codePoints = codePointsIfAll(list, isCodePoint);
  if (codePoints) return codePoints;
  throw runtimeError("the vector is not a string", "a string holds only whole numbers from 0 to 1114111");
}
