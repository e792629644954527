import { stringOf } from "../values/text.js";
import { type AtCommand, constant, numeral, quote } from "./define.js";

const DIGIT_NAMES = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];

const FIRST_NUMERAL = 0x1000;
const LAST_NUMERAL = 0xffff;
/** Surrogates are no characters. */
const GAP = { first: 0xd800 - FIRST_NUMERAL, last: 0xdfff - FIRST_NUMERAL };
const LARGEST = BigInt(LAST_NUMERAL - FIRST_NUMERAL);

/** One character if there is one, and else an expression: digits in the base of the largest character. */
function spellInteger(value: bigint): string {
  if (value < 0n) return value >= -1n ? "_0" : `-0${spellInteger(-value)}`;
  if (value <= 9n) return `${value}`;
  if (value > LARGEST) {
    const [high, low] = [value / LARGEST, value % LARGEST];
    const product = high === 1n ? spellInteger(LARGEST) : `*${spellInteger(high)}${spellInteger(LARGEST)}`;
    return low === 0n ? product : `+${product}${spellInteger(low)}`;
  }
  if (value < GAP.first || value > GAP.last) return String.fromCharCode(FIRST_NUMERAL + Number(value));
  return `${value % 2n === 0n ? "" : "^"}*2${spellInteger(value / 2n)}`;
}

export const syntaxCommands: readonly AtCommand[] = [
  ...DIGIT_NAMES.map((name, digit) =>
    constant(`${digit}`, name, "digit", [`${digit}`, `the number ${digit}`], [`${digit}`, `${digit}`], digit),
  ),
  numeral(
    "က",
    "literal",
    "number integer constant big",
    ["number", "a character from U+1000 to U+FFFF is the number of its code point less 4096"],
    ["ၤ", "100"],
    LAST_NUMERAL,
    { spellInteger },
  ),
  quote(
    "{",
    "string",
    "text quote vector list array",
    ["string", "the text up to the matching } or the end of the program"],
    ["{a{b}c}", "a{b}c"],
    "}",
  ),
  constant(
    "ħ",
    "hello",
    "world greeting",
    ['"Hello, World!"', 'the string "Hello, World!"'],
    ["ħ", "Hello, World!"],
    stringOf("Hello, World!"),
  ),
];
