// Apart from `Language` and each index, so that only what golfs has to load it.

import type { Golfing } from "../core/golfing/index.js";
import { golfing as algebraic } from "./algebraic/tooling/golf/index.js";
import { golfing as at } from "./at/tooling/golf/index.js";
import type { LanguageId } from "./catalog.js";
import { golfing as dotat } from "./dotat/tooling/golf/index.js";
import { golfing as fynyl } from "./fynyl/tooling/golf/index.js";
import { golfing as jagl } from "./jagl/tooling/golf/index.js";

export function getGolfing(id: LanguageId): Golfing {
  return { at, algebraic, dotat, fynyl, jagl }[id];
}
