import { type AlgebraicCommand, conditional, PRECEDENCE, returning } from "./define.js";

export const controlCommands: readonly AlgebraicCommand[] = [
  conditional(
    "&",
    "and",
    { precedence: PRECEDENCE.and, associativity: "left", phrase: "if that is not 0:", skipsWhen: "zero" },
    "0 if the left side is zero, else the right side",
    ["5 & 9", "9"],
  ),
  conditional(
    "|",
    "or",
    { precedence: PRECEDENCE.or, associativity: "left", phrase: "if that is 0:", skipsWhen: "not zero" },
    "the left side unless it is zero, else the right side",
    ["0 | 9", "9"],
  ),
  returning(
    "$",
    "return",
    { precedence: PRECEDENCE.return, phrase: "return" },
    "leaves the body with the value of all to its right",
    ["F(x) = { x & $1 2 }\nF(5)", "1"],
  ),
];
