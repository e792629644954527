import { check, type Finding, type LanguageId, normalizeText, type Token, tokenize } from "pentaglot";
import type { Numbers } from "../number-characters.js";
import { byPart, type Part } from "../parts.js";
import type { Workspace } from "../workspace.js";

export interface Analysis {
  /** Each part's text is what was analysed, which may have changed since. */
  readonly parts: Record<Part, { readonly text: string; readonly tokens: Token[] }>;
  readonly findings: Finding[];
  readonly numbers: Numbers;
}

const MAX_FINDINGS = 200;

/** Those characters of the text that would be numbers on their own. */
function numbersIn(text: string, language: LanguageId): Numbers {
  const numbers = new Map<string, number>();
  for (const character of new Set(text)) {
    const value = tokenize(character, { language })[0]?.value;
    if (value !== undefined) numbers.set(character, value);
  }
  return numbers;
}

/** The characters of the programs that could be numbers, and the values of those that are. */
export function numbersOf(
  programs: readonly string[],
  language: LanguageId,
): { possible: Numbers; used: Set<number> } {
  const values = programs.flatMap((code) => tokenize(code, { language }).flatMap(({ value }) => value ?? []));
  return { possible: numbersIn(programs.join(""), language), used: new Set(values) };
}

export function analyse(workspace: Workspace): Analysis {
  const { code, language, original, header = "", footer = "" } = workspace;
  return {
    parts: byPart((part) => {
      const text = workspace[part] ?? "";
      return { text, tokens: tokenize(normalizeText(text), { language }) };
    }),
    findings: check(code, { language, original, header, footer }).findings.slice(0, MAX_FINDINGS),
    numbers: numbersIn(header + code + footer, language),
  };
}
