import { isWhiteSpace } from "../../../core/ascii.js";
import type { Span } from "../../../core/span.js";

const DOT = 0x2e;
const AT = 0x40;
const BACKSLASH = 0x5c;
const OPEN = 0x28;
const CLOSE = 0x29;
const ZERO = 0x30;
const NINE = 0x39;
const END = -1;

export function isNumeral(spelling: string): boolean {
  const firstDigit = spelling.startsWith("-") ? 1 : 0;
  for (let index = firstDigit; index < spelling.length; index++) {
    const unit = spelling.charCodeAt(index);
    if (unit < ZERO || unit > NINE) return false;
  }
  return spelling.length > firstDigit;
}

export function withoutEscapes(spelling: string): string {
  return spelling.includes("\\") ? spelling.replace(/\\(.)/gs, "$1") : spelling;
}

/** Spells a name so that it reads the same as a variable and as a method. */
export function withEscapes(name: string): string {
  return isNumeral(name) ? `\\${name}` : name.replace(/^@|[ \t-\r.()\\]/g, "\\$&");
}

/** Finds the pieces of a program. What a character means depends on what the caller expects next. */
export class Scanner {
  readonly source: string;
  offset: number;
  /** Where a comment or an escape starts that the source ends in. */
  unfinishedAt: number | undefined;
  hasMetEscape = false;
  private readonly onComment: ((start: number, end: number) => void) | undefined;

  constructor(source: string, offset: number, onComment?: (start: number, end: number) => void) {
    this.source = source;
    this.offset = offset;
    this.onComment = onComment;
  }

  atEnd(): boolean {
    return this.offset >= this.source.length;
  }

  take(character: "." | "(" | ")"): boolean {
    if (this.unitAt(this.offset) !== character.charCodeAt(0)) return false;
    this.offset++;
    return true;
  }

  /** Skips white space and comments. */
  skipBlank(): void {
    for (;;) {
      const unit = this.unitAt(this.offset);
      if (isWhiteSpace(unit)) this.offset++;
      else if (this.startsComment(unit)) this.skipComment();
      else return;
    }
  }

  /** A number, `@` or a variable, as spelled. Outside all brackets `)` is a letter like any other. */
  readReceiver(inBrackets: boolean): string {
    const start = this.offset;
    while (!this.atEnd()) {
      const unit = this.source.charCodeAt(this.offset);
      if (isWhiteSpace(unit) || unit === DOT || (unit === CLOSE && inBrackets)) break;
      this.pass(unit);
    }
    return this.source.slice(start, this.offset);
  }

  readMethodName(): string {
    const start = this.offset;
    while (!this.atEnd()) {
      const unit = this.source.charCodeAt(this.offset);
      if (isWhiteSpace(unit) || unit === OPEN || this.startsComment(unit)) break;
      this.pass(unit);
    }
    return this.source.slice(start, this.offset);
  }

  /** Reading past the end would make V8 give up its quick `charCodeAt`. */
  private unitAt(offset: number): number {
    return offset < this.source.length ? this.source.charCodeAt(offset) : END;
  }

  private startsComment(unit: number): boolean {
    return unit === DOT && this.unitAt(this.offset + 1) === AT;
  }

  private skipComment(): void {
    const start = this.offset;
    const close = this.source.indexOf("@.", start + 2);
    if (close < 0) this.unfinishedAt = start;
    this.offset = close < 0 ? this.source.length : close + 2;
    this.onComment?.(start, this.offset);
  }

  private pass(unit: number): void {
    this.offset++;
    if (unit !== BACKSLASH) return;
    this.hasMetEscape = true;
    if (this.atEnd()) this.unfinishedAt = this.offset - 1;
    else this.offset++;
  }
}

/** A receiver or a method name may be empty. A stray is text where the parser would stop with an error. */
export interface Lexeme extends Span {
  readonly kind: "receiver" | "dot" | "method" | "open" | "close" | "comment" | "stray";
}

/** Goes through any text as the parser would, but carries on after a mistake. */
export function scan(source: string): { lexemes: Lexeme[]; endsInCommentOrEscape: boolean } {
  const lexemes: Lexeme[] = [];
  const scanner = new Scanner(source, 0, (start, end) => lexemes.push({ kind: "comment", start, end }));
  let openBrackets = 0;

  function read(kind: "receiver" | "method" | "stray"): void {
    scanner.skipBlank();
    const start = scanner.offset;
    if (kind === "method") scanner.readMethodName();
    else scanner.readReceiver(openBrackets > 0);
    lexemes.push({ kind, start, end: scanner.offset });
  }

  function take(character: "." | "(" | ")", kind: Lexeme["kind"]): boolean {
    scanner.skipBlank();
    const isThere = scanner.take(character);
    if (isThere) lexemes.push({ kind, start: scanner.offset - 1, end: scanner.offset });
    return isThere;
  }

  read("receiver");
  for (scanner.skipBlank(); !scanner.atEnd(); scanner.skipBlank()) {
    if (take(".", "dot")) {
      read("method");
      if (!take("(", "open")) continue;
      openBrackets++;
      read("receiver");
    } else if (openBrackets > 0 && take(")", "close")) openBrackets--;
    else read("stray");
  }
  return { lexemes, endsInCommentOrEscape: scanner.unfinishedAt !== undefined };
}
