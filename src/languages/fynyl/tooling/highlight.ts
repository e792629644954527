import type { Token } from "../../../core/language.js";
import { commandFor, isCommand } from "../commands/index.js";
import { PRESETS } from "../run/environment.js";
import { type Lexeme, scan } from "../syntax/scan.js";

const BRACKETS = ["{", "}", "(", ")"];
const PREFIXES = ["@", "#", "&", ".&"];

export function symbolOfLiteral({ kind, text }: Lexeme): string {
  return kind === "number" ? "0-9" : text[0];
}

export function tokenize(source: string): Token[] {
  const lexemes = scan(source);
  const isAssigned = (index: number): boolean =>
    lexemes[index - 1]?.text === "&" || lexemes[index - 1]?.text === ".&";
  const names = new Set(lexemes.filter((_, index) => isAssigned(index)).map(({ text }) => text));
  return lexemes.flatMap((lexeme, index): Token[] => {
    const { kind, start, end, text } = lexeme;
    if (kind === "space") return [];
    if (isAssigned(index) || names.has(text)) return [{ kind: "name", start, end }];
    if (kind !== "word") {
      const isText = kind === "string" || kind === "character";
      return [{ kind: isText ? "string" : "number", start, end, symbol: symbolOfLiteral(lexeme) }];
    }
    const wordKind = kindOfWord(text);
    return [
      wordKind === "invalid" ? { kind: wordKind, start, end } : { kind: wordKind, start, end, symbol: text },
    ];
  });
}

function kindOfWord(text: string): Token["kind"] {
  if (BRACKETS.includes(text)) return "bracket";
  if (PREFIXES.includes(text)) return "control";
  if (PRESETS.some(([name]) => name === text)) return "name";
  if (!isCommand(text)) return "invalid";
  return commandFor(text).overloads.every(({ implementation }) => implementation.form === "control")
    ? "control"
    : "command";
}
