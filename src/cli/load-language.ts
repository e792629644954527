import type { Language } from "../core/language.js";
import type { LanguageId } from "../languages/catalog.js";

/** The registry, loaded one engine at a time so that a run starts sooner. */
const loaders: Record<LanguageId, () => Promise<{ language: Language }>> = {
  at: () => import("../languages/at/index.js"),
  algebraic: () => import("../languages/algebraic/index.js"),
  dotat: () => import("../languages/dotat/index.js"),
  fynyl: () => import("../languages/fynyl/index.js"),
  jagl: () => import("../languages/jagl/index.js"),
};

export async function loadLanguage(id: LanguageId): Promise<Language> {
  return (await loaders[id]()).language;
}
