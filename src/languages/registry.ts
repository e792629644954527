import type { Language } from "../core/language.js";
import { language as algebraic } from "./algebraic/index.js";
import { language as at } from "./at/index.js";
import { isLanguageId, type LanguageId, unknownLanguage } from "./catalog.js";
import { language as dotat } from "./dotat/index.js";
import { language as fynyl } from "./fynyl/index.js";
import { language as jagl } from "./jagl/index.js";

const languages: Readonly<Record<LanguageId, Language>> = { at, algebraic, dotat, fynyl, jagl };

export function getLanguage(id: LanguageId): Language {
  if (!isLanguageId(id)) throw new TypeError(unknownLanguage(id));
  return languages[id];
}
