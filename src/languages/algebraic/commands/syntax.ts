import { usage } from "../../../core/commands.js";
import { type Syntax, syntax, value } from "./define.js";

export const assignment = usage(
  [value],
  ["set", "sets the parameter of that name, else the global variable"],
  ["n = 6\nn * 7", "42"],
);

export const equals = syntax(
  "=",
  "define",
  "assign assignment set let store def function",
  { spellings: ["="], highlight: "control" },
  [
    assignment,
    usage(
      [{ name: "body" }],
      ["define", "defines a function or a custom operator"],
      ["F(x) = x + 1\nF(2)", "3"],
    ),
  ],
);

export const brackets = syntax(
  "(",
  "brackets",
  "parentheses parens group precedence",
  { spellings: ["(", ")"], highlight: "bracket", insertion: ["(", ")"] },
  [usage([value], ["group", "groups an expression"], ["(1 + 2) * 3", "9"])],
);

export const braces = syntax(
  "{",
  "body",
  "block braces statements sequence print output",
  { spellings: ["{", "}"], highlight: "bracket", insertion: ["{", "}"] },
  [
    usage(
      [],
      ["statements", "statements in turn: the last is returned, and the others print"],
      ["F() = { 1 2 }\nF() * 5", "1\n10"],
    ),
  ],
);

export const numeral = syntax(
  "0",
  "number",
  "integer float double decimal digit literal constant",
  { spellings: [], highlight: "number", spellInteger: String },
  [usage([], ["number", "an integer, or with a decimal point a double"], ["2.50", "2.5"])],
);

export const variable = syntax(
  "x",
  "variable",
  "input read stdin var parameter argument name",
  { spellings: [], highlight: "name" },
  [
    usage(
      [],
      ["variable", "a lower-case letter; at the top level it is read from input if it has no value"],
      ["b - a", "7", "10 3"],
    ),
  ],
);

export const functionAsValue = usage(
  [],
  ["the function", "without brackets, the function as a value"],
  ["D(x) = 2x\nTWICE(f, x) = f(f(x))\nTWICE(D, 5)", "20"],
);

export const functionName = syntax(
  "F",
  "function",
  "call apply invoke recursion loop repeat lambda",
  { spellings: [], highlight: "name", insertion: ["F(", ")"] },
  [
    usage([], ["call", "calls a function, whose name is in capitals"], ["SUM(x, y) = x + y\nSUM(1, 2)", "3"]),
    functionAsValue,
  ],
);

export const customOperator = syntax(
  "~",
  "custom operator",
  "infix prefix postfix overload symbol",
  { spellings: [], highlight: "command" },
  [
    usage(
      [],
      ["apply", "applies an operator that the program defines, with any symbols"],
      ["a ~ b = (a + b) / 2\n4 ~ 6", "5"],
    ),
  ],
);

export const syntaxCommands: readonly Syntax[] = [
  equals,
  brackets,
  braces,
  numeral,
  variable,
  functionName,
  customOperator,
];
