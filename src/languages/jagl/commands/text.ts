import { collectText, spellFull, writeLiteral, writeRoughly } from "../values/print.js";
import {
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
  command,
  givesArray,
  givesNumber,
  type JaglCommand,
  number,
  overload,
} from "./define.js";

function characterTest(
  symbol: string,
  name: string,
  noun: string,
  sample: string,
  test: (value: Value) => boolean,
): JaglCommand {
  return command(symbol, name, [
    overload(
      [number],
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

export const textCommands: JaglCommand[] = [
  command("k", "space", [overload([], "push 32, a space", ["1Pkp2P", "1 2"], () => 32, givesNumber)]),
  command("K", "newline", [overload([], "push 10, a newline", ["KP", "10"], () => 10, givesNumber)]),
  command("g", "number to string", [
    overload([number], "convert to a string", ["1. 3/gp", "0.3333333333333333"], numberText, givesArray),
  ]),
  command("s", "to string", [
    overload(
      [array],
      "its literal, as a string",
      ["(1 2)sp", "(1 2)"],
      (list) => collectText((sink) => writeLiteral(sink, list, spellFull)),
      givesArray,
    ),
    overload(
      [any],
      "its rough spelling, as a string",
      ["{2+}sp", "[2, +]"],
      (value) => collectText((sink) => writeRoughly(sink, value)),
      givesArray,
    ),
  ]),
  command("i", "parse number", [
    overload([array], "convert the string to a number, if it is one", ['"-12"i[P', "-11"], readNumber),
    overload([number], "the value of a digit character", ["55iP", "7"], digitValue, givesNumber),
  ]),
  characterTest("M", "is numeric", "a digit", "42", isDigit),
  characterTest("I", "is digit", "a digit", "42", isDigit),
  characterTest("N", "is alphanumeric", "an ASCII letter or digit", "a1", isAlphanumeric),
  characterTest("O", "is white space", "white space", "  ", isSpace),
];
