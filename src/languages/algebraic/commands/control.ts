import { type AlgebraicCommand, conditional, PRECEDENCE, returning } from "./define.js";

export const controlCommands: readonly AlgebraicCommand[] = [
  conditional(
    "&",
    "and",
    "if then conditional both logical &&",
    { precedence: PRECEDENCE.and, associativity: "left", skipsWhen: "zero" },
    ["if not 0, then", "0 if the left side is zero, else the right side"],
    ["5 & 9", "9"],
  ),
  conditional(
    "|",
    "or",
    "else otherwise conditional either default logical ||",
    { precedence: PRECEDENCE.or, associativity: "left", skipsWhen: "not zero" },
    ["if 0, then", "the left side unless it is zero, else the right side"],
    ["0 | 9", "9"],
  ),
  returning(
    "$",
    "return",
    "exit leave break result",
    { precedence: PRECEDENCE.return },
    ["return", "leaves the body with the value of all to its right"],
    ["F(x) = { x & $1 2 }\nF(5)", "1"],
  ),
];
