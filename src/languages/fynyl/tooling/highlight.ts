import type { Token } from "../../../core/language.js";
import type { Entry } from "../commands/define.js";
import { scan } from "../syntax/scan.js";

export function highlight(source: string): Token[] {
  const lexemes = scan(source);
  const isAssigned = (index: number): boolean => lexemes[index - 1]?.entry?.assigns !== undefined;
  const names = new Set(lexemes.filter((_, index) => isAssigned(index)).map(({ text }) => text));
  return lexemes.flatMap(({ kind, start, end, text, entry }): Token[] => {
    if (kind === "space") return [];
    if (names.has(text)) return [{ kind: "name", start, end }];
    if (entry === undefined) return [{ kind: "invalid", start, end }];
    const { symbol } = entry;
    if (kind === "word") return [{ kind: kindOfWord(entry), start, end, symbol }];
    return [{ kind: kind === "string" || kind === "character" ? "string" : "number", start, end, symbol }];
  });
}

function kindOfWord(entry: Entry): Token["kind"] {
  if (entry.bracket !== undefined) return "bracket";
  if (entry.preset !== undefined) return "name";
  const isControl =
    entry.isSyntax || entry.overloads.every(({ implementation }) => implementation.form === "control");
  return isControl ? "control" : "command";
}
