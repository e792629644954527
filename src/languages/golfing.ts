// Apart from `Language` and the registry, so that only what golfs has to load it.

import type { Golfing } from "../core/golfing/index.js";
import { golfing as algebraic } from "./algebraic/index.js";
import { golfing as at } from "./at/index.js";
import type { LanguageId } from "./catalog.js";
import { golfing as dotat } from "./dotat/index.js";
import { golfing as fynyl } from "./fynyl/index.js";
import { golfing as jagl } from "./jagl/index.js";

export function getGolfing(id: LanguageId): Golfing {
  return { at, algebraic, dotat, fynyl, jagl }[id];
}
