import { stringOf } from "../values/text.js";
import { type AtCommand, constant, numeral, quote } from "./define.js";

const DIGIT_NAMES = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

export const syntaxCommands: readonly AtCommand[] = [
  ...DIGIT_NAMES.map((name, digit) =>
    constant(`${digit}`, name, `the number ${digit}`, [`${digit}`, `${digit}`], digit),
  ),
  numeral(
    "က",
    "literal",
    "a character from U+1000 to U+FFFF is the number of its code point less 4096",
    ["ၤ", "100"],
    0xffff,
  ),
  quote("{", "string", "the text up to the matching } or the end of the program", ["{a{b}c}", "a{b}c"], "}"),
  constant("ħ", "hello", 'the string "Hello, World!"', ["ħ", "Hello, World!"], stringOf("Hello, World!")),
];
