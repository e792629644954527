import type { Output } from "../../../core/output.js";
import { cutShort, PREVIEW_LENGTH } from "../../../core/preview.js";
import { reserveCharacters, spendCharacters, spendItems, spendStep } from "../../../core/work.js";
import { Complex, isNumeric, type Numeric } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { isModerate, spellLikeRuby } from "../../../numbers/float-spelling.js";
import { type Integer, previewInteger, spellInteger } from "../../../numbers/integer.js";
import { Rational } from "../../../numbers/rational.js";
import { isZero, type Real } from "../../../numbers/real.js";
import { writeWithPoint } from "../../../numbers/write-decimal.js";
import { allocate, List } from "./list.js";
import { concatenate, spendOnText, substitute, TextBuilder } from "./text/characters.js";
import { joinNaturals } from "./text/join-naturals.js";
import { CodeBlock, type Value } from "./value.js";

const SHORT_PIECE = 64;
/** So few are added one by one sooner than natively: pairs in two thirds of the time. */
const FEW_ITEMS = 6;
const SHORT_ROW = 12;
const ROW_DEPTH = 2;
/** Atoms that one native join spells; it is twice as fast as adding them one by one. */
const LONGEST_RUN = 4096;
/** Characters that are written between two looks at the limits. */
const WRITE_SLICE = 2 ** 16;
const SPACE = 32;
const QUOTE = 34;
const SLASH = 47;
const ZERO = 48;
const LINE_FEED = 10;

type Atom = Exclude<Value, List>;

export interface Style {
  readonly open: string;
  readonly separator: string;
  readonly close: string;
  readonly spellAtom: (atom: Atom) => string;
}

/** Whether JavaScript spells the item as the style does, and briefly. */
function isVerbatim(item: Value, style: Style): item is number | string {
  if (typeof item === "number") return item >= 0 || style.spellAtom === toText;
  return typeof item === "string" && item.length <= SHORT_PIECE && style.spellAtom === toText;
}

/** Where the verbatim items that start at an index end. */
function endOfRun(list: List, from: number, style: Style): number {
  if (style.separator.length > SHORT_PIECE) return from;
  const to = Math.min(list.length, from + LONGEST_RUN);
  // A range has only integers, which rise.
  if (list.buffer === undefined && list.start >= 0) return to;
  let end = from;
  while (end < to && isVerbatim(list.at(end), style)) end++;
  return end;
}

function spellRun(list: List, from: number, to: number, { separator }: Style): string {
  if (to - from <= FEW_ITEMS) {
    let text = "";
    for (let index = from; index < to; index++)
      text += index === from ? list.at(index) : separator + list.at(index);
    return text;
  }
  const { buffer } = list;
  const text =
    joinNaturals(list, from, to, separator) ??
    (buffer?.length === to - from ? buffer : list.slice(from, to)).join(separator);
  spendItems(to - from);
  reserveCharacters(text.length);
  return text;
}

/** Hands out a list's spelling in pieces until `take` declines. It does not recurse, so any depth will do. */
function walk(whole: List, style: Style, take: (piece: string) => boolean, joinsRuns: boolean): void {
  const outer: { list: List; index: number }[] = [];
  let list = whole;
  let index = 0;
  for (let isWanted = take(style.open); isWanted; ) {
    if (index === list.length) {
      isWanted = take(style.close);
      const resumed = outer.pop();
      if (resumed === undefined) return;
      ({ list, index } = resumed);
      continue;
    }
    if (index > 0) take(style.separator);
    const end = joinsRuns ? endOfRun(list, index, style) : index;
    if (end > index + 1) {
      isWanted = take(spellRun(list, index, end, style));
      index = end;
      continue;
    }
    const item = list.at(index++);
    if (item instanceof List) {
      outer.push({ list, index });
      list = item;
      index = 0;
    }
    isWanted = take(item instanceof List ? style.open : style.spellAtom(item));
  }
}

/** Gives up soon after the text is longer than `room`. */
export function spellNested(value: Value, style: Style, room = Infinity): string {
  if (!(value instanceof List)) return style.spellAtom(value);
  // Most lists are one run, and need no walk.
  if (endOfRun(value, 0, style) === value.length)
    return style.open + spellRun(value, 0, value.length, style) + style.close;
  return room === Infinity ? spellRow(value, style, ROW_DEPTH) : spellByWalk(value, style, room);
}

/** Small and shallow lists need no walk: joining nested pairs takes three quarters of the time. */
function spellRow(list: List, style: Style, depth: number): string {
  if (list.length > SHORT_ROW || depth === 0) return spellByWalk(list, style, Infinity);
  let text = style.open;
  for (let index = 0; index < list.length; index++) {
    spendStep();
    const item = list.at(index);
    if (index > 0) text = concatenate(text, style.separator);
    text = concatenate(text, item instanceof List ? spellRow(item, style, depth - 1) : style.spellAtom(item));
  }
  return text + style.close;
}

function spellByWalk(list: List, style: Style, room: number): string {
  const builder = new TextBuilder();
  const take = (piece: string): boolean => {
    builder.add(piece);
    return builder.length <= room;
  };
  walk(list, style, take, true);
  return builder.text();
}

type SpellInteger = (value: Integer) => string;

function spellReal(value: Real, spell: SpellInteger): string {
  if (value instanceof Float) return spellLikeRuby(value.value);
  return value instanceof Rational ? `${spell(value.numerator)}/${spell(value.denominator)}` : spell(value);
}

function spellComplex(real: string, imaginary: string): string {
  const sign = imaginary.startsWith("-") ? "" : "+";
  return `${real}${sign}${imaginary}${/\d$/.test(imaginary.slice(-1)) ? "" : "*"}i`;
}

function spellNumber(value: Numeric, spell: SpellInteger = spellInteger): string {
  if (!(value instanceof Complex)) return spellReal(value, spell);
  return spellComplex(spellReal(value.real, spell), spellReal(value.imaginary, spell));
}

/** Ruby's `to_s`, which `;` and `O` use. */
export function toText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return `${value}`;
  if (value === null) return "";
  if (value instanceof Float) return spellLikeRuby(value.value);
  return isNumeric(value) ? spellNumber(value) : inspect(value);
}

const INSPECTION: Style = { open: "[", separator: ", ", close: "]", spellAtom: inspectAtom };

/** Ruby's `inspect`, which spells the items of an array for `toText`. */
export function inspect(value: Value): string {
  return spellNested(value, INSPECTION);
}

function inspectAtom(atom: Atom): string {
  if (atom === null) return "nil";
  if (typeof atom === "number" || typeof atom === "boolean") return `${atom}`;
  if (typeof atom === "string") return `"${escaped(atom)}"`;
  if (atom instanceof CodeBlock) return `{${atom.text}}`;
  if (atom instanceof Rational) return `(${spellNumber(atom)})`;
  if (!(atom instanceof Complex)) return spellNumber(atom);
  // The sign of the imaginary part stands outside a rational's brackets.
  return `(${spellComplex(inspectAtom(atom.real), inspectAtom(atom.imaginary).replace("(-", "-("))})`;
}

const NAMED_ESCAPES = "\x07a\bb\tt\nn\vv\ff\rr\x1be";
let unprintable: RegExp | undefined;

function escaped(text: string): string {
  unprintable ??= /["\\]|#(?=[{$@])|(?!\x85)[\p{Cc}\p{Cn}\u2028\u2029]/gu;
  return substitute(text, unprintable, ([character]) => {
    const code = character.codePointAt(0) as number;
    if (code > 0x20 && code < 0x7f) return `\\${character}`;
    const named = NAMED_ESCAPES.indexOf(character);
    if (named >= 0) return `\\${NAMED_ESCAPES[named + 1]}`;
    const digits = code.toString(16).toUpperCase();
    if (code < 0x80) return `\\x${digits.padStart(2, "0")}`;
    return code > 0xffff ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
  });
}

function withQuotesDoubled(text: string): string {
  spendOnText(text);
  return text.includes('"') ? substitute(text, /"/g, () => '""') : text;
}

function representAtom(atom: Atom, spell: SpellInteger = spellInteger): string {
  if (typeof atom === "number") return atom < 0 ? `_${-atom}` : `${atom}`;
  if (typeof atom === "string") return `"${withQuotesDoubled(atom)}"`;
  if (typeof atom === "boolean") return atom ? "1b" : "0b";
  if (!isNumeric(atom)) return toText(atom);
  if (!(atom instanceof Complex)) {
    const text = spellReal(atom, spell);
    return text.includes("-") ? text.replaceAll("-", "_") : text;
  }
  return isZero(atom.real) ? `${representAtom(atom.imaginary, spell)}i` : spellNumber(atom, spell);
}

const REPRESENTATION: Style = { open: "(", separator: " ", close: ")", spellAtom: representAtom };

export function write(output: Output, text: string): void {
  let start = 0;
  while (text.length - start > WRITE_SLICE) {
    const end =
      start + WRITE_SLICE + ((text.codePointAt(start + WRITE_SLICE - 1) as number) > 0xffff ? 1 : 0);
    spendCharacters(WRITE_SLICE);
    output.write(text.slice(start, end));
    start = end;
  }
  spendCharacters(text.length - start);
  output.write(start === 0 ? text : text.slice(start));
}

/** All spellings agree on a small positive fraction or float. Writing it without a string takes 60% of the time. */
function tryWritingNumber(output: Output, value: Value): boolean {
  if (typeof value !== "object") return false;
  if (value instanceof Float && value.value > 0 && isModerate(value.value)) {
    writeWithPoint(output, value.value);
    return true;
  }
  if (!(value instanceof Rational)) return false;
  const { numerator, denominator } = value;
  if (typeof numerator !== "number" || numerator < 0 || typeof denominator !== "number") return false;
  output.writeInteger(numerator);
  output.writeCodePoint(SLASH);
  output.writeInteger(denominator);
  return true;
}

/** Fynyl's own spelling, which `p` and the final printing of the stack use. */
export function writeRepresentation(output: Output, value: Value): void {
  if (!(value instanceof List)) {
    writeItem(output, value);
    return;
  }
  output.write("(");
  for (let index = 0; index < value.length; index++) {
    spendStep();
    if (index > 0) output.writeCodePoint(SPACE);
    writeItem(output, value.at(index));
  }
  output.write(")");
}

function writeItem(output: Output, item: Value): void {
  if (typeof item === "number" && item >= 0) {
    output.writeInteger(item);
  } else if (typeof item === "string" && item.length <= SHORT_PIECE && !item.includes('"')) {
    // Written in parts, lines of words take 85% of the time.
    output.writeCodePoint(QUOTE);
    output.write(item);
    output.writeCodePoint(QUOTE);
  } else if (!tryWritingNumber(output, item)) {
    write(output, spellNested(item, REPRESENTATION, output.bytesLeft()));
  }
}

/** Ruby's `print`. */
export function writeText(output: Output, value: Value): void {
  if (typeof value === "number") output.writeInteger(value);
  else if (!tryWritingNumber(output, value)) write(output, toText(value));
}

/** Ruby's `puts`: a line for each atom. */
export function writeLines(output: Output, value: Value): void {
  if (typeof value === "number") {
    output.writeInteger(value);
    output.writeCodePoint(LINE_FEED);
  } else if (value instanceof List) {
    writeLinesOfList(output, value);
  } else if (tryWritingNumber(output, value)) {
    output.writeCodePoint(LINE_FEED);
  } else {
    const text = toText(value);
    write(output, text);
    if (text === "" || text.charCodeAt(text.length - 1) !== LINE_FEED) output.writeCodePoint(LINE_FEED);
  }
}

/** Most lists are flat, and without a walk they take 85% of the time. */
function writeLinesOfList(output: Output, list: List): void {
  for (let index = 0; index < list.length; index++) {
    spendStep();
    const item = list.at(index);
    if (item instanceof List) writeLinesByWalk(output, item);
    else writeLines(output, item);
  }
}

function writeLinesByWalk(output: Output, list: List): void {
  const spellAtom = (atom: Atom): string => {
    writeLines(output, atom);
    return "";
  };
  const take = (): boolean => {
    spendStep();
    return true;
  };
  walk(list, { open: "", separator: "", close: "", spellAtom }, take, false);
}

/** Joins nested arrays with the same separator. */
export function join(list: List, separator: string): string {
  const characters = separator === "" ? joinCharacters(list) : undefined;
  return characters ?? spellNested(list, { open: "", separator, close: "", spellAtom: toText });
}

/** Undefined unless the list is one run of digits or single characters. `2x j` takes 65% of the time. */
function joinCharacters(list: List): string | undefined {
  if (list.length > LONGEST_RUN) return undefined;
  const codes = allocate<number>(list.length);
  for (let index = 0; index < codes.length; index++) {
    const item = list.at(index);
    if (typeof item === "number" && item >= 0 && item <= 9) codes[index] = ZERO + item;
    else if (typeof item === "string" && item.length === 1) codes[index] = item.charCodeAt(0);
    else return undefined;
  }
  return String.fromCharCode.apply(null, codes);
}

function previewAtom(atom: Atom): string {
  if (atom === null) return "nil";
  if (typeof atom === "string") return `"${cutShort(atom).replaceAll('"', '""')}"`;
  return atom instanceof CodeBlock ? `{${cutShort(atom.text)}}` : representAtom(atom, previewInteger);
}

/** The start of the representation, at a cost that does not depend on the value's size. */
export function preview(value: Value): string {
  if (!(value instanceof List)) return cutShort(previewAtom(value));
  let text = "";
  const take = (piece: string): boolean => {
    text += piece;
    return text.length <= PREVIEW_LENGTH;
  };
  walk(value, { ...REPRESENTATION, spellAtom: previewAtom }, take, false);
  return cutShort(text);
}
