import { type CommandDoc, type OverloadDoc, usage } from "../../../core/commands.js";
import { commands } from "./index.js";

function form(
  symbol: string,
  name: string,
  keywords: string,
  overloads: OverloadDoc[],
  traits: Pick<CommandDoc, "insertion" | "spellInteger">,
): CommandDoc {
  return { symbol, name, keywords, overloads, ...traits };
}

export const NUMBER_SYMBOL = "0-9";

/** Only the order in which the help names the commands with shorthand; any others follow. */
const HELP_ORDER = "f o r z u w F / %".split(" ");

function symbolsWithShorthand(): string {
  const symbols = commands.filter(({ hasShorthand }) => hasShorthand).map(({ symbol }) => symbol);
  return [...new Set([...HELP_ORDER.filter((symbol) => symbols.includes(symbol)), ...symbols])].join(" ");
}

/** What is written but is no command. */
export const syntaxForms: readonly CommandDoc[] = [
  form(
    NUMBER_SYMBOL,
    "number",
    "integer float digit literal constant negative hex octal",
    [
      usage([], ["number", "a decimal number; a point makes it a float"], ["12 -.4 2.#", "12 -0.4 2.0"]),
      usage([], ["number", "times a power of ten"], ["1e6 2.5e2#", "1000000 250.0"]),
      usage([], ["octal number", "an octal number ends in o"], ["70oP", "56"]),
      usage([], ["hexadecimal number", "a hexadecimal number, in capitals, ends in x"], ["8FxP", "143"]),
    ],
    { insertion: ["0"], spellInteger: String },
  ),
  form(
    '"',
    "string",
    "text quote literal",
    [usage([], ["string", "an array of code points, taken as written"], ['"a\\n"P', "(97 92 110)"])],
    { insertion: ['"', '"'] },
  ),
  form(
    "'",
    "escaped string",
    "text quote literal backslash",
    [usage([], ["string", "an array of code points, with backslash escapes"], ["'a\\n'P", "(97 10)"])],
    { insertion: ["'", "'"] },
  ),
  form(
    "(",
    "array",
    "list vector literal bracket",
    [usage([], ["array", "an array; its items are not evaluated"], ["(1 2+(3))P", "(1 2 + (3))"])],
    { insertion: ["(", ")"] },
  ),
  form(
    "{",
    "block",
    "lambda function closure quotation brace",
    [usage([], ["block", "code to run later"], ["{2 4+}~P", "6"])],
    { insertion: ["{", "}"] },
  ),
  form(
    "+o",
    "shorthand",
    "block implicit",
    [
      usage(
        [],
        [
          "shorthand block",
          `a function directly before one of ${symbolsWithShorthand()} is a block of that function`,
        ],
        ["(1 2 3)+oP", "6"],
      ),
    ],
    { insertion: [""] },
  ),
];
