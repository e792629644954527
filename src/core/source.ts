import { type Fix, replacing } from "./edit.js";
import { syntaxError } from "./errors.js";
import { MAX_SOURCE_LENGTH } from "./limits.js";

/** Drops what editors add to a text: a byte-order mark and the CR of CRLF. */
export function normalizeText(text: string): string {
  return (text.startsWith("\ufeff") ? text.slice(1) : text).replaceAll("\r\n", "\n");
}

/** The line end that editors put after a file's last line is no part of a program. */
export function withoutFinalLineEnd(text: string): string {
  return text.replace(/\r?\n$/, "");
}

const FIRST_LINE = /^\ufeff?#![^\r\n]*\r?\n?/;
const OUR_COMMAND = /(?:#!|[\s/\\]|-S)(pentaglot|atlang|dotatrun|fynyl|jagli)(?:\.cjs)?(?=\s|$)/g;

export interface Shebang {
  /** With its line end. */
  readonly line: string;
  readonly command: string;
  /** The text after the command. */
  readonly options: string;
}

/** A first line that starts with `#!` and names one of our commands. Any other is code: `#` and `!` are commands. */
export function findShebang(text: string): Shebang | undefined {
  const line = FIRST_LINE.exec(text)?.[0];
  if (line === undefined) return undefined;
  const [match] = line.matchAll(OUR_COMMAND);
  return match && { line, command: match[1], options: line.slice(match.index + match[0].length) };
}

/** The text that counts towards a program's size. */
export function withoutShebang(text: string): string {
  return text.slice(findShebang(text)?.line.length);
}

/** Spaces in place of the `#!` line: every language skips them, and offsets and line numbers stay the file's. */
export function blankShebang(text: string): string {
  const line = findShebang(text)?.line ?? "";
  return line.replace(/[^\r\n]/g, " ") + text.slice(line.length);
}

/** A program's text as an engine gets it. */
export function sourceOf(code: string): string {
  return blankShebang(normalizeText(code));
}

export function checkSourceLength(source: string): void {
  if (source.length > MAX_SOURCE_LENGTH) {
    throw syntaxError("the program is too long", 0, `at most ${MAX_SOURCE_LENGTH} characters are allowed`);
  }
}

const LOOKALIKES: readonly (readonly [characters: RegExp, name: string, meant: string, plain: string])[] = [
  [/[“”„]/, "a smart quote", '"', '"'],
  [/[‘’‚]/, "a smart quote", "'", "'"],
  [/[\u00a0\u202f\u2007]/, "a no-break space", "a plain space", " "],
  [/[–—−]/, "a typographic dash", "-", "-"],
  [/\u200b|\u2060|\ufeff/, "an invisible character", "nothing", ""],
];

/** Points out a character in the text that a web page or word processor probably put there. */
export function pasteHint(text: string): string | undefined {
  for (const [characters, name, meant] of LOOKALIKES) {
    const found = characters.exec(text)?.[0];
    if (found === undefined) continue;
    const code = found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return `U+${code} is ${name}, perhaps pasted from a web page; replace it with ${meant}`;
  }
  return undefined;
}

/** Replaces the character at an offset, if `pasteHint` knows it. */
export function pasteFix(source: string, offset: number): Fix | undefined {
  const [, , meant, plain] = LOOKALIKES.find(([characters]) => characters.test(source.charAt(offset))) ?? [];
  if (plain === undefined) return undefined;
  return replacing(
    plain ? `Replace it with ${meant}` : "Remove it",
    { start: offset, end: offset + 1 },
    plain,
  );
}
