import { type CommandDoc, command, type Example } from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import type { StackCommand } from "../../../stack/commands/define.js";
import { any, onStack } from "./define.js";

function form(
  symbol: string,
  name: string,
  summary: string,
  example: Example,
  operands = [] as (typeof any)[],
): CommandDoc {
  return { symbol, name, overloads: [{ operands, summary, example }] };
}

/** Entries for what the parser and the state carry out themselves. */
export const syntaxForms: CommandDoc[] = [
  form("0-9", "number", "push an integer; a leading _ makes it negative", ["12 _5", "12\n_5"]),
  form('"', "string", 'push a string; "" stands for a quote', ['"a""b"o', 'a"b']),
  form("'", "character literal", "push the next character as a string", ["'a", '"a"']),
  form("`", "code point", "push the code point of the next character", ["`a", "97"]),
  form("{", "block", "push a block: the code up to the matching }", ["{1 2+}", "{1 2+}"]),
  form("}", "end block", "end the block", ["{}", "{}"]),
  form("@", "block of one", "push a block of the next token", ["3@]!", "4"]),
  form("#", "block of two", "push a block of the next two tokens", ["3#d*!", "9"]),
  form("&", "assign", "make the next token a variable with this value", ["5&a a a*", "25"], [any]),
  form(".&", "define", "make the next token a function that runs this block", ["{d*}.&q 3q", "9"], [any]),
  form("A", "alphabet", "a variable that starts as the capital letters", ["As", "26"]),
  form("h", "empty string", "a variable that starts as the empty string", ["h", '""']),
  form("H", "space", "a variable that starts as a space", ["H", '" "']),
];

/** They mark an instruction as an assignment. */
export const assign: StackCommand = command("&", "assign", []);
export const define: StackCommand = command(".&", "define", []);

function failNotOpen(): never {
  throw runtimeError("no array is open", ") needs a ( before it in the same block");
}

export const brackets: StackCommand[] = [
  command("(", "begin array", [
    onStack([], "begin an array, on a fresh stack", ["9(1 2+ 4)", "9\n(3 4)"], (state) => state.openArray()),
  ]),
  command(")", "end array", [
    onStack([], "end the array: push what is on its stack", ["(1(2))", "(1 (2))"], (state) => {
      if (!state.closeArray()) failNotOpen();
    }),
  ]),
];

export const unclosedArray: StackCommand = command("(", "begin array", [
  onStack([], "begin a fresh stack that no ) ends", ["1(2", "2"], (state) => state.replaceStack([])),
]);

/** A form that is wrong, but fails only if it is reached and its name has not been taken over. */
function failing(symbol: string, fail: () => never): StackCommand {
  return command(symbol, "error", [onStack([], "fail", [symbol, ""], fail)]);
}

export const unopenedArray = failing(")", failNotOpen);

export const missingBlock = failing("m", () => {
  throw runtimeError("the meta has nothing to run", "a token or a block must follow it");
});

export const missingCharacter = failing("`", () => {
  throw runtimeError("` has no character", "a character must follow it on the same line");
});
