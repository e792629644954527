import type { Golfing } from "../../../../core/golfing/index.js";
import { guessesBy, rewritesBy } from "../../../../stack/tooling/golf/changes.js";
import { printersOf } from "./literals.js";
import { rewriter } from "./rewrites.js";
import { FynylWorkbench } from "./workbench.js";

export const golfing: Golfing = {
  rewrites: (code, context) => rewritesBy(rewriter, code, context),
  guesses: (code, context) => guessesBy(rewriter, code, context),
  printers: printersOf,
  stacks: {
    alphabet: [
      "every command but the random, file and exit ones, the loops `w`, `W` and `L`, and those that take a string for code",
      "the integers from -99 to 999, `A`, `h`, `H`, `()`, an array of one digit, and the header's names",
      "`'` with each of up to 20 characters, not digits, that at least half of the cases have",
      "each meta on an array, with one such command, a digit, `A`, `h` or `H`; `@…*` and `@…?` with one such command",
      "`m#` with a digit or `d`, and then one of `+-*/%^<>=`",
    ],
    open: () => new FynylWorkbench(),
  },
};
