import * as numbers from "../../../numbers/complex.js";
import { modulo } from "../../../numbers/real.js";
import type { Hints } from "../../../stack/commands/define.js";
import * as shortcuts from "../../../stack/compile/shortcuts.js";
import { emitRepeat } from "../compile/emit-control.js";
import { List } from "../values/list.js";
import { join } from "../values/print.js";
import { chunks, productOfIntegers, repeatList, sumOfSafeIntegers } from "../values/sequences.js";
import { without } from "../values/sets.js";
import { concatenate, repeatText, reverseText, split } from "../values/text/characters.js";
import { successor, successorWithoutCarry } from "../values/text/successor.js";
import { asCount, COMPLEX, NUMBER, REAL } from "../values/value.js";
import {
  any,
  array,
  block,
  command,
  control,
  type FynylCommand,
  givesArray,
  givesString,
  integer,
  nil,
  nonNumber,
  number,
  overload,
  real,
  string,
} from "./define.js";

const givesInexact: Hints = { returns: NUMBER, makesFloats: true };

function arithmetic(shortcut: Hints["shortcut"], floatShortcut: Hints["floatShortcut"]): Hints {
  return { returns: NUMBER, shortcut, floatShortcut, isFoldable: true };
}

export const numberCommands: FynylCommand[] = [
  command(
    "+",
    "add",
    [
      overload(
        [number, number],
        "the sum",
        ["2 3+", "5"],
        numbers.add,
        arithmetic(shortcuts.sum, shortcuts.floatSum),
      ),
      overload(
        [string, string],
        "one string after the other",
        ['"ab" "c"+', '"abc"'],
        concatenate,
        givesString,
      ),
      overload(
        [array, array],
        "one array after the other",
        ["(1)(2 3)+", "(1 2 3)"],
        (a, b) => a.concat(b),
        givesArray,
      ),
    ],
    { isVerb: true, foldSeed: 0, bulkFold: sumOfSafeIntegers },
  ),
  command(
    "-",
    "subtract",
    [
      overload(
        [number, number],
        "the difference",
        ["5 9-", "_4"],
        numbers.subtract,
        arithmetic(shortcuts.difference, shortcuts.floatDifference),
      ),
      overload(
        [array, array],
        "the items of the first that are not in the second",
        ["(1 2 2 3)(2)-", "(1 3)"],
        without,
        givesArray,
      ),
    ],
    { isVerb: true },
  ),
  command(
    "*",
    "multiply",
    [
      overload(
        [number, number],
        "the product",
        ["6 7*", "42"],
        numbers.multiply,
        arithmetic(shortcuts.product, shortcuts.floatProduct),
      ),
      control([integer, block], "run the block that many times", ["1 3{2*}*", "8"], emitRepeat, Number),
      control(
        [block, integer],
        "run the block that many times",
        ["1{2*}10*", "1024"],
        (compiler, body, count) => emitRepeat(compiler, count, body),
        (_, count) => Number(count),
      ),
      overload(
        [string, number],
        "the string repeated",
        ['"ab"3*', '"ababab"'],
        (text, count) => repeatText(text, asCount(count)),
        givesString,
      ),
      overload(
        [number, string],
        "the string repeated",
        ['2"ab"*', '"abab"'],
        (count, text) => repeatText(text, asCount(count)),
        givesString,
      ),
      overload(
        [array, number],
        "the array repeated",
        ["(1 2)2*", "(1 2 1 2)"],
        (list, count) => repeatList(list, asCount(count)),
        givesArray,
      ),
      overload([array, string], "the items joined by the string", ['(1 2)"-"*', '"1-2"'], join, givesString),
    ],
    { isVerb: true, foldSeed: 1, bulkFold: productOfIntegers, usesUpBlocks: 2 },
  ),
  command(
    "/",
    "divide",
    [
      overload(
        [number, number],
        "the quotient, rounded down if both are integers",
        ["_7 2/", "_4"],
        numbers.divide,
        arithmetic(shortcuts.flooredQuotient, shortcuts.floatQuotient),
      ),
      overload(
        [string, string],
        "split at the separator; a space splits into words",
        ['"a,b,,c" ","/', '("a" "b" "" "c")'],
        (text, separator) => new List(split(text, separator)),
        givesArray,
      ),
      overload(
        [array, real],
        "split into at most that many chunks",
        ["5r 2/", "((1 2 3) (4 5))"],
        chunks,
        givesArray,
      ),
      overload([any, nonNumber], "nil", ["1()/;", '""'], () => null),
    ],
    { isVerb: true },
  ),
  command("%", "modulo", [
    overload(
      [real, real],
      "the remainder, with the divisor's sign",
      ["_7 3%", "2"],
      modulo,
      arithmetic(shortcuts.flooredRemainder, shortcuts.floatRemainder),
    ),
    overload(
      [string, any],
      "format the value, or an array's items, as printf does",
      ['"%03d %s"(7"up")%', '"007 up"'],
      (template, value, state) => state.format(template, value),
      givesString,
    ),
  ]),
  command("^", "power", [
    overload([number, number], "the first to the power of the second", ["2 _2^", "1/4"], numbers.power, {
      returns: NUMBER,
      shortcut: shortcuts.square,
      floatShortcut: shortcuts.floatSquare,
    }),
  ]),
  command(
    "_",
    "negate",
    [
      overload(
        [number],
        "the negative",
        ["5_", "_5"],
        numbers.negate,
        arithmetic(shortcuts.negation, shortcuts.floatNegation),
      ),
      overload([string], "the string reversed", ['"abc"_', '"cba"'], reverseText, givesString),
      overload([array], "the array reversed", ["(1 2 3)_", "(3 2 1)"], (list) => list.reversed(), givesArray),
      overload([nil], "an empty array", ["_", "()"], () => new List([]), givesArray),
    ],
    { isVerb: true },
  ),
  command("|", "absolute value", [
    overload([number], "the absolute value", ["3 4i+|", "5.0"], numbers.absolute, {
      ...arithmetic(shortcuts.magnitude, shortcuts.floatMagnitude),
      returns: REAL,
    }),
  ]),
  command("[", "decrement", [
    overload(
      [number],
      "one less",
      ["5[", "4"],
      (value) => numbers.subtract(value, 1),
      arithmetic(shortcuts.predecessor, shortcuts.floatPredecessor),
    ),
  ]),
  command("]", "increment", [
    overload(
      [number],
      "one more",
      ["5]", "6"],
      (value) => numbers.add(value, 1),
      arithmetic(shortcuts.successor, shortcuts.floatSuccessor),
    ),
    overload(
      [string],
      "the next string, counting in its letters and digits",
      ['"az"]', '"ba"'],
      (text, state) => successorWithoutCarry(text) ?? state.admit(successor(text)),
      givesString,
    ),
  ]),
  command("i", "imaginary", [
    overload([number], "times the imaginary unit", ["1 2i+", "1+2i"], numbers.timesImaginaryUnit, {
      returns: COMPLEX,
      isFoldable: true,
    }),
  ]),
  command(".c", "cosine", [overload([number], "the cosine", ["0.c", "1.0"], numbers.cosine, givesInexact)]),
  command(":c", "arc cosine", [
    overload([number], "the arc cosine", ["_1:c", "3.141592653589793"], numbers.arcCosine, givesInexact),
  ]),
];
