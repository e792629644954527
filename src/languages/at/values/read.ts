import { Halt, type ProgramError, runtimeError } from "../../../core/errors.js";
import { END_OF_INPUT, type Input } from "../../../core/input.js";
import type { Machine } from "../../../core/machine.js";
import { isWhiteSpace } from "../../../core/white-space.js";
import { checkLength } from "../../../core/work.js";
import { type Integer, parseInteger, power } from "../../../numbers/integer.js";
import { add, divide, subtract } from "./arithmetic.js";
import { CARRIAGE_RETURN, LINE_FEED, MINUS, PLUS, POINT, SLASH, ZERO } from "./ascii.js";
import { List, pace } from "./list.js";
import { ratio, type Scalar } from "./scalar.js";
import { encode, stringOf } from "./text.js";

/** One more digit on a number below this still gives a safe integer. */
const ROOM_FOR_A_DIGIT = 9e14;

function inputEnded(wanted: string): ProgramError {
  return runtimeError("the input has ended", `expected ${wanted} on standard input`);
}

export function readCodePoint({ input }: Machine): number {
  const codePoint = input.readCodePoint();
  if (codePoint === END_OF_INPUT) throw new Halt(0);
  return codePoint;
}

export function readCharacter({ input }: Machine): List {
  const codePoint = input.readCodePoint();
  if (codePoint === END_OF_INPUT) throw inputEnded("a character");
  return new List([codePoint]);
}

export function readLine({ input }: Machine): List {
  const line = input.readLine();
  if (line === undefined) throw inputEnded("a line");
  return stringOf(line);
}

export function readAll({ input }: Machine): List {
  return stringOf(input.readAll());
}

export function readNumber({ input }: Machine): Scalar {
  return readNumberEndedBy(input, isWhiteSpace);
}

/** Reads a number, and the character after it if that passes the test. */
export function readNumberEndedBy(input: Input, isEnding: (codePoint: number) => boolean): Scalar {
  for (let count = 0; isWhiteSpace(input.peekCodePoint()); count++) {
    pace(count);
    input.readCodePoint();
  }
  if (input.peekCodePoint() === END_OF_INPUT) throw inputEnded("a number");
  const isNegative = accept(input, MINUS);
  if (!isNegative) accept(input, PLUS);
  const hasWholePart = isAtDigit(input);
  let magnitude: Scalar = readInteger(input);
  const hasPoint = accept(input, POINT);
  if (hasPoint && isAtDigit(input)) magnitude = add(magnitude, readDecimals(input));
  else if (!hasWholePart)
    throw runtimeError("the input is not a number", "ň reads a number such as 42, -1.5 or 3/4");
  const hasSlash = !hasPoint && accept(input, SLASH);
  const isFraction = hasSlash && isAtDigit(input);
  if (isFraction) magnitude = divide(magnitude, readDenominator(input));
  // A slash that starts no denominator has been consumed as the character after the number.
  if (!hasSlash || isFraction || !isEnding(SLASH)) consumeEnding(input, isEnding);
  return isNegative ? subtract(0, magnitude) : magnitude;
}

function consumeEnding(input: Input, isEnding: (codePoint: number) => boolean): void {
  // CRLF is one line end.
  if (isEnding(input.peekCodePoint()) && input.readCodePoint() === CARRIAGE_RETURN) accept(input, LINE_FEED);
}

function accept(input: Input, codePoint: number): boolean {
  if (input.peekCodePoint() !== codePoint) return false;
  input.readCodePoint();
  return true;
}

function isAtDigit(input: Input): boolean {
  const next = input.peekCodePoint();
  return next >= ZERO && next <= ZERO + 9;
}

function readDecimals(input: Input): Scalar {
  const decimals = readDigits(input);
  return ratio(parseInteger(decimals), power(10, decimals.length));
}

function readDenominator(input: Input): Integer {
  const denominator = readInteger(input);
  if (denominator === 0)
    throw runtimeError("the input is a fraction over 0", "the denominator must not be 0");
  return denominator;
}

function readInteger(input: Input): Integer {
  let value = 0;
  while (isAtDigit(input)) {
    if (value >= ROOM_FOR_A_DIGIT) return parseInteger(value + readDigits(input));
    value = value * 10 + (input.readCodePoint() - ZERO);
  }
  return value;
}

function readDigits(input: Input): string {
  const digits: number[] = [];
  while (isAtDigit(input)) {
    pace(digits.length);
    checkLength(digits.push(input.readCodePoint()));
  }
  return encode(digits);
}
