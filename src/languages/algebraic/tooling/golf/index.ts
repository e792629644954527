import type { Golfing } from "../../../../core/golfing/index.js";

export const golfing: Golfing = { rewrites: () => [] };
