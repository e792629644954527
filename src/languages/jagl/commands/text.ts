import { command } from "../../../core/commands.js";
import { collectText, spellFull, spellRoughlyTo, spellTo } from "../values/print.js";
import {
  codePointOf,
  digitValue,
  everyItem,
  isAlphanumeric,
  isDigit,
  isSpace,
  numberText,
  readNumber,
} from "../values/text.js";
import type { Value } from "../values/value.js";
import {
  any,
  array,
  bit,
  consume,
  givesArray,
  givesNumber,
  type JaglCommand,
  num,
  overload,
} from "./define.js";
import { printText, readLine } from "./input-output.js";

function characterTest(
  symbol: string,
  name: string,
  noun: string,
  sample: string,
  test: (value: Value) => boolean,
): JaglCommand {
  return command(symbol, name, [
    overload(
      [num],
      `is the character ${noun}?`,
      [`${sample.charCodeAt(0)}${symbol}P`, "1"],
      (character) => bit(test(character)),
      givesNumber,
    ),
    overload(
      [array],
      `is every character ${noun}? 0 for an empty string`,
      [`"${sample}"${symbol}P`, "1"],
      (text) => bit(text.length > 0 && everyItem(text, test)),
      givesNumber,
    ),
  ]);
}

export const roughSpelling = overload(
  [any],
  "its rough spelling, as a string",
  ["{2+}sp", "[2, +]"],
  (value) => collectText((sink) => spellRoughlyTo(sink, value)),
  givesArray,
);

export const textCommands: JaglCommand[] = [
  command("p", "print text", [
    consume([array], "print as text", ['"Hi"p', "Hi"], printText),
    consume([num], "print as a character", ["955p", "λ"], (character, { machine }) =>
      machine.output.writeCodePoint(codePointOf(character)),
    ),
    consume([any], "print its rough spelling", ["{2+}p", "[2, +]"], (value, { machine }) =>
      spellRoughlyTo(machine.output, value),
    ),
  ]),
  command("P", "print value", [
    consume([any], "print as a literal", ['"Hi"P', "(72 105)"], (value, { machine }) =>
      spellTo(machine.output, value),
    ),
  ]),
  command("t", "read character", [
    overload(
      [],
      "read a character; -1 at the end of input",
      ["tt#", "97 -1", "a"],
      ({ machine }) => machine.input.readCodePoint(),
      givesNumber,
    ),
  ]),
  command("T", "read line", [
    overload([], "read a line; empty at the end of input", ["TCp", "cba", "abc\n"], readLine, givesArray),
  ]),
  command("k", "space", [overload([], "push 32, a space", ["1Pkp2P", "1 2"], () => 32, givesNumber)]),
  command("K", "newline", [overload([], "push 10, a newline", ["KP", "10"], () => 10, givesNumber)]),
  command("g", "number to string", [
    overload([num], "convert to a string", ["1. 3/gp", "0.3333333333333333"], numberText, givesArray),
  ]),
  command("s", "to string", [
    overload(
      [array],
      "its literal, as a string",
      ["(1 2)sp", "(1 2)"],
      (list) => collectText((sink) => spellTo(sink, list, spellFull)),
      givesArray,
    ),
    roughSpelling,
  ]),
  command("i", "parse number", [
    overload([array], "convert the string to a number, if it is one", ['"-12"i[P', "-11"], readNumber),
    overload([num], "the value of a digit character", ["55iP", "7"], digitValue, givesNumber),
  ]),
  characterTest("M", "is numeric", "a digit", "42", isDigit),
  characterTest("I", "is digit", "a digit", "42", isDigit),
  characterTest("N", "is alphanumeric", "an ASCII letter or digit", "a1", isAlphanumeric),
  characterTest("O", "is white space", "white space", "  ", isSpace),
];
