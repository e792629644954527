import { isWhiteSpace } from "../../../../core/ascii.js";
import { runtimeError } from "../../../../core/errors.js";
import {
  checkLength,
  reserveCharacters,
  reserveItems,
  spendCharacters,
  spendItems,
  spendStep,
} from "../../../../core/work.js";
import { type Integer, previewInteger } from "../../../../numbers/integer.js";

// A string is a JavaScript string without lone surrogates, and its characters are code points.

const SURROGATE = /[\ud800-\udbff]/;
const SHORT_TEXT = 32;
/** Up to this length, about a line, adding pieces one by one is about 10% quicker than joining them. */
const SHORT_BUILD = 80;
/** Up to this length a loop is about 10% quicker than the call of a regular expression. */
const TINY_TEXT = 8;
/** V8's search can take quadratic time for a longer pattern, and nothing could stop it. */
const LONGEST_NATIVE_PATTERN = 250;
const PIECES_PER_CHUNK = 4096;

/** Collects a long text flat, within the limits. */
export class TextBuilder {
  length = 0;
  private done = "";
  private pieces: string[] | undefined = undefined;

  add(piece: string): void {
    this.length += piece.length;
    spendStep();
    if (this.length <= SHORT_BUILD) this.done += piece;
    else this.addToLong(piece);
  }

  text(): string {
    return this.pieces === undefined ? this.done : this.done + this.pieces.join("");
  }

  private addToLong(piece: string): void {
    checkLength(this.length);
    if (piece.length > SHORT_TEXT) reserveCharacters(piece.length);
    this.pieces ??= [];
    if (this.pieces.push(piece) === PIECES_PER_CHUNK) {
      this.done += this.pieces.join("");
      this.pieces = undefined;
    }
  }
}

/** Call before one quick pass over the text, or any look into it: V8 may have to join its pieces first. */
export function spendOnText(text: string): void {
  spendCharacters(text.length);
}

export function hasAstral(text: string): boolean {
  if (text.length > TINY_TEXT) {
    spendOnText(text);
    return SURROGATE.test(text);
  }
  for (let offset = 0; offset < text.length; offset++) if (widthAt(text, offset) === 2) return true;
  return false;
}

/** The UTF-16 units of the character that starts at an offset. */
function widthAt(text: string, offset: number): number {
  return (text.charCodeAt(offset) & 0xfc00) === 0xd800 ? 2 : 1;
}

export function countCharacters(text: string): number {
  if (!hasAstral(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) count++;
  return count;
}

/** The offset after the first `count` characters. */
export function offsetOf(text: string, count: number): number {
  spendOnText(text);
  let offset = 0;
  for (let seen = 0; seen < count && offset < text.length; seen++) offset += widthAt(text, offset);
  return offset;
}

export function characterAt(text: string, offset: number): string {
  spendOnText(text);
  return text.slice(offset, offset + widthAt(text, offset));
}

export function charactersOf(text: string): string[] {
  reserveItems(text.length);
  const characters: string[] = [];
  for (let offset = 0; offset < text.length; offset++) {
    const character = widthAt(text, offset) === 1 ? text[offset] : text[offset] + text[++offset];
    if (characters.push(character) % PIECES_PER_CHUNK === 0) spendItems(PIECES_PER_CHUNK);
  }
  return characters;
}

export function characterOf(codePoint: Integer): string {
  if (typeof codePoint !== "number" || codePoint < 0 || codePoint > 0x10ffff) {
    throw runtimeError(
      `${previewInteger(codePoint)} is not a code point`,
      "a number from 0 to 1114111 is needed",
    );
  }
  return codePoint >= 0xd800 && codePoint <= 0xdfff ? "\ufffd" : String.fromCodePoint(codePoint);
}

/** V8 joins the two without copying, so building a string piece by piece takes linear time. */
export function concatenate(a: string, b: string): string {
  if (a.length + b.length > SHORT_TEXT) {
    checkLength(a.length + b.length);
    reserveItems(Math.min(a.length, b.length), 4);
  }
  return a + b;
}

export function repeatText(text: string, count: number): string {
  if (text === "") return text;
  reserveCharacters(text.length * count);
  return text.repeat(count);
}

export function reverseText(text: string): string {
  if (text.length <= TINY_TEXT) return reverseShort(text);
  if (text.length <= PIECES_PER_CHUNK && !hasAstral(text)) return reverseUnits(text);
  const builder = new TextBuilder();
  reserveCharacters(text.length);
  for (let end = text.length; end > 0; ) {
    let start = Math.max(0, end - SHORT_TEXT);
    if (start > 0 && widthAt(text, start - 1) === 2) start--;
    builder.add(reverseShort(text.slice(start, end)));
    end = start;
  }
  return builder.text();
}

/** One flat string in place of a chain of pieces: reversing lines takes 80% of the time. */
function reverseUnits(text: string): string {
  const { length } = text;
  reserveCharacters(length);
  const units = new Array<number>(length);
  for (let offset = 0; offset < length; offset++) units[offset] = text.charCodeAt(length - 1 - offset);
  return String.fromCharCode.apply(null, units);
}

function reverseShort(text: string): string {
  let reversed = "";
  for (let offset = 0; offset < text.length; offset++) {
    reversed = (widthAt(text, offset) === 1 ? text[offset] : text[offset] + text[++offset]) + reversed;
  }
  return reversed;
}

/** By code point, which past U+FFFF is not JavaScript's order. */
export function compareTexts(a: string, b: string): number {
  spendCharacters(a.length + b.length);
  const shorter = Math.min(a.length, b.length);
  let offset = 0;
  while (offset < shorter && a.charCodeAt(offset) === b.charCodeAt(offset)) offset++;
  if (offset === shorter) return a.length - b.length;
  return (a.codePointAt(offset) as number) - (b.codePointAt(offset) as number);
}

/** Drops empty parts at the end. One space splits at runs of white space, and "" between characters. */
export function split(text: string, separator: string): string[] {
  if (separator === "") return charactersOf(text);
  spendOnText(text);
  if (separator === " ") return words(text);
  const parts: string[] = [];
  for (let start = 0; start < text.length; ) {
    spendStep();
    const found = find(text, separator, start);
    const end = found < 0 ? text.length : found;
    parts.push(text.slice(start, end));
    start = end + separator.length;
  }
  while (parts.length > 0 && parts[parts.length - 1] === "") parts.pop();
  return parts;
}

function find(text: string, pattern: string, from: number): number {
  if (pattern.length <= LONGEST_NATIVE_PATTERN) return text.indexOf(pattern, from);
  const head = pattern.slice(0, LONGEST_NATIVE_PATTERN);
  let found = text.indexOf(head, from);
  for (; found >= 0 && !text.startsWith(pattern, found); found = text.indexOf(head, found + 1))
    spendOnText(pattern);
  return found;
}

function words(text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let end = 0; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code > 32 || !isWhiteSpace(code)) continue;
    spendStep();
    if (end > start) parts.push(text.slice(start, end));
    start = end + 1;
  }
  if (start < text.length) parts.push(text.slice(start));
  return parts;
}

/** `replace` for a global pattern without empty matches, which the limits can stop. */
export function substitute(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): string {
  spendOnText(text);
  pattern.lastIndex = 0;
  let match = pattern.exec(text);
  if (match === null) return text;
  const builder = new TextBuilder();
  let end = 0;
  for (; match !== null; match = pattern.exec(text)) {
    builder.add(text.slice(end, match.index));
    end = pattern.lastIndex;
    builder.add(replace(match));
  }
  builder.add(text.slice(end));
  return builder.text();
}
