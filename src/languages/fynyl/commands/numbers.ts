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
  givesStrings,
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
    "plus concat concatenate addition append extend",
    [
      overload(
        [number, number],
        ["add", "the sum"],
        ["2 3+", "5"],
        numbers.add,
        arithmetic(shortcuts.sum, shortcuts.floatSum),
      ),
      overload(
        [string, string],
        ["concatenate", "one string after the other"],
        ['"ab" "c"+', '"abc"'],
        concatenate,
        givesString,
      ),
      overload(
        [array, array],
        ["concatenate", "one array after the other"],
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
    "minus sub difference remove without except",
    [
      overload(
        [number, number],
        ["subtract", "the difference"],
        ["5 9-", "_4"],
        numbers.subtract,
        arithmetic(shortcuts.difference, shortcuts.floatDifference),
      ),
      overload(
        [array, array],
        ["remove items", "the items of the first that are not in the second"],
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
    "times mul product repeat replicate loop join",
    [
      overload(
        [number, number],
        ["multiply", "the product"],
        ["6 7*", "42"],
        numbers.multiply,
        arithmetic(shortcuts.product, shortcuts.floatProduct),
      ),
      control(
        [integer, block],
        ["run n times", "run the block that many times"],
        ["1 3{2*}*", "8"],
        emitRepeat,
        Number,
      ),
      control(
        [block, integer],
        ["run n times", "run the block that many times"],
        ["1{2*}10*", "1024"],
        (compiler, body, count) => emitRepeat(compiler, count, body),
        (_, count) => Number(count),
      ),
      overload(
        [string, number],
        ["repeat", "the string repeated"],
        ['"ab"3*', '"ababab"'],
        (text, count) => repeatText(text, asCount(count)),
        givesString,
      ),
      overload(
        [number, string],
        ["repeat", "the string repeated"],
        ['2"ab"*', '"abab"'],
        (count, text) => repeatText(text, asCount(count)),
        givesString,
      ),
      overload(
        [array, number],
        ["repeat", "the array repeated"],
        ["(1 2)2*", "(1 2 1 2)"],
        (list, count) => repeatList(list, asCount(count)),
        givesArray,
      ),
      overload(
        [array, string],
        ["join by", "the items joined by the string"],
        ['(1 2)"-"*', '"1-2"'],
        join,
        givesString,
      ),
    ],
    { isVerb: true, foldSeed: 1, bulkFold: productOfIntegers, usesUpBlocks: 2 },
  ),
  command(
    "/",
    "divide",
    "div division quotient split chunk words partition",
    [
      overload(
        [number, number],
        ["divide", "the quotient, rounded down if both are integers"],
        ["_7 2/", "_4"],
        numbers.divide,
        arithmetic(shortcuts.flooredQuotient, shortcuts.floatQuotient),
      ),
      overload(
        [string, string],
        ["split", "split at the separator; a space splits into words"],
        ['"a,b,,c" ","/', '("a" "b" "" "c")'],
        (text, separator) => new List(split(text, separator)),
        givesStrings,
      ),
      overload(
        [array, real],
        ["split into n chunks", "split into at most that many chunks"],
        ["5r 2/", "((1 2 3) (4 5))"],
        chunks,
        givesArray,
      ),
      overload([any, nonNumber], "nil", ["1()/;", '""'], () => null),
    ],
    { isVerb: true },
  ),
  command("%", "modulo", "mod remainder rem divisible even odd parity format printf sprintf pad", [
    overload(
      [real, real],
      ["modulo", "the remainder, with the divisor's sign"],
      ["_7 3%", "2"],
      modulo,
      arithmetic(shortcuts.flooredRemainder, shortcuts.floatRemainder),
    ),
    overload(
      [string, any],
      ["format", "format the value, or an array's items, as printf does"],
      ['"%03d %s"(7"up")%', '"007 up"'],
      (template, value, state) => state.format(template, value),
      givesString,
    ),
  ]),
  command("^", "power", "pow exponent exponentiation raise square sqrt root **", [
    overload(
      [number, number],
      ["power", "the first to the power of the second"],
      ["2 _2^", "1/4"],
      numbers.power,
      {
        returns: NUMBER,
        shortcut: shortcuts.square,
        floatShortcut: shortcuts.floatSquare,
      },
    ),
  ]),
  command(
    "_",
    "negate",
    "reverse neg negative minus backwards flip",
    [
      overload(
        [number],
        ["negate", "the negative"],
        ["5_", "_5"],
        numbers.negate,
        arithmetic(shortcuts.negation, shortcuts.floatNegation),
      ),
      overload([string], ["reverse", "the string reversed"], ['"abc"_', '"cba"'], reverseText, givesString),
      overload(
        [array],
        ["reverse", "the array reversed"],
        ["(1 2 3)_", "(3 2 1)"],
        (list) => list.reversed(),
        givesArray,
      ),
      overload([nil], ["nil to empty array", "an empty array"], ["_", "()"], () => new List([]), givesArray),
    ],
    { isVerb: true },
  ),
  command("|", "absolute value", "abs magnitude modulus norm", [
    overload([number], ["absolute value", "the absolute value"], ["3 4i+|", "5.0"], numbers.absolute, {
      ...arithmetic(shortcuts.magnitude, shortcuts.floatMagnitude),
      returns: REAL,
    }),
  ]),
  command("[", "decrement", "dec pred predecessor previous --", [
    overload(
      [number],
      ["decrement", "one less"],
      ["5[", "4"],
      (value) => numbers.subtract(value, 1),
      arithmetic(shortcuts.predecessor, shortcuts.floatPredecessor),
    ),
  ]),
  command("]", "increment", "inc succ successor next ++", [
    overload(
      [number],
      ["increment", "one more"],
      ["5]", "6"],
      (value) => numbers.add(value, 1),
      arithmetic(shortcuts.successor, shortcuts.floatSuccessor),
    ),
    overload(
      [string],
      ["next string", "the next string, counting in its letters and digits"],
      ['"az"]', '"ba"'],
      (text, state) => successorWithoutCarry(text) ?? state.admit(successor(text)),
      givesString,
    ),
  ]),
  command("i", "imaginary", "complex", [
    overload(
      [number],
      ["times i", "times the imaginary unit"],
      ["1 2i+", "1+2i"],
      numbers.timesImaginaryUnit,
      {
        returns: COMPLEX,
        isFoldable: true,
      },
    ),
  ]),
  command(".c", "cosine", "cos trigonometry trig", [
    overload([number], ["cosine", "the cosine"], ["0.c", "1.0"], numbers.cosine, givesInexact),
  ]),
  command(":c", "arc cosine", "acos arccos inverse trigonometry trig pi", [
    overload(
      [number],
      ["arc cosine", "the arc cosine"],
      ["_1:c", "3.141592653589793"],
      numbers.arcCosine,
      givesInexact,
    ),
  ]),
];
