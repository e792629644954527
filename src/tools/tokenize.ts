import type { Token } from "../core/language.js";
import { blankShebang, findShebang } from "../core/source.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";

/** The tokens of any text, for highlighting; offsets are into the text as given. */
export function tokenize(code: string, options: { language: LanguageId }): Token[] {
  const tokens = getLanguage(options.language).tokenize(blankShebang(code));
  const shebang = findShebang(code);
  return shebang ? [{ kind: "comment", start: 0, end: shebang.line.trimEnd().length }, ...tokens] : tokens;
}
