import type { Span } from "../../../core/span.js";
import { bySpelling } from "../commands/index.js";
import { pace } from "./bounds.js";

/**
 * A `name` is a function's, a `command` is a spelling from the table, and a `symbol` is one character of a custom
 * operator, or a comma.
 */
export type LexemeKind = "number" | "variable" | "name" | "symbol" | "command" | "invalid" | "end";

/** What stands before a lexeme. Inside round brackets a line break is only a space. */
export type Gap = "none" | "space" | "line";

export interface Lexeme extends Span {
  readonly kind: LexemeKind;
  /** In NFC. */
  readonly text: string;
  readonly gap: Gap;
}

/** The longest come first, so that `**` is never read as two `*`. */
const LONG_SPELLINGS = [...bySpelling.keys()]
  .filter(({ length }) => length > 1)
  .sort((a, b) => b.length - a.length);
const NUMBER = /[0-9]+(?:\.[0-9]+)?/y;
const FIRST_COMBINING_MARK = 0x300;

let unicode: Record<"character" | "letter" | "capital" | "unprintable", RegExp> | undefined;

/** Built on first use, since most programs are ASCII. */
function unicodeClasses(): NonNullable<typeof unicode> {
  unicode ??= {
    // Normalising takes quadratic time in the number of marks.
    character: /.\p{M}{0,30}/suy,
    letter: /^(?=\p{L})[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u,
    capital: /^[\p{Lu}\p{Lt}]/u,
    unprintable: /^[\s\p{Cc}\p{Cs}\u200b\u2060]/u,
  };
  return unicode;
}

/** One character as written, with its combining marks. */
function characterAt(source: string, offset: number): string {
  if (source.charCodeAt(offset) < 0x80 && !(source.charCodeAt(offset + 1) >= FIRST_COMBINING_MARK)) {
    return source[offset];
  }
  const { character } = unicodeClasses();
  character.lastIndex = offset;
  return character.exec(source)?.[0] ?? source[offset];
}

function kindOf(character: string): LexemeKind {
  if (character.length === 1 && character < "\x7f") {
    if (character >= "a" && character <= "z") return "variable";
    if (character >= "A" && character <= "Z") return "name";
    if (character < " ") return "invalid";
    return bySpelling.has(character) ? "command" : "symbol";
  }
  if (bySpelling.has(character)) return "command";
  const { letter, capital, unprintable } = unicodeClasses();
  if (letter.test(character)) return capital.test(character) ? "name" : "variable";
  return unprintable.test(character) ? "invalid" : "symbol";
}

function lexemeAt(source: string, start: number, gap: Gap): Lexeme {
  if (source[start] >= "0" && source[start] <= "9") {
    NUMBER.lastIndex = start;
    NUMBER.test(source);
    return { kind: "number", text: source.slice(start, NUMBER.lastIndex), start, end: NUMBER.lastIndex, gap };
  }
  for (const text of LONG_SPELLINGS) {
    if (source.startsWith(text, start))
      return { kind: "command", text, start, end: start + text.length, gap };
  }
  const first = characterAt(source, start);
  let text = first < "\x7f" && first.length === 1 ? first : first.normalize();
  let end = start + first.length;
  const kind = kindOf(text);
  while (kind === "name" && end < source.length) {
    const written = characterAt(source, end);
    const letter = written.normalize();
    if (kindOf(letter) !== "name") break;
    text += letter;
    end += written.length;
  }
  return { kind, text, start, end, gap };
}

/** The lexemes from `start` on, closed by one of the kind `end`. */
export function scan(source: string, start = 0): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let gap: Gap = "line";
  let openBrackets = 0;
  for (let offset = start; offset < source.length; ) {
    if (" \t\n\r\v\f".includes(source[offset])) {
      if (source[offset] === "\n" && openBrackets === 0) gap = "line";
      else if (gap === "none") gap = "space";
      offset++;
      continue;
    }
    const lexeme = lexemeAt(source, offset, gap);
    if (lexeme.text === "(") openBrackets++;
    else if (lexeme.text === ")" && openBrackets > 0) openBrackets--;
    pace(lexemes.push(lexeme));
    offset = lexeme.end;
    gap = "none";
  }
  const end = lexemes.at(-1)?.end ?? start;
  lexemes.push({ kind: "end", text: "", start: end, end, gap: "line" });
  return lexemes;
}
