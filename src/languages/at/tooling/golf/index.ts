import type { Golfing } from "../../../../core/golfing/index.js";
import { approach } from "./approach.js";
import { guesses, rewrites } from "./rewrites.js";
import { windows } from "./windows.js";

const alphabet = [
  "every command but `$`, `@` and the loops, also under `#`",
  "`§`, `¶` and `@` directly on a command that reads",
  "the digits, `ħ`, `{}` and the number characters up to 127",
  "operands left out at the end, unless the input is numbers",
];

export const golfing: Golfing = { rewrites, guesses, expressions: { alphabet, approach, windows } };
