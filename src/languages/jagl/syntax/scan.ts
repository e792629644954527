import { isDigit, isWhiteSpace } from "../../../core/ascii.js";
import type { Span } from "../../../core/span.js";
import { pace } from "../values/pace.js";

export type LexemeKind = "number" | "string" | "open string" | "bracket" | "command";

export interface Lexeme extends Span {
  readonly kind: LexemeKind;
  readonly text: string;
}

/** A minus sign belongs to a number when a digit or a point and a digit follow it. */
const OCTAL_OR_DECIMAL = /-?(?:[0-8]+o|(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?)/y;
const HEXADECIMAL_DIGITS = /(?:-(?=\d))?[\dA-F]+/y;

const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;
const MINUS = 0x2d;

const isBracket = (code: number): boolean => code === 0x28 || code === 0x29 || code === 0x7b || code === 0x7d;
const isPointOrHexLetter = (code: number): boolean => code === 0x2e || (code >= 0x41 && code <= 0x46);

/** Whether a character can go on from a number's digits: a digit, a point, `A` to `F`, `e`, `o` or `x`. */
export function mayExtendNumber(code: number): boolean {
  return isDigit(code) || isPointOrHexLetter(code) || code === 0x65 || code === 0x6f || code === 0x78;
}

/** Splits any text into lexemes, without white space. */
export function scan(source: string, from = 0): Lexeme[] {
  const lexemes: Lexeme[] = [];
  const { length } = source;
  // Remembered so that a long run of commands such as `DDDD` is searched for its `x` only once.
  let digitsEnd = 0;
  for (let start = from, end = from; start < length; start = end) {
    const code = source.charCodeAt(start);
    let kind: LexemeKind = "command";
    let needsPatterns = false;
    end = start + 1;
    if (isWhiteSpace(code)) continue;
    if (isDigit(code)) {
      kind = "number";
      while (end < length && isDigit(source.charCodeAt(end))) end++;
      needsPatterns = end < length && mayExtendNumber(source.charCodeAt(end));
    } else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) {
      const closing = closingQuote(source, start);
      kind = closing < 0 ? "open string" : "string";
      end = closing < 0 ? length : closing + 1;
    } else if (isBracket(code)) {
      kind = "bracket";
    } else if (code >= 0xd800) {
      if ((source.codePointAt(start) as number) > 0xffff) end++;
    } else {
      needsPatterns = code === MINUS || isPointOrHexLetter(code);
    }
    if (needsPatterns) {
      if (digitsEnd <= start) digitsEnd = matchEnd(HEXADECIMAL_DIGITS, source, start);
      const numberEnd = source[digitsEnd] === "x" ? digitsEnd + 1 : matchEnd(OCTAL_OR_DECIMAL, source, start);
      if (numberEnd > start) {
        kind = "number";
        end = numberEnd;
      }
    }
    pace(lexemes.length);
    lexemes.push({ kind, start, end, text: source.slice(start, end) });
  }
  return lexemes;
}

/** -1 if the pattern does not match here. */
function matchEnd(pattern: RegExp, source: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : -1;
}

/** In both kinds of string, a backslash keeps the next character from closing it. */
function closingQuote(source: string, opening: number): number {
  for (let at = opening + 1; at < source.length; at++) {
    if (source[at] === source[opening]) return at;
    if (source[at] === "\\") at++;
  }
  return -1;
}
