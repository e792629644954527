import type { Golfing } from "../../../../core/golfing/index.js";
import { approach } from "./approach.js";

export const golfing: Golfing = {
  rewrites: () => [],
  expressions: { alphabet: [], approach, windows: () => [] },
};
