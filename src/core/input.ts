import { isWhiteSpace } from "./ascii.js";
import { checkLength, reserveCharacters } from "./work.js";

export const END_OF_INPUT = -1;

const CARRIAGE_RETURN = 13;
const FIRST_SURROGATE = 0xd800;
/** Taking a line up to this length is part of its command's step. */
const SHORT_LINE = 100;

/** Hands out a program's input, asking for more only when the program needs it. */
export class Input {
  /** The text at hand, and how much of it is taken. A reader may scan it in place and move `position` on. */
  chunk = "";
  position = 0;
  private readonly fetch: () => string | undefined;
  private ended = false;

  constructor(fetch: () => string | undefined) {
    this.fetch = fetch;
  }

  peekCodePoint(): number {
    if (this.position >= this.chunk.length && !this.refill()) return END_OF_INPUT;
    return this.chunk.codePointAt(this.position) as number;
  }

  /** With the usual case in line, a cold loop over characters takes 10% less time. */
  readCodePoint(): number {
    const { chunk, position } = this;
    if (position < chunk.length) {
      const unit = chunk.charCodeAt(position);
      if (unit < FIRST_SURROGATE) {
        this.position = position + 1;
        return unit;
      }
    }
    const codePoint = this.peekCodePoint();
    this.position += codePoint > 0xffff ? 2 : 1;
    return codePoint;
  }

  /** The next line with its line end, if it has one; undefined at the end of input. */
  readRawLine(): string | undefined {
    let line = "";
    while (this.position < this.chunk.length || this.refill()) {
      const lineEnd = this.chunk.indexOf("\n", this.position);
      line = this.append(line, lineEnd < 0 ? this.chunk.length : lineEnd + 1);
      if (lineEnd >= 0) break;
    }
    return line === "" ? undefined : line;
  }

  /** The next line without its LF or CRLF; undefined at the end of input. */
  readLine(): string | undefined {
    const { chunk, position } = this;
    const lineEnd = chunk.indexOf("\n", position);
    if (lineEnd < 0 || lineEnd - position > SHORT_LINE) return this.readLongLine();
    this.position = lineEnd + 1;
    const hasReturn = lineEnd > position && chunk.charCodeAt(lineEnd - 1) === CARRIAGE_RETURN;
    return chunk.slice(position, hasReturn ? lineEnd - 1 : lineEnd);
  }

  private readLongLine(): string | undefined {
    const line = this.readRawLine();
    if (!line?.endsWith("\n")) return line;
    return line.slice(0, line.endsWith("\r\n") ? -2 : -1);
  }

  /** Skips white space, then reads up to the next white space, which it leaves; undefined at the end. */
  readWord(): string | undefined {
    while (isWhiteSpace(this.peekCodePoint())) this.position++;
    let word = "";
    while (this.position < this.chunk.length || this.refill()) {
      let end = this.position;
      while (end < this.chunk.length && !isWhiteSpace(this.chunk.charCodeAt(end))) end++;
      word = this.append(word, end);
      if (end < this.chunk.length) break;
    }
    return word === "" ? undefined : word;
  }

  readAll(): string {
    let text = "";
    while (this.position < this.chunk.length || this.refill()) text = this.append(text, this.chunk.length);
    return text;
  }

  /** Lets a terminal be read again after its user has ended the input once. */
  start(): void {
    this.ended = false;
  }

  private append(text: string, end: number): string {
    const piece = this.chunk.slice(this.position, end);
    this.position = end;
    checkLength(text.length + piece.length);
    reserveCharacters(piece.length);
    return text + piece;
  }

  private refill(): boolean {
    this.position = 0;
    this.chunk = "";
    while (!this.ended && this.chunk === "") {
      const next = this.fetch();
      if (next === undefined) this.ended = true;
      else this.chunk = next;
    }
    return !this.ended;
  }
}
