import { isDigit, isWhiteSpace } from "../../../core/ascii.js";
import type { Span } from "../../../core/span.js";
import { spendCode } from "../../../core/work.js";
import type { Entry } from "../commands/define.js";
import { entryFor } from "../commands/index.js";
import { literals } from "../commands/syntax.js";

/** A `word` is a command, a name or a bracket. Any lexeme, white space too, can be given a value. */
export interface Lexeme extends Span {
  readonly kind: "number" | "string" | "character" | "codePoint" | "space" | "word";
  readonly text: string;
  /** In the table. White space and unknown words have none. */
  readonly entry: Entry | undefined;
}

/** Lexemes or nodes that a pass over code handles between two reports of its work. */
const CODE_BATCH = 64;

/** Call with a running count of the lexemes or nodes that a pass has handled. */
export function spendOnProgress(count: number): void {
  if (count % CODE_BATCH === 0) spendCode(CODE_BATCH);
}

function isPrefix(code: number): boolean {
  return code === 46 || code === 58;
}

export function scan(source: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  for (let start = 0; start < source.length; ) {
    const lexeme = lexemeAt(source, start);
    spendOnProgress(lexemes.push(lexeme));
    start = lexeme.end;
  }
  return lexemes;
}

export function lexemeAt(source: string, start: number): Lexeme {
  const first = source[start];
  const code = source.charCodeAt(start);
  if (isWhiteSpace(code)) return cut(source, "space", start, skip(source, start, isWhiteSpace));
  if (isDigit(code) || (first === "_" && isDigit(source.charCodeAt(start + 1)))) {
    return cut(source, "number", start, skip(source, start + 1, isDigit));
  }
  if (first === "'" || first === "`") {
    const end = source[start + 1] === "\n" ? start + 1 : afterCharacter(source, start + 1);
    return cut(source, first === "'" ? "character" : "codePoint", start, end);
  }
  const stringEnd = first === '"' ? endOfString(source, start) : undefined;
  if (stringEnd !== undefined) return cut(source, "string", start, stringEnd);
  const last = skip(source, start, isPrefix);
  return cut(
    source,
    "word",
    start,
    isWhiteSpace(source.charCodeAt(last)) ? last : afterCharacter(source, last),
  );
}

function cut(source: string, kind: Lexeme["kind"], start: number, end: number): Lexeme {
  const text = source.slice(start, end);
  const entry = kind === "word" ? entryFor(text) : kind === "space" ? undefined : literals[kind];
  return { kind, start, end, text, entry };
}

function skip(source: string, from: number, accepts: (code: number) => boolean): number {
  let end = from;
  while (end < source.length && accepts(source.charCodeAt(end))) end++;
  return end;
}

function afterCharacter(source: string, at: number): number {
  if (at >= source.length) return at;
  return at + ((source.codePointAt(at) as number) > 0xffff ? 2 : 1);
}

/** A quote that nothing closes is scanned as a word. */
export function isUnclosedQuote(text: string): boolean {
  return text === literals.string.symbol;
}

/** If no lone quote closes the string, the first quote of its last doubled one does. */
function endOfString(source: string, start: number): number | undefined {
  let end: number | undefined;
  for (let at = source.indexOf('"', start + 1); at >= 0; at = source.indexOf('"', at + 2)) {
    end = at + 1;
    if (source[end] !== '"') break;
  }
  return end;
}
