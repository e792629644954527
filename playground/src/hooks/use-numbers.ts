import type { LanguageId } from "pentaglot";
import { analyst } from "../engine/client.js";
import { hasGlyph } from "../glyphs.js";
import { NO_NUMBERS, type Numbers } from "../number-characters.js";
import { useAnalyst } from "./use-analyst.js";

/** The characters to draw as values: those that the programs use as numbers, and others that would show as boxes. */
export function useNumbers(language: LanguageId, programs: readonly string[]): Numbers {
  const unusual = programs.filter((code) => /\P{ASCII}/u.test(code));
  async function ask(): Promise<Numbers> {
    if (unusual.length === 0) return NO_NUMBERS;
    const { possible, used } = await analyst.call((engine) => engine.numbersOf(unusual, language));
    return new Map([...possible].filter(([character, value]) => used.has(value) || !hasGlyph(character)));
  }
  return useAnalyst(ask, [language, unusual.join("\n")]) ?? NO_NUMBERS;
}
