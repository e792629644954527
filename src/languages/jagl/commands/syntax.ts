import { type CommandDoc, command, type Example, type OverloadDoc } from "../../../core/commands.js";
import { commands } from "./index.js";

const form = (summary: string, example: Example): OverloadDoc => ({ operands: [], summary, example });

export const NUMBER_SYMBOL = "0-9";

/** Only the order in which the help names the commands with shorthand; any others follow. */
const HELP_ORDER = "f o r z u w F / %".split(" ");

function symbolsWithShorthand(): string {
  const symbols = commands.filter(({ hasShorthand }) => hasShorthand).map(({ symbol }) => symbol);
  return [...new Set([...HELP_ORDER.filter((symbol) => symbols.includes(symbol)), ...symbols])].join(" ");
}

/** What is written but is no command. */
export const syntaxForms: readonly CommandDoc[] = [
  command(NUMBER_SYMBOL, "number", [
    form("a decimal number; a point makes it a float", ["12 -.4 2.#", "12 -0.4 2.0"]),
    form("times a power of ten", ["1e6 2.5e2#", "1000000 250.0"]),
    form("an octal number ends in o", ["70oP", "56"]),
    form("a hexadecimal number, in capitals, ends in x", ["8FxP", "143"]),
  ]),
  command('"', "string", [form("an array of code points, taken as written", ['"a\\n"P', "(97 92 110)"])]),
  command("'", "escaped string", [
    form("an array of code points, with backslash escapes", ["'a\\n'P", "(97 10)"]),
  ]),
  command("(", "array", [form("an array; its items are not evaluated", ["(1 2+(3))P", "(1 2 + (3))"])]),
  command("{", "block", [form("code to run later", ["{2 4+}~P", "6"])]),
  command("+o", "shorthand", [
    form(`a function directly before one of ${symbolsWithShorthand()} is a block of that function`, [
      "(1 2 3)+oP",
      "6",
    ]),
  ]),
];
