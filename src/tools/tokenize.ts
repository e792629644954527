import type { Token } from "../core/language.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";

/** The tokens of any text, for highlighting; offsets are into the text as given. */
export function tokenize(code: string, options: { language: LanguageId }): Token[] {
  return getLanguage(options.language).tokenize(code);
}
