import type { Engine, Language } from "../core/language.js";
import type { LanguageId } from "../languages/catalog.js";

/** The registry, loaded one engine at a time so that a run starts sooner. */
const engines: Record<LanguageId, () => Promise<{ engine: Engine }>> = {
  at: () => import("../languages/at/engine.js"),
  algebraic: () => import("../languages/algebraic/engine.js"),
  dotat: () => import("../languages/dotat/engine.js"),
  fynyl: () => import("../languages/fynyl/engine.js"),
  jagl: () => import("../languages/jagl/engine.js"),
};

const languages: Record<LanguageId, () => Promise<{ language: Language }>> = {
  at: () => import("../languages/at/index.js"),
  algebraic: () => import("../languages/algebraic/index.js"),
  dotat: () => import("../languages/dotat/index.js"),
  fynyl: () => import("../languages/fynyl/index.js"),
  jagl: () => import("../languages/jagl/index.js"),
};

export async function loadLanguage(id: LanguageId): Promise<Language> {
  return (await languages[id]()).language;
}

export async function loadEngine(id: LanguageId): Promise<Engine> {
  return (await engines[id]()).engine;
}
