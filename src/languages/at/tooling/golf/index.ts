import type { Golfing } from "../../../../core/golfing/index.js";
import { approach } from "./approach.js";
import { guesses, rewrites } from "./rewrites.js";
import { windows } from "./windows.js";

const alphabet = [
  "every command that computes or reads, `?` and `,`, and `#` with each",
  "`§`, `¶` and `@` directly on a command that reads",
  "the digits, `ħ`, `{}` and the number characters up to 127",
  "operands left out at the end, unless the input is numbers",
  "the commands that print, unless both input and output are numbers",
];

export const golfing: Golfing = { rewrites, guesses, expressions: { alphabet, approach, windows } };
