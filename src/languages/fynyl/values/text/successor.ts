import { checkLength, reserveCharacters, spendItems, spendStep } from "../../../../core/work.js";
import { add, compare, parseInteger, spellInteger } from "../../../../numbers/integer.js";
import { compareTexts, concatenate, spendOnText } from "./characters.js";

type CharacterClass = "digit" | "letter" | undefined;

let unicodeClasses: { readonly digit: RegExp; readonly letter: RegExp } | undefined;

function classOf(codePoint: number): CharacterClass {
  if (codePoint < 0x80) {
    if (codePoint >= 48 && codePoint <= 57) return "digit";
    return (codePoint | 32) >= 97 && (codePoint | 32) <= 122 ? "letter" : undefined;
  }
  if (codePoint > 0x10ffff) return undefined;
  unicodeClasses ??= { digit: /\p{Nd}/u, letter: /\p{Alphabetic}/u };
  const character = String.fromCodePoint(codePoint);
  return unicodeClasses.digit.test(character)
    ? "digit"
    : unicodeClasses.letter.test(character)
      ? "letter"
      : undefined;
}

/** What a character becomes, and what it carries to the left if it wraps around. */
interface Turn {
  readonly next: number;
  readonly carry?: number;
}

/** Letters and digits turn within their run of code points, which may have a gap of one. */
function turnAlphanumeric(codePoint: number): Turn | undefined {
  const kind = classOf(codePoint);
  if (kind === undefined) return undefined;
  if (classOf(codePoint + 1) === kind) return { next: codePoint + 1 };
  if (classOf(codePoint + 2) === kind) return { next: codePoint + 2 };
  let first = codePoint;
  for (; classOf(first - 1) === kind; first--) spendStep();
  return first === codePoint ? undefined : { next: first, carry: kind === "digit" ? first + 1 : first };
}

/** Other characters turn among those with as many bytes in UTF-8. */
function turnAny(codePoint: number): Turn {
  const lastOfWidth = [0x7f, 0x7ff, 0xffff, 0x10ffff].indexOf(codePoint);
  if (lastOfWidth >= 0) return { next: [0, 0x80, 0x800, 0x10000][lastOfWidth], carry: 1 };
  return { next: codePoint === 0xd7ff ? 0xe000 : codePoint + 1 };
}

/** Whether it is an ASCII letter or digit other than the last of its kind. */
function staysInRun(code: number): boolean {
  return (code >= 97 && code < 122) || (code >= 48 && code < 57) || (code >= 65 && code < 90);
}

/** The successor if only the last character changes, and stays in ASCII, as it mostly does. */
export function successorWithoutCarry(text: string): string | undefined {
  if (text === "") return undefined;
  spendOnText(text);
  const last = text.charCodeAt(text.length - 1);
  return staysInRun(last) ? text.substring(0, text.length - 1) + String.fromCharCode(last + 1) : undefined;
}

/** Ruby's `succ`: counts up like an odometer, in the letters and digits if there are any. */
export function successor(text: string): string {
  return successorWithoutCarry(text) ?? countUp(text, turnAlphanumeric) ?? countUp(text, turnAny) ?? text;
}

function countUp(text: string, turn: (codePoint: number) => Turn | undefined): string | undefined {
  // The text from `changedFrom` on is replaced by `tail`.
  let changedFrom = text.length;
  let tail = "";
  let carry: number | undefined;
  for (let end = text.length; end > 0; ) {
    spendStep();
    const start = end - ((text.charCodeAt(end - 1) & 0xfc00) === 0xdc00 ? 2 : 1);
    const codePoint = text.codePointAt(start) as number;
    // A carry does not jump a gap between a letter and a digit.
    if (carry !== undefined && end < changedFrom && isOtherAsciiClass(codePoint, carry)) break;
    const turned = turn(codePoint);
    if (turned !== undefined) {
      tail = String.fromCodePoint(turned.next) + text.slice(end, changedFrom) + tail;
      changedFrom = start;
      carry = turned.carry;
      if (carry === undefined) return text.slice(0, start) + tail;
    }
    end = start;
  }
  return carry === undefined
    ? undefined
    : concatenate(text.slice(0, changedFrom), String.fromCodePoint(carry) + tail);
}

function isOtherAsciiClass(a: number, b: number): boolean {
  return a < 0x80 && b < 0x80 && classOf(a) !== undefined && classOf(a) !== classOf(b);
}

const isAsciiCharacter = (text: string): boolean => text.length === 1 && text < "\x80";
const isNumeral = (text: string): boolean => /^\d+$/.test(text);

/** Ruby's range of strings: successors of the first, up to the last or until they outgrow it. */
export function textRange(first: string, last: string): string[] {
  spendOnText(first);
  spendOnText(last);
  const texts: string[] = [];
  if (isAsciiCharacter(first) && isAsciiCharacter(last)) {
    for (let code = first.charCodeAt(0); code <= last.charCodeAt(0); code++)
      texts.push(String.fromCharCode(code));
    spendItems(texts.length);
    return texts;
  }
  if (isNumeral(first) && isNumeral(last)) {
    const end = parseInteger(last);
    for (let value = parseInteger(first); compare(value, end) <= 0; value = add(value, 1)) {
      spendStep();
      reserveCharacters(first.length);
      checkLength(texts.push(spellInteger(value).padStart(first.length, "0")));
    }
    return texts;
  }
  if (compareTexts(first, last) > 0) return texts;
  const [beyond, room] = [successor(last), byteLength(last)];
  for (let text = first; text !== beyond; ) {
    spendStep();
    checkLength(texts.push(text));
    if (text === last) break;
    text = successor(text);
    if (text === "" || byteLength(text) > room) break;
  }
  return texts;
}

function byteLength(text: string): number {
  let length = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    length += unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3;
  }
  return length;
}
