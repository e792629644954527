import { Float } from "../../../numbers/float.js";
import { emitFold, emitFoldWith } from "../compile/emit-control.js";
import { naturalLog, truncate } from "../values/arithmetic.js";
import * as arrays from "../values/arrays.js";
import { directProduct, directSum } from "../values/folds.js";
import * as sets from "../values/sets.js";
import { maximum, minimum, sort } from "../values/sorting.js";
import { isNumeric, toDouble } from "../values/value.js";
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
  overload,
  perItem,
} from "./define.js";

export const arrayCommands: JaglCommand[] = [
  command(
    "r",
    "range",
    [
      overload(
        [number, number],
        "the integers from the first up to, not including, the second",
        ["3 6rP", "(3 4 5)"],
        arrays.range,
        givesArray,
      ),
      overload(
        [number],
        "the integers from 0 up to, not including, the number",
        ["3rP", "(0 1 2)"],
        (to) => arrays.range(0, to),
        givesArray,
      ),
      control([array, block], "fold from the last item", ["(1 2 9){-}rP", "6"], emitFold("last"), perItem),
    ],
    { hasShorthand: true },
  ),
  command("l", "length", [
    overload([array], "length", ['"abc"lP', "3"], (list) => list.length, givesNumber),
    overload(
      [block],
      "how many literals and functions it holds",
      ["{1 2+}lP", "3"],
      (code) => code.instructions.length,
      givesNumber,
    ),
    overload([number], "natural logarithm", ["7lP", "1.94591014906"], naturalLog, givesNumber),
  ]),
  command(
    ":",
    "index",
    [
      overload(
        [array, number],
        "the item at an index; a negative one counts from the end",
        ["(7 8 9)-1:P", "9"],
        arrays.itemAt,
      ),
      overload(
        [array, number, number],
        "the items from one index up to, not including, another",
        ["(1 2 3 4)1 -1:P", "(2 3)"],
        arrays.slice,
        givesArray,
      ),
    ],
    { needs: (stack) => (isNumeric(stack.at(-2)) ? 3 : 2) },
  ),
  command(";", "find", [
    overload(
      [array, any],
      "the first index of the value, or -1",
      ["(7 8 9)8;P", "1"],
      arrays.indexOf,
      givesNumber,
    ),
  ]),
  command("Y", "find all", [
    overload([array, any], "every index of the value", ['"a b c"kYP', "(1 3)"], arrays.indexesOf, givesArray),
  ]),
  command("e", "contains", [
    overload(
      [array, any],
      "does the array hold the value?",
      ["(1 2)2eP", "1"],
      (list, item) => bit(arrays.indexOf(list, item) >= 0),
      givesNumber,
    ),
  ]),
  command("y", "split", [
    overload(
      [array, any],
      "split at the value, dropping empty parts",
      ["(1 0 0 2 3)0yP", "((1) (2 3))"],
      arrays.split,
      givesArray,
    ),
  ]),
  command("$", "intersperse", [
    overload(
      [array, any],
      "put the value between the items",
      ['"abc"k$p', "a b c"],
      arrays.intersperse,
      givesArray,
    ),
  ]),
  command("E", "flatten or float", [
    overload([array], "flatten", ["(1(2(3)))EP", "(1 2 3)"], arrays.flatten, givesArray),
    overload([number], "convert to a float", ["5EP", "5.0"], (n) => new Float(toDouble(n)), givesFloat),
  ]),
  command("j", "unique or integer", [
    overload([array], "remove duplicates", ["(3 1 3 2 1)jP", "(3 1 2)"], sets.distinct, givesArray),
    overload([number], "truncate to an integer", ["-4.7jP", "-4"], truncate, givesNumber),
  ]),
  command("J", "sort", [overload([array], "sort", ["(3(0)1)JP", "(1 3 (0))"], sort, givesArray)]),
  command("q", "minimum", [overload([array], "the smallest item", ["(3 1 2)qP", "1"], minimum)]),
  command("Q", "maximum", [overload([array], "the largest item", ["(3 1 2)QP", "3"], maximum)]),
  command("A", "all", [
    overload(
      [array],
      "are all items true?",
      ["(1 0)AP", "0"],
      (list) => bit(!arrays.hasItemThatIs(false, list)),
      givesNumber,
    ),
  ]),
  command("b", "sum", [
    control([array], "sum: fold with +", ["(1 2 3 4)bP", "10"], emitFoldWith("+", directSum)),
  ]),
  command("B", "product", [
    control([array], "product: fold with *", ["(1 2 3 4)BP", "24"], emitFoldWith("*", directProduct)),
  ]),
  command("v", "intersection", [
    overload(
      [array, array],
      "set intersection, sorted",
      ["(3 2 1)(2 3 4)vP", "(2 3)"],
      sets.intersection,
      givesArray,
    ),
  ]),
  command("V", "difference", [
    overload(
      [array, array],
      "set difference, sorted",
      ["(3 2 1)(2 4)VP", "(1 3)"],
      sets.difference,
      givesArray,
    ),
  ]),
  command("W", "symmetric difference", [
    overload(
      [array, array],
      "the items of just one of the arrays, sorted",
      ["(3 2 1)(2 4)WP", "(1 3 4)"],
      sets.symmetricDifference,
      givesArray,
    ),
  ]),
];
