import { isPrime } from "../../../numbers/primality.js";
import type { Hints } from "../../../stack/commands/define.js";
import * as shortcuts from "../../../stack/compile/shortcuts.js";
import { emitFilter, emitMap, emitRepeat } from "../compile/emit-control.js";
import { areBothTrue, isEitherTrue, isEqual, isFalse, isGreater, isLess } from "../compile/shortcuts.js";
import * as arithmetic from "../values/arithmetic.js";
import * as arrays from "../values/arrays.js";
import { compare, equals } from "../values/compare.js";
import { productOfIntegers, sumOf } from "../values/folds.js";
import { randomBetween, randomItem, randomItems } from "../values/random.js";
import { without } from "../values/sets.js";
import { minimum } from "../values/sorting.js";
import { isNumeric, isTruthy, plain } from "../values/value.js";
import {
  any,
  array,
  bit,
  block,
  command,
  control,
  givesArray,
  givesFloat,
  givesNumber,
  type JaglCommand,
  number,
  onIntegers,
  overload,
  perItem,
} from "./define.js";

function onNumbers(shortcut: shortcuts.Shortcut, floatShortcut: shortcuts.FloatShortcut): Hints {
  return { ...onIntegers(shortcut), floatShortcut };
}

function comparing(shortcut: shortcuts.Shortcut): Hints {
  return onNumbers(shortcut, shortcuts.floatComparison(shortcut));
}

export const numberCommands: JaglCommand[] = [
  command(
    "+",
    "add",
    [
      overload(
        [number, number],
        "add",
        ["2 4+P", "6"],
        arithmetic.add,
        onNumbers(shortcuts.sum, shortcuts.floatSum),
      ),
      overload([array, array], "concatenate", ["(1 2)(3)+P", "(1 2 3)"], (a, b) => a.concat(b), givesArray),
      overload(
        [array, any],
        "append",
        ["(1 2)3+P", "(1 2 3)"],
        (list, item) => list.append(item),
        givesArray,
      ),
      overload(
        [any, array],
        "prepend",
        ["3(1 2)+P", "(3 1 2)"],
        (item, list) => list.prepend(item),
        givesArray,
      ),
    ],
    { bulkFold: sumOf },
  ),
  command("-", "subtract", [
    overload(
      [number, number],
      "subtract",
      ["5 3-P", "2"],
      arithmetic.subtract,
      onNumbers(shortcuts.difference, shortcuts.floatDifference),
    ),
    overload(
      [array, array],
      "remove every item that the second array holds",
      ["(1 1 2)(1)-P", "(2)"],
      without,
      givesArray,
    ),
  ]),
  command(
    "*",
    "multiply",
    [
      overload(
        [number, number],
        "multiply",
        ["5 3*P", "15"],
        arithmetic.multiply,
        onNumbers(shortcuts.product, shortcuts.floatProduct),
      ),
      overload(
        [array, number],
        "repeat the items",
        ["(1 2)2*P", "(1 2 1 2)"],
        arrays.repeatItems,
        givesArray,
      ),
      overload(
        [number, array],
        "an array of that many copies",
        ["2(1 2)*P", "((1 2) (1 2))"],
        arrays.copies,
        givesArray,
      ),
      control(
        [block, number],
        "run the block that many times",
        ["1{2*}10*P", "1024"],
        emitRepeat,
        (_, count) => Number(plain(count)),
      ),
    ],
    { bulkFold: productOfIntegers },
  ),
  command(
    "/",
    "divide",
    [
      overload(
        [number, number],
        "divide; integers round down",
        ["-9 2/P", "-5"],
        arithmetic.divide,
        onNumbers(shortcuts.flooredQuotient, shortcuts.floatQuotient),
      ),
      control([array, block], "map the block over the array", ["(1 2 3){d*}/P", "(1 4 9)"], emitMap, perItem),
    ],
    { hasShorthand: true },
  ),
  command(
    "%",
    "modulo",
    [
      overload(
        [number, number],
        "remainder, with the divisor's sign",
        ["-7 3%P", "2"],
        arithmetic.modulo,
        onNumbers(shortcuts.flooredRemainder, shortcuts.floatRemainder),
      ),
      control(
        [array, block],
        "filter out the items for which the block gives 0",
        ["(1 2 3){2%}%P", "(1 3)"],
        emitFilter,
        perItem,
      ),
      overload([array, array], "zip into pairs", ["(1 2 3)(4 5)%P", "((1 4) (2 5))"], arrays.zip, givesArray),
    ],
    { hasShorthand: true },
  ),
  command("^", "power", [
    overload(
      [number, number],
      "raise to a power",
      ["2 70^P", "1180591620717411303424"],
      arithmetic.power,
      onNumbers(shortcuts.square, shortcuts.floatSquare),
    ),
  ]),
  command("L", "logarithm", [
    overload(
      [number, number],
      "logarithm of the first number to the base of the second",
      ["9 3LP", "2.0"],
      arithmetic.logarithm,
      givesFloat,
    ),
  ]),
  command("[", "increment", [
    overload(
      [number],
      "add 1",
      ["7[P", "8"],
      (n) => arithmetic.add(n, 1),
      onNumbers(shortcuts.successor, shortcuts.floatSuccessor),
    ),
    overload(
      [array],
      "rotate: the last item comes first",
      ["(1 2 3)[P", "(3 1 2)"],
      arrays.rotateRight,
      givesArray,
    ),
  ]),
  command("]", "decrement", [
    overload(
      [number],
      "subtract 1",
      ["7]P", "6"],
      (n) => arithmetic.subtract(n, 1),
      onNumbers(shortcuts.predecessor, shortcuts.floatPredecessor),
    ),
    overload(
      [array],
      "rotate: the first item goes last",
      ["(1 2 3)]P", "(2 3 1)"],
      arrays.rotateLeft,
      givesArray,
    ),
  ]),
  command("a", "absolute or any", [
    overload(
      [number],
      "absolute value",
      ["-4aP", "4"],
      arithmetic.absolute,
      onNumbers(shortcuts.magnitude, shortcuts.floatMagnitude),
    ),
    overload(
      [array],
      "is any item true?",
      ["(0 1)aP", "1"],
      (list) => bit(arrays.hasItemThatIs(true, list)),
      givesNumber,
    ),
  ]),
  command("m", "prime", [
    overload(
      [number],
      "is it prime?",
      ["2 61^]mP", "1"],
      (n) => bit(isPrime(arithmetic.exactInteger(n) ?? 0)),
      givesNumber,
    ),
    overload([array], "the smallest item", ["(3 1 2)mP", "1"], minimum),
  ]),
  command(
    "R",
    "random",
    [
      overload([array], "a random item", ["(4 4)RP", "4"], randomItem),
      overload(
        [number, number],
        "a random integer from the first to the second, both included",
        ["3 3RP", "3"],
        randomBetween,
        givesNumber,
      ),
      overload(
        [array, number],
        "that many random items, with repeats",
        ["(4)2RP", "(4 4)"],
        randomItems,
        givesArray,
      ),
    ],
    { needs: (stack) => (isNumeric(stack.at(-1)) ? 2 : 1) },
  ),
  command("=", "equal", [
    overload([any, any], "are they equal?", ["1 1.=P", "1"], (a, b) => bit(equals(a, b)), comparing(isEqual)),
  ]),
  command("<", "less", [
    overload(
      [any, any],
      "is the first less?",
      ['"ab" "b"<P', "1"],
      (a, b) => bit(compare(a, b) < 0),
      comparing(isLess),
    ),
  ]),
  command(">", "greater", [
    overload(
      [any, any],
      "is the first greater?",
      ["(1)9>P", "1"],
      (a, b) => bit(compare(a, b) > 0),
      comparing(isGreater),
    ),
  ]),
  command("&", "and", [
    overload(
      [any, any],
      "are both true?",
      ["3()&P", "0"],
      (a, b) => bit(isTruthy(a) && isTruthy(b)),
      onIntegers(areBothTrue),
    ),
  ]),
  command("|", "or", [
    overload(
      [any, any],
      "is either true?",
      ["0 2|P", "1"],
      (a, b) => bit(isTruthy(a) || isTruthy(b)),
      onIntegers(isEitherTrue),
    ),
  ]),
  command("n", "not", [
    overload([any], "is it false?", ["()nP", "1"], (value) => bit(!isTruthy(value)), onIntegers(isFalse)),
  ]),
];
