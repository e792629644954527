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
import { ARRAY, isNumeric, isTruthy, plain } from "../values/value.js";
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
    "plus concat concatenate addition append prepend push cons extend",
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
  command("-", "subtract", "minus sub difference remove without except", [
    overload(
      [number, number],
      "subtract",
      ["5 3-P", "2"],
      arithmetic.subtract,
      onNumbers(shortcuts.difference, shortcuts.floatDifference),
    ),
    overload(
      [array, array],
      ["remove items", "remove every item that the second array holds"],
      ["(1 1 2)(1)-P", "(2)"],
      without,
      givesArray,
    ),
  ]),
  command(
    "*",
    "multiply",
    "times mul repeat replicate loop",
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
        ["repeat", "repeat the items"],
        ["(1 2)2*P", "(1 2 1 2)"],
        arrays.repeatItems,
        givesArray,
      ),
      overload(
        [number, array],
        ["n copies", "an array of that many copies"],
        ["2(1 2)*P", "((1 2) (1 2))"],
        arrays.copies,
        givesArray,
      ),
      control(
        [block, number],
        ["run n times", "run the block that many times"],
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
    "map each foreach for loop iterate transform div division quotient",
    [
      overload(
        [number, number],
        ["divide", "divide; integers round down"],
        ["-9 2/P", "-5"],
        arithmetic.divide,
        onNumbers(shortcuts.flooredQuotient, shortcuts.floatQuotient),
      ),
      control(
        [array, block],
        ["map", "map the block over the array"],
        ["(1 2 3){d*}/P", "(1 4 9)"],
        emitMap,
        perItem,
      ),
    ],
    { hasShorthand: true, feeds: 1, leaves: ARRAY },
  ),
  command(
    "%",
    "modulo",
    "mod filter select zip remainder rem divisible even odd parity keep where",
    [
      overload(
        [number, number],
        ["modulo", "remainder, with the divisor's sign"],
        ["-7 3%P", "2"],
        arithmetic.modulo,
        onNumbers(shortcuts.flooredRemainder, shortcuts.floatRemainder),
      ),
      control(
        [array, block],
        ["filter", "filter out the items for which the block gives 0"],
        ["(1 2 3){2%}%P", "(1 3)"],
        emitFilter,
        perItem,
      ),
      overload(
        [array, array],
        ["zip", "zip into pairs"],
        ["(1 2 3)(4 5)%P", "((1 4) (2 5))"],
        arrays.zip,
        givesArray,
      ),
    ],
    { hasShorthand: true, feeds: 1, leaves: ARRAY },
  ),
  command("^", "power", "pow exponent exponentiation raise square sqrt root **", [
    overload(
      [number, number],
      ["power", "raise to a power"],
      ["2 70^P", "1180591620717411303424"],
      arithmetic.power,
      onNumbers(shortcuts.square, shortcuts.floatSquare),
    ),
  ]),
  command("L", "logarithm", "log base", [
    overload(
      [number, number],
      ["logarithm", "logarithm of the first number to the base of the second"],
      ["9 3LP", "2.0"],
      arithmetic.logarithm,
      givesFloat,
    ),
  ]),
  command("[", "increment", "inc succ successor next ++ rotate right roll", [
    overload(
      [number],
      ["increment", "add 1"],
      ["7[P", "8"],
      (n) => arithmetic.add(n, 1),
      onNumbers(shortcuts.successor, shortcuts.floatSuccessor),
    ),
    overload(
      [array],
      ["rotate right", "rotate: the last item comes first"],
      ["(1 2 3)[P", "(3 1 2)"],
      arrays.rotateRight,
      givesArray,
    ),
  ]),
  command("]", "decrement", "dec pred predecessor previous -- rotate left roll", [
    overload(
      [number],
      ["decrement", "subtract 1"],
      ["7]P", "6"],
      (n) => arithmetic.subtract(n, 1),
      onNumbers(shortcuts.predecessor, shortcuts.floatPredecessor),
    ),
    overload(
      [array],
      ["rotate left", "rotate: the first item goes last"],
      ["(1 2 3)]P", "(2 3 1)"],
      arrays.rotateLeft,
      givesArray,
    ),
  ]),
  command("a", "absolute or any", "abs magnitude some exists", [
    overload(
      [number],
      "absolute value",
      ["-4aP", "4"],
      arithmetic.absolute,
      onNumbers(shortcuts.magnitude, shortcuts.floatMagnitude),
    ),
    overload(
      [array],
      ["any true?", "is any item true?"],
      ["(0 1)aP", "1"],
      (list) => bit(arrays.hasItemThatIs(true, list)),
      givesNumber,
    ),
  ]),
  command("m", "prime", "isprime primality min", [
    overload(
      [number],
      ["prime?", "is it prime?"],
      ["2 61^]mP", "1"],
      (n) => bit(isPrime(arithmetic.exactInteger(n) ?? 0)),
      givesNumber,
    ),
    overload([array], ["minimum", "the smallest item"], ["(3 1 2)mP", "1"], minimum),
  ]),
  command(
    "R",
    "random",
    "rand randint choice pick sample",
    [
      overload([array], ["random item", "a random item", "random"], ["(4 4)RP", "4"], randomItem),
      overload(
        [number, number],
        ["random integer a..b", "a random integer from the first to the second, both included", "random"],
        ["3 3RP", "3"],
        randomBetween,
        givesNumber,
      ),
      overload(
        [array, number],
        ["n random items", "that many random items, with repeats", "random"],
        ["(4)2RP", "(4 4)"],
        randomItems,
        givesArray,
      ),
    ],
    { needs: (stack) => (isNumeric(stack.at(-1)) ? 2 : 1) },
  ),
  command("=", "equal", "eq equals equality same compare ==", [
    overload(
      [any, any],
      ["equal?", "are they equal?"],
      ["1 1.=P", "1"],
      (a, b) => bit(equals(a, b)),
      comparing(isEqual),
    ),
  ]),
  command("<", "less", "lt smaller than compare", [
    overload(
      [any, any],
      ["less than?", "is the first less?"],
      ['"ab" "b"<P', "1"],
      (a, b) => bit(compare(a, b) < 0),
      comparing(isLess),
    ),
  ]),
  command(">", "greater", "gt larger bigger more than compare", [
    overload(
      [any, any],
      ["greater than?", "is the first greater?"],
      ["(1)9>P", "1"],
      (a, b) => bit(compare(a, b) > 0),
      comparing(isGreater),
    ),
  ]),
  command("&", "and", "both logical boolean &&", [
    overload(
      [any, any],
      ["and", "are both true?"],
      ["3()&P", "0"],
      (a, b) => bit(isTruthy(a) && isTruthy(b)),
      onIntegers(areBothTrue),
    ),
  ]),
  command("|", "or", "either logical boolean ||", [
    overload(
      [any, any],
      ["or", "is either true?"],
      ["0 2|P", "1"],
      (a, b) => bit(isTruthy(a) || isTruthy(b)),
      onIntegers(isEitherTrue),
    ),
  ]),
  command("n", "not", "negate logical boolean falsy zero empty !", [
    overload(
      [any],
      ["not", "is it false?"],
      ["()nP", "1"],
      (value) => bit(!isTruthy(value)),
      onIntegers(isFalse),
    ),
  ]),
];
