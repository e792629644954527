import type { Engine } from "../core/language.js";
import type { LanguageId } from "../languages/catalog.js";

/** The registry, loaded one engine at a time so that a run starts sooner. */
const loaders: Record<LanguageId, () => Promise<{ engine: Engine }>> = {
  at: () => import("../languages/at/engine.js"),
  algebraic: () => import("../languages/algebraic/engine.js"),
  dotat: () => import("../languages/dotat/engine.js"),
  fynyl: () => import("../languages/fynyl/engine.js"),
  jagl: () => import("../languages/jagl/engine.js"),
};

export async function loadEngine(id: LanguageId): Promise<Engine> {
  return (await loaders[id]()).engine;
}
