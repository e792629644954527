import type { Golfing } from "../../../../core/golfing/index.js";
import { guessesBy, rewritesBy } from "../../../../stack/tooling/golf/changes.js";
import { printersOf } from "./literals.js";
import { rewriter } from "./rewrites.js";
import { JaglWorkbench } from "./workbench.js";

export const golfing: Golfing = {
  rewrites: (code, context) => rewritesBy(rewriter, code, context),
  guesses: (code, context) => guessesBy(rewriter, code, context),
  printers: printersOf,
  stacks: {
    alphabet: [
      "every function but `R`, `h`, the loops `u` and `w`, and `~` on a string",
      "the integers from -99 to 999, `1e3` to `9e9`, `0.` to `9.`, `.1` to `.9`, `()`, and an array of one digit",
      "a string of one of up to 20 characters, not digits, that at least half of the cases have",
      "each shorthand with one such function, where it runs that function; a block of one such function or a digit",
      "`/` and `%` with a block of a digit or `d`, and then one of `+-*/%^<>=`",
    ],
    open: (original) => new JaglWorkbench(original),
  },
};
