import type { Span } from "../../../core/span.js";
import { isWhiteSpace } from "../../../core/white-space.js";
import { pace } from "../values/pace.js";

export type LexemeKind = "number" | "string" | "open string" | "bracket" | "command";

export interface Lexeme extends Span {
  readonly kind: LexemeKind;
  readonly text: string;
}

/** A minus sign belongs to a number when a digit or a point and a digit follow it. */
const OCTAL_OR_DECIMAL = /-?(?:[0-8]+o|(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?)/y;
const HEXADECIMAL_DIGITS = /(?:-(?=\d))?[\dA-F]+/y;
const NUMBER_STARTS = "0123456789-.ABCDEF";

/** Splits any text into lexemes, without white space. */
export function scan(source: string, from = 0): Lexeme[] {
  const lexemes: Lexeme[] = [];
  // Remembered so that a long run of commands such as `DDDD` is searched for its `x` only once.
  let digitsEnd = 0;
  let start = from;
  while (start < source.length) {
    const character = source[start];
    let kind: LexemeKind = "command";
    let end = start + ((source.codePointAt(start) as number) > 0xffff ? 2 : 1);
    if (character === '"' || character === "'") {
      const closing = closingQuote(source, start);
      kind = closing < 0 ? "open string" : "string";
      end = closing < 0 ? source.length : closing + 1;
    } else if ("(){}".includes(character)) {
      kind = "bracket";
    } else if (NUMBER_STARTS.includes(character)) {
      if (digitsEnd <= start) digitsEnd = matchEnd(HEXADECIMAL_DIGITS, source, start);
      const numberEnd = source[digitsEnd] === "x" ? digitsEnd + 1 : matchEnd(OCTAL_OR_DECIMAL, source, start);
      if (numberEnd > start) {
        kind = "number";
        end = numberEnd;
      }
    }
    if (!isWhiteSpace(source.charCodeAt(start))) {
      pace(lexemes.length);
      lexemes.push({ kind, start, end, text: source.slice(start, end) });
    }
    start = end;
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
