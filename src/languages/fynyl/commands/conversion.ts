import { Float } from "../../../numbers/float.js";
import { absolute } from "../../../numbers/integer.js";
import { toDouble, toRational, truncate } from "../../../numbers/real.js";
import { emitInterpolate } from "../compile/emit-gather.js";
import { List } from "../values/list.js";
import { toText } from "../values/print.js";
import { fromDigits, toDigits } from "../values/radix.js";
import { characterAt, characterOf, charactersOf } from "../values/text/characters.js";
import { interpolate } from "../values/text/format.js";
import { readFloat, readInteger, readRational } from "../values/text/read-number.js";
import { asCount, asReal, RATIONAL } from "../values/value.js";
import {
  any,
  array,
  block,
  command,
  type FynylCommand,
  givesArray,
  givesFloat,
  givesInteger,
  givesIntegers,
  givesNumber,
  givesString,
  givesStrings,
  integer,
  nil,
  nonNumber,
  number,
  onStack,
  overload,
  real,
  string,
} from "./define.js";

export const conversions: FynylCommand[] = [
  command(";", "to string", "str tostring stringify text convert cast", [
    overload([any], ["to string", "as a string"], ["(1 2);", '"[1, 2]"'], toText, givesString),
  ]),
  command("I", "to integer", "int parseint atoi parse number truncate trunc floor round convert cast", [
    overload(
      [number],
      ["truncate", "without its fraction"],
      ["_7g 2/I", "_3"],
      (value) => truncate(asReal(value)),
      givesInteger,
    ),
    overload(
      [string],
      ["to integer", "the integer that it starts with, or 0"],
      ['"12abc"I', "12"],
      readInteger,
      givesInteger,
    ),
    overload([nil], ["nil to 0", "0"], ["I", "0"], () => 0, givesInteger),
  ]),
  command("g", "to float", "double decimal parsefloat parse number convert cast", [
    overload(
      [number],
      ["to float", "as a float"],
      ["3g", "3.0"],
      (value) => new Float(toDouble(asReal(value))),
      {
        ...givesFloat,
        isFoldable: true,
      },
    ),
    overload(
      [string],
      ["to float", "the float that it starts with, or 0.0"],
      ['"2.5e1"g', "25.0"],
      (text) => new Float(readFloat(text)),
      givesFloat,
    ),
    overload([nil], ["nil to 0.0", "0.0"], ["g", "0.0"], () => new Float(0), givesFloat),
  ]),
  command("G", "to rational", "fraction ratio exact convert cast", [
    overload(
      [number],
      ["to fraction", "as an exact fraction"],
      ["7G 2/", "7/2"],
      (value) => toRational(asReal(value)),
      {
        returns: RATIONAL,
        isFoldable: true,
      },
    ),
    overload(
      [string],
      ["to fraction", "the fraction or decimal that it starts with, or 0/1"],
      ['"0.75"G', "3/4"],
      readRational,
      givesNumber,
    ),
    overload([nil], ["nil to 0/1", "0/1"], ["G", "0/1"], () => toRational(0), givesNumber),
  ]),
  command("c", "character", "chr char fromcharcode ascii unicode first head", [
    overload(
      [integer],
      ["to character", "the character with that code point"],
      ["955c", '"λ"'],
      (codePoint, state) => state.admit(characterOf(codePoint)),
      givesString,
    ),
    overload(
      [string],
      ["first character", "the first character"],
      ['"abc"c', '"a"'],
      (text) => characterAt(text, 0),
      givesString,
    ),
  ]),
  command("F", "to block", "function compile lambda parse code", [
    overload([string], ["to block", "a block of that code", "eval"], ['"1 2+"F', "{1 2+}"], (text, state) =>
      state.codeOf(text).twin(),
    ),
    overload([block], ["unchanged", "the block itself"], ["{1}F", "{1}"], (same) => same),
  ]),
  command("D", "digits", "chars characters split explode letters list", [
    overload(
      [integer],
      ["digits", "the decimal digits"],
      ["_120D", "(1 2 0)"],
      (value) => new List(toDigits(absolute(value), 10)),
      givesIntegers,
    ),
    overload(
      [string],
      ["characters", "the characters"],
      ['"ab"D', '("a" "b")'],
      (text) => new List(charactersOf(text)),
      givesStrings,
    ),
    overload([array], ["unchanged", "the array itself"], ["(1 2)D", "(1 2)"], (list) => list, givesArray),
    overload([nonNumber], "nil", ["{}D;", '""'], () => null),
  ]),
  command("x", "to base", "radix binary bin hex hexadecimal octal bits convert encode", [
    overload(
      [real, real],
      ["to base", "the digits of the first in the base of the second"],
      ["10 2x", "(1 0 1 0)"],
      (value, base) => new List(toDigits(value, base)),
      givesIntegers,
    ),
  ]),
  command("X", "from base", "radix binary undigits convert decode", [
    overload(
      [array, number],
      ["from base", "the number with these digits in that base"],
      ["(1 0 1)2X", "5"],
      fromDigits,
      givesNumber,
    ),
  ]),
  command(":%", "interpolate", "format template substitute", [
    onStack(
      [string, number],
      ["fill in the template", "pop that many values and put them in place of %0, %1, …"],
      ["'x'y\"%1-%0\"2:%", '"y-x"'],
      (template, count, state) => {
        const text = interpolate(template, state.takeMany(asCount(count)));
        state.stack.push(text);
      },
      { ...givesString, onSlots: emitInterpolate },
    ),
  ]),
];
