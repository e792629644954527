import { isDigit, isWhiteSpace } from "../../../core/ascii.js";
import { Halt, type ProgramError, runtimeError } from "../../../core/errors.js";
import { END_OF_INPUT, type Input } from "../../../core/input.js";
import type { Machine } from "../../../core/machine.js";
import { checkLength, reserveCharacters } from "../../../core/work.js";
import { POWERS_OF_TEN } from "../../../numbers/float-spelling.js";
import { type Integer, parseInteger, power, SAFE_DIGITS } from "../../../numbers/integer.js";
import { add, divide, subtract } from "./arithmetic.js";
import { CARRIAGE_RETURN, LINE_FEED, MINUS, PLUS, POINT, SLASH, SPACE, ZERO } from "./ascii.js";
import { type List, pace } from "./list.js";
import { ratio, type Scalar } from "./scalar.js";
import { stringOf, stringOfCodePoints } from "./text.js";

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
  return stringOfCodePoints([codePoint]);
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
  return readShortNumber(input) ?? readAnyNumber(input, isEnding);
}

/**
 * Scans the usual number where it lies in the input's chunk: its digits are safe as one integer, and a space or
 * line feed follows. It declines anything else, and then has taken nothing. Twice as fast as by characters.
 */
function readShortNumber(input: Input): Scalar | undefined {
  const { chunk, position } = input;
  const end = Math.min(chunk.length, position + SAFE_DIGITS + 1);
  let sign = 1;
  let digits = 0;
  let digitsStart = position;
  let numerator = 0;
  let mark = 0;
  for (let index = position; index < end; index++) {
    const unit = chunk.charCodeAt(index);
    if (unit >= ZERO && unit <= ZERO + 9) {
      digits = digits * 10 + (unit - ZERO);
    } else if (index === digitsStart) {
      if (mark !== 0 || sign < 0 || (unit !== MINUS && unit !== SPACE && unit !== LINE_FEED))
        return undefined;
      if (unit === MINUS) sign = -1;
      digitsStart++;
    } else if (unit === SPACE || unit === LINE_FEED) {
      if (mark === SLASH && digits === 0) return undefined;
      input.position = index + 1;
      if (mark === 0) return sign * digits + 0;
      const isFraction = mark === SLASH;
      return ratio(
        sign * (isFraction ? numerator : digits) + 0,
        isFraction ? digits : POWERS_OF_TEN[index - digitsStart],
      );
    } else if (mark === 0 && (unit === POINT || unit === SLASH)) {
      mark = unit;
      digitsStart = index + 1;
      numerator = digits;
      if (unit === SLASH) digits = 0;
    } else {
      return undefined;
    }
  }
  return undefined;
}

function readAnyNumber(input: Input, isEnding: (codePoint: number) => boolean): Scalar {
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
  return isDigit(input.peekCodePoint());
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
  return parseInteger(readDigits(input));
}

function readDigits(input: Input): string {
  let digits = "";
  while (isAtDigit(input)) {
    const { chunk, position } = input;
    let end = position + 1;
    while (end < chunk.length && isDigit(chunk.charCodeAt(end))) end++;
    checkLength(digits.length + end - position);
    reserveCharacters(end - position);
    digits += chunk.slice(position, end);
    input.position = end;
  }
  return digits;
}
