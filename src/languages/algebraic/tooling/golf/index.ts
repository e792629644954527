import type { Golfing } from "../../../../core/golfing/index.js";
import { approach } from "./approach.js";
import { guesses, rewrites } from "./rewrites.js";
import { windows } from "./windows.js";

const alphabet = [
  "a variable for each number of the input",
  "every integer and decimal",
  "`+ - * / % ** & |`, negation, brackets and implied multiplication",
];

export const golfing: Golfing = { rewrites, guesses, expressions: { alphabet, approach, windows } };
