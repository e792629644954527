import { runtimeError } from "../../../core/errors.js";
import { ARRAY, BLOCK } from "../values/value.js";
import {
  type Assignable,
  block,
  command,
  type Entry,
  type FynylCommand,
  givesArray,
  onStack,
  overload,
  syntaxForm,
} from "./define.js";

export function integerLiteral(value: number | bigint): string {
  return value < 0 ? `_${-value}` : `${value}`;
}

/** By the kind of lexeme. */
export const literals = {
  number: syntaxForm(
    "0-9",
    "number",
    "integer digit literal constant negative",
    ["number", "push an integer; a leading _ makes it negative"],
    ["12 _5", "12\n_5"],
    { insertion: ["0"], spellInteger: integerLiteral },
  ),
  string: syntaxForm(
    '"',
    "string",
    "text quote literal",
    ["string", 'push a string; "" stands for a quote'],
    ['"a""b"o', 'a"b'],
    { insertion: ['"', '"'] },
  ),
  character: syntaxForm(
    "'",
    "character literal",
    "char letter quote",
    ["character", "push the next character as a string"],
    ["'a", '"a"'],
  ),
  codePoint: syntaxForm(
    "`",
    "code point",
    "ord ascii charcode unicode",
    ["code point", "push the code point of the next character"],
    ["`a", "97"],
  ),
};

function failNotOpen(): never {
  throw runtimeError("no array is open", ") needs a ( before it in the same block");
}

export const syntaxCommands: Entry[] = [
  syntaxForm(
    "{",
    "block",
    "lambda function closure quotation brace",
    ["block", "push a block: the code up to the matching }"],
    ["{1 2+}", "{1 2+}"],
    {
      bracket: "opensBlock",
      insertion: ["{", "}"],
    },
  ),
  syntaxForm("}", "end block", "close brace", ["end", "end the block"], ["{}", "{}"], {
    bracket: "closesBlock",
  }),
  syntaxForm(
    "@",
    "block of one",
    "lambda quote shorthand",
    ["block of one", "push a block of the next token"],
    ["3@]!", "4"],
    { reach: 1 },
  ),
  syntaxForm(
    "#",
    "block of two",
    "lambda quote shorthand",
    ["block of two", "push a block of the next two tokens"],
    ["3#d*!", "9"],
    { reach: 2 },
  ),
  syntaxForm(
    "&",
    "assign",
    "variable var set store let save",
    ["store in", "make the next token a variable with this value"],
    ["5&a a a*", "25"],
    {
      reach: 1,
      assigns: "variable",
    },
  ),
  syntaxForm(
    ".&",
    "define",
    "function def procedure subroutine recursion",
    ["define", "make the next token a function that runs this block"],
    ["{d*}.&q 3q", "9"],
    {
      reach: 1,
      assigns: "function",
    },
  ),
  syntaxForm(
    "A",
    "alphabet",
    "letters uppercase capitals abc",
    ["the alphabet", "a variable that starts as the capital letters"],
    ["As", "26"],
    {
      preset: "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
    },
  ),
  syntaxForm(
    "h",
    "empty string",
    "blank",
    ["the empty string", "a variable that starts as the empty string"],
    ["h", '""'],
    { preset: "" },
  ),
  syntaxForm(
    "H",
    "space",
    "blank whitespace",
    ["a space", "a variable that starts as a space"],
    ["H", '" "'],
    { preset: " " },
  ),
  command(
    "(",
    "begin array",
    "list vector literal open bracket",
    [
      onStack(
        [],
        ["begin an array", "begin an array, on a fresh stack"],
        ["9(1 2+ 4)", "9\n(3 4)"],
        (state) => state.openArray(),
      ),
    ],
    { bracket: "opensArray", insertion: ["(", ")"] },
  ),
  command(
    ")",
    "end array",
    "list close bracket",
    [
      onStack(
        [],
        ["end the array", "end the array: push what is on its stack"],
        ["(1(2))", "(1 (2))"],
        (state) => {
          if (!state.closeArray()) failNotOpen();
        },
        givesArray,
      ),
    ],
    { bracket: "closesArray", leaves: ARRAY },
  ),
];

// The commands below are in no table. Lowering puts them where the source has no command of its own to run.

export const assignments: Readonly<Record<Assignable, FynylCommand>> = {
  variable: command("&", "assign", "", [], { assigns: "variable" }),
  function: command(".&", "define", "", [], { assigns: "function" }),
};

export const unclosedArray: FynylCommand = command("(", "begin array", "", [
  onStack([], ["start a new stack", "begin a fresh stack that no ) ends"], ["1(2", "2"], (state) =>
    state.replaceStack([]),
  ),
]);

/** Follows a block of evaluated code that must not equal the one that another evaluation pushes. */
export const renewBlock: FynylCommand = command("{", "block", "", [
  overload([block], ["block", "a new block of the same code"], ["{1}", "{1}"], (shared) => shared.twin(), {
    returns: BLOCK,
  }),
]);

/** A form that is wrong, but fails only if it is reached and its name has not been taken over. */
function failing(symbol: string, fail: () => never): FynylCommand {
  return command(symbol, "error", "", [onStack([], "fail", [symbol, ""], fail)]);
}

export const unopenedArray = failing(")", failNotOpen);

export const missingBlock = failing("m", () => {
  throw runtimeError("the meta has nothing to run", "a token or a block must follow it");
});

export const missingCharacter = failing("`", () => {
  throw runtimeError("` has no character", "a character must follow it on the same line");
});
