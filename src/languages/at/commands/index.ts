import type { Overload } from "../../../core/commands.js";
import type { Machine } from "../../../core/machine.js";
import {
  absolute,
  add,
  decrement,
  digitSum,
  divide,
  increment,
  multiply,
  subtract,
} from "../values/arithmetic.js";
import { divideByRest, lastItem, norm, product, subtractRest, sum } from "../values/folds.js";
import { anything, isTrue, nothing, num, string, type Vector, vector } from "../values/list.js";
import {
  absoluteAll,
  addVectors,
  decrementAll,
  digitSumAll,
  incrementAll,
  range,
  repeat,
  scale,
} from "../values/list-arithmetic.js";
import {
  afterNewline,
  itemsWriter,
  writeCharacter,
  writeDecimal,
  writeFraction,
  writeFractions,
  writeString,
} from "../values/print.js";
import { readAll, readCharacter, readCodePoint, readLine, readNumber } from "../values/read.js";
import { codePointsOf, encode, stringOf } from "../values/text.js";
import {
  type Implementation,
  type Instruction,
  instruction,
  literal,
  loop,
  never,
  overload,
} from "./define.js";

export function runShell(command: Vector, machine: Machine): number {
  return machine.shell(encode(codePointsOf(command)));
}

const DIGIT_NAMES = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

export const stringLiteral = literal(
  "{",
  "string",
  "the text up to the matching } or the end of the program",
  ["{a{b}c}", "a{b}c"],
);

export const numberLiteral = literal(
  "က",
  "literal",
  "a character from U+1000 to U+FFFF is the number of its code point less 4096",
  ["ၤ", "100"],
);

export const wholeInput = instruction(
  "Š",
  "input",
  [overload([], "read the rest of the input as a string", ["Š", "a\nb", "a\nb"], readAll)],
  { gives: "vector" },
);

function printNoNull(symbol: string): Overload<Implementation> {
  return overload([nothing], "print nothing", [`?${symbol}#+{}12`, "2"], () => null);
}

export const instructions: readonly Instruction[] = [
  ...DIGIT_NAMES.map((name, digit) =>
    literal(`${digit}`, name, `the number ${digit}`, [`${digit}`, `${digit}`], digit),
  ),
  numberLiteral,
  stringLiteral,
  literal("ħ", "hello", 'the string "Hello, World!"', ["ħ", "Hello, World!"], stringOf("Hello, World!")),

  instruction(
    "+",
    "add",
    [
      overload([num, num], "add", ["+/12/13", "5/6"], add),
      overload(
        [vector, vector],
        "add item by item, cycling the shorter vector",
        ["+{abcde}¨13", "bddff"],
        addVectors,
      ),
    ],
    { bulk: sum },
  ),
  instruction(
    "-",
    "subtract",
    [overload([num, num], "subtract the second from the first", ["-25", "-3"], subtract)],
    { bulk: subtractRest },
  ),
  instruction(
    "*",
    "multiply",
    [
      overload([num, num], "multiply", ["*67", "42"], multiply),
      overload([vector, num], "repeat the vector; the count is truncated", ["*{ab}3", "ababab"], repeat),
      overload([num, vector], "multiply each item by the number", ["*/12¨13", "[1/2 1]"], scale),
    ],
    { bulk: product },
  ),
  instruction(
    "/",
    "divide",
    [overload([num, num], "divide the first by the second, exactly", ["/68", "3/4"], divide)],
    { bulk: divideByRest },
  ),
  instruction("^", "increment", [overload([num], "add 1", ["^9", "10"], increment)], { bulk: incrementAll }),
  instruction("_", "decrement", [overload([num], "subtract 1", ["_0", "-1"], decrement)], {
    bulk: decrementAll,
  }),
  instruction(
    "|",
    "absolute",
    [
      overload([num], "absolute value", ["|-27", "5"], absolute),
      overload([vector], "norm: the square root of the sum of squares", ["|¨35", "5"], norm),
    ],
    { gives: "number", bulk: absoluteAll },
  ),
  instruction(
    "Σ",
    "sum",
    [
      overload([num], "sum of the decimal digits of a whole number", ["Σ*78", "11"], digitSum),
      overload([vector], "sum of the items", ["Σ¨15", "10"], sum),
      overload([nothing], "give NULL", ["Σ#+{}", "NULL"], () => null),
    ],
    { gives: "number", bulk: digitSumAll },
  ),
  instruction(
    "¨",
    "range",
    [
      overload(
        [num, num],
        "the integers from the first up to but not including the second",
        [",Ō¨25{}", "2 3 4"],
        range,
      ),
    ],
    { gives: "vector" },
  ),

  instruction(
    "#",
    "each",
    [
      overload([vector], "map the next instruction over a vector, or fold with it if it takes two operands", [
        "#*#^¨05",
        "120",
      ]),
    ],
    { form: "each" },
  ),
  instruction(
    ",",
    "then",
    [
      overload(
        [anything, anything],
        "evaluate the first, then give the second",
        [",Ō12", "12"],
        (_, second) => second,
      ),
    ],
    { form: "sequence", bulk: lastItem },
  ),
  instruction(
    "?",
    "if",
    [
      overload([anything, anything, anything], "if the first is true evaluate the second, else the third", [
        "?0{yes}{no}",
        "no",
      ]),
    ],
    { form: "branch" },
  ),
  loop("¤", "forever", "repeat forever", ["¤ōč", "cat", "cat"], never),
  loop("§", "until", "repeat until the value is true, and give it", ["§ň", "7", "0 0 7 8"], isTrue),
  loop(
    "¶",
    "while",
    "repeat while the value is true, and give the false one",
    ["¶ōš", "ab", "a\nb\n\nc"],
    (value) => !isTrue(value),
  ),
  instruction("@", "eval", [overload([string], "evaluate the string as @ code", ["@{*67}", "42"])], {
    form: "eval",
  }),
  instruction(
    "$",
    "shell",
    [overload([string], "run a shell command and give its exit status", ["$ {exit 3}", "3"], runShell)],
    { gives: "number" },
  ),

  instruction("č", "codepoint", [
    overload(
      [],
      "read a character's code point; at the end of input, end the program",
      ["č", "97", "a"],
      readCodePoint,
    ),
  ]),
  instruction(
    "Č",
    "character",
    [overload([], "read a character as a string", ["Č", "a", "ab"], readCharacter)],
    { gives: "vector" },
  ),
  instruction(
    "š",
    "line",
    [overload([], "read a line, without its line end", ["š", "a", "a\nb"], readLine)],
    { gives: "vector" },
  ),
  wholeInput,
  instruction("ň", "number", [
    overload([], "read an integer, decimal or fraction", ["+ňň", "-1/4", "0.5 -3/4"], readNumber),
  ]),

  instruction(
    "ō",
    "write",
    [
      overload(
        [num],
        "print the character with this code point, rounded down",
        ["ō*89", "H72"],
        writeCharacter,
      ),
      overload([vector], "print as text", ["ō{hi}", "hihi"], writeString),
      printNoNull("ō"),
    ],
    { bulk: writeString },
  ),
  instruction(
    "Ō",
    "print",
    [
      overload([num], "print as an integer or fraction", [",Ō/26{}", "1/3"], writeFraction),
      overload(
        [vector],
        "print the items as fractions, with spaces between",
        [",Ō{ab}{}", "97 98"],
        writeFractions,
      ),
      printNoNull("Ō"),
    ],
    { bulk: itemsWriter(writeFraction, "") },
  ),
  instruction(
    "Ő",
    "decimal",
    [
      overload([num], "print as a decimal", [",Ő/18{}", "0.125"], writeDecimal),
      overload(
        [vector],
        "print the items as decimals, with spaces between",
        [",Ő¨13{}", "1.0 2.0"],
        itemsWriter(writeDecimal, " "),
      ),
      printNoNull("Ő"),
    ],
    { bulk: itemsWriter(writeDecimal, "") },
  ),
  instruction(
    "\\",
    "newline",
    [overload([anything], "print a newline, then evaluate the operand", [",Ō1\\2", "1\n2"], afterNewline)],
    { form: "newline", bulk: itemsWriter(afterNewline, "") },
  ),
];
