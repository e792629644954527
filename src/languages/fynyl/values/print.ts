import type { Output } from "../../../core/output.js";
import { cutShort, PREVIEW_LENGTH } from "../../../core/preview.js";
import { spendCharacters, spendItems, spendStep } from "../../../core/work.js";
import { Complex, isNumeric, type Numeric } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { shortestDecimal, spellPositional, spellScientific } from "../../../numbers/float-spelling.js";
import { type Integer, previewInteger, spellInteger } from "../../../numbers/integer.js";
import { Rational } from "../../../numbers/rational.js";
import { isZero, type Real } from "../../../numbers/real.js";
import { List } from "./list.js";
import { substitute, TextBuilder } from "./text/characters.js";
import { CodeBlock, type Value } from "./value.js";

/** So few and short items are joined without a builder, which takes 2.6 times as long on three items. */
const SHORT_LIST = 64;
/** Characters that are written between two looks at the limits. */
const WRITE_SLICE = 2 ** 16;

type Atom = Exclude<Value, List>;

export interface Style {
  readonly open: string;
  readonly separator: string;
  readonly close: string;
  readonly spellAtom: (atom: Atom) => string;
}

/** Hands out a value's spelling in pieces until `take` declines. It does not recurse, so any depth will do. */
function walk(value: Value, style: Style, take: (piece: string) => boolean): void {
  const outer: { list: List; index: number }[] = [];
  let list = new List([value]);
  let index = 0;
  for (let isWanted = true; isWanted; ) {
    if (index === list.length) {
      const resumed = outer.pop();
      if (resumed === undefined) return;
      ({ list, index } = resumed);
      isWanted = take(style.close);
      continue;
    }
    if (index > 0) take(style.separator);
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
  const builder = new TextBuilder();
  walk(value, style, (piece) => {
    builder.add(piece);
    return builder.length <= room;
  });
  return builder.text();
}

function spellFloat(value: number): string {
  if (!Number.isFinite(value)) return `${value}`;
  const decimal = shortestDecimal(value);
  const isModerate = decimal.exponent >= -4 && decimal.exponent < Math.max(15, decimal.digits.length - 1);
  return isModerate ? spellPositional(decimal, ".0") : spellScientific(decimal, ".0");
}

type SpellInteger = (value: Integer) => string;

function spellReal(value: Real, spell: SpellInteger): string {
  if (value instanceof Float) return spellFloat(value.value);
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
  return isNumeric(value) ? spellNumber(value) : inspect(value);
}

const INSPECTION: Style = { open: "[", separator: ", ", close: "]", spellAtom: inspectAtom };

/** Ruby's `inspect`, which spells the items of an array for `toText`. */
export function inspect(value: Value): string {
  return spellNested(value, INSPECTION);
}

function inspectAtom(atom: Atom): string {
  if (atom === null) return "nil";
  if (typeof atom === "boolean") return `${atom}`;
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

function representAtom(atom: Atom, spell: SpellInteger = spellInteger): string {
  if (typeof atom === "number") return atom < 0 ? `_${-atom}` : `${atom}`;
  if (typeof atom === "string") return `"${substitute(atom, /"/g, () => '""')}"`;
  if (typeof atom === "boolean") return atom ? "1b" : "0b";
  if (!isNumeric(atom)) return toText(atom);
  if (!(atom instanceof Complex)) return spellReal(atom, spell).replaceAll("-", "_");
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

/** Fynyl's own spelling, which `p` and the final printing of the stack use. */
export function writeRepresentation(output: Output, value: Value): void {
  if (!(value instanceof List)) {
    write(output, representAtom(value));
    return;
  }
  output.write("(");
  for (let index = 0; index < value.length; index++) {
    spendStep();
    if (index > 0) output.write(" ");
    write(output, spellNested(value.at(index), REPRESENTATION, output.bytesLeft()));
  }
  output.write(")");
}

/** Ruby's `puts`: a line for each atom. */
export function writeLines(output: Output, value: Value): void {
  if (value instanceof List) {
    const spellAtom = (atom: Atom): string => {
      writeLines(output, atom);
      return "";
    };
    walk(value, { open: "", separator: "", close: "", spellAtom }, () => {
      spendStep();
      return true;
    });
    return;
  }
  const text = toText(value);
  write(output, text);
  if (text.charCodeAt(text.length - 1) !== 10) output.writeCodePoint(10);
}

/** Joins nested arrays with the same separator. */
export function join(list: List, separator: string): string {
  if (list.length <= SHORT_LIST && separator.length <= SHORT_LIST) {
    let text = "";
    let index = 0;
    for (; index < list.length; index++) {
      const item = list.at(index);
      if (typeof item !== "number" && (typeof item !== "string" || item.length > SHORT_LIST)) break;
      text += index === 0 ? item : separator + item;
    }
    spendItems(index);
    if (index === list.length) return text;
  }
  return spellNested(list, { open: "", separator, close: "", spellAtom: toText });
}

function previewAtom(atom: Atom): string {
  if (atom === null) return "nil";
  if (typeof atom === "string") return `"${cutShort(atom).replaceAll('"', '""')}"`;
  return atom instanceof CodeBlock ? `{${cutShort(atom.text)}}` : representAtom(atom, previewInteger);
}

/** The start of the representation, at a cost that does not depend on the value's size. */
export function preview(value: Value): string {
  let text = "";
  walk(value, { ...REPRESENTATION, spellAtom: previewAtom }, (piece) => {
    text += piece;
    return text.length <= PREVIEW_LENGTH;
  });
  return cutShort(text);
}
