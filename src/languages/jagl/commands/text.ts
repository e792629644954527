import { isInClass, valueOfDigit } from "../compile/character-shortcuts.js";
import { collectText, spellFull, writeLiteral, writeRoughly } from "../values/print.js";
import {
  ALPHANUMERICS,
  belongsTo,
  type CharacterClass,
  DIGITS,
  digitValue,
  everyItem,
  numberText,
  readNumber,
  WHITE_SPACE,
} from "../values/text.js";
import { NUMBER, type Value } from "../values/value.js";
import {
  any,
  array,
  bit,
  command,
  givesNumber,
  givesNumbers,
  type JaglCommand,
  number,
  onIntegers,
  overload,
} from "./define.js";

function characterTest(
  symbol: string,
  name: string,
  keywords: string,
  noun: string,
  sample: string,
  ranges: CharacterClass,
): JaglCommand {
  const kind = name.replace("is ", "");
  const test = (value: Value): boolean => belongsTo(ranges, value);
  return command(symbol, name, keywords, [
    overload(
      [number],
      [`${kind}?`, `is the character ${noun}?`],
      [`${sample.charCodeAt(0)}${symbol}P`, "1"],
      (character) => bit(test(character)),
      onIntegers(isInClass(ranges)),
    ),
    overload(
      [array],
      [`all ${kind}?`, `is every character ${noun}? 0 for an empty string`],
      [`"${sample}"${symbol}P`, "1"],
      (text) => bit(text.length > 0 && everyItem(text, test)),
      givesNumber,
    ),
  ]);
}

export const textCommands: JaglCommand[] = [
  command("k", "space", "blank whitespace 32", [
    overload([], ["space", "push 32, a space"], ["1Pkp2P", "1 2"], () => 32, givesNumber),
  ]),
  command("K", "newline", "linefeed lf eol 10", [
    overload([], ["newline", "push 10, a newline"], ["KP", "10"], () => 10, givesNumber),
  ]),
  command(
    "g",
    "number to string",
    "str tostring itoa digits convert cast",
    [
      overload(
        [number],
        ["to string", "convert to a string"],
        ["1. 3/gp", "0.3333333333333333"],
        numberText,
        givesNumbers,
      ),
    ],
    { givesText: true },
  ),
  command(
    "s",
    "to string",
    "str tostring repr stringify convert cast",
    [
      overload(
        [array],
        ["to string", "its literal, as a string"],
        ["(1 2)sp", "(1 2)"],
        (list) => collectText((sink) => writeLiteral(sink, list, spellFull)),
        givesNumbers,
      ),
      overload(
        [any],
        ["to string", "its rough spelling, as a string"],
        ["{2+}sp", "[2, +]"],
        (value) => collectText((sink) => writeRoughly(sink, value)),
        givesNumbers,
      ),
    ],
    { givesText: true },
  ),
  command("i", "parse number", "int integer parseint atoi float convert cast", [
    overload(
      [array],
      ["to number", "convert the string to a number, if it is one"],
      ['"-12"i[P', "-11"],
      readNumber,
      { likely: { kinds: NUMBER } },
    ),
    overload(
      [number],
      ["digit's value", "the value of a digit character"],
      ["55iP", "7"],
      digitValue,
      onIntegers(valueOfDigit),
    ),
  ]),
  characterTest("M", "is numeric", "isnumeric isdigit", "a digit", "42", DIGITS),
  characterTest("I", "is digit", "isdigit isnumeric", "a digit", "42", DIGITS),
  characterTest(
    "N",
    "is alphanumeric",
    "isalnum isalpha letter",
    "an ASCII letter or digit",
    "a1",
    ALPHANUMERICS,
  ),
  characterTest("O", "is white space", "isspace whitespace blank", "white space", "  ", WHITE_SPACE),
];
