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
  givesNumbers,
  type JaglCommand,
  number,
  overload,
  perItem,
} from "./define.js";

export const arrayCommands: JaglCommand[] = [
  command(
    "r",
    "range",
    "iota sequence upto interval reduce foldr",
    [
      overload(
        [number, number],
        ["range a..b-1", "the integers from the first up to, not including, the second"],
        ["3 6rP", "(3 4 5)"],
        arrays.range,
        givesNumbers,
      ),
      overload(
        [number],
        ["range 0..n-1", "the integers from 0 up to, not including, the number"],
        ["3rP", "(0 1 2)"],
        (to) => arrays.range(0, to),
        givesNumbers,
      ),
      control(
        [array, block],
        ["fold from the right", "fold from the last item"],
        ["(1 2 9){-}rP", "6"],
        emitFold("last"),
        perItem,
      ),
    ],
    { hasShorthand: true, feeds: 2 },
  ),
  command("l", "length", "len size count strlen ln log", [
    overload([array], "length", ['"abc"lP', "3"], (list) => list.length, givesNumber),
    overload(
      [block],
      ["length of the block", "how many literals and functions it holds"],
      ["{1 2+}lP", "3"],
      (code) => code.instructions.length,
      givesNumber,
    ),
    overload(
      [number],
      ["natural log", "natural logarithm"],
      ["7lP", "1.94591014906"],
      naturalLog,
      givesNumber,
    ),
  ]),
  command(
    ":",
    "index",
    "get at nth item element slice substring subarray first last head tail take",
    [
      overload(
        [array, number],
        ["item at index", "the item at an index; a negative one counts from the end"],
        ["(7 8 9)-1:P", "9"],
        arrays.itemAt,
      ),
      overload(
        [array, number, number],
        ["slice", "the items from one index up to, not including, another"],
        ["(1 2 3 4)1 -1:P", "(2 3)"],
        arrays.slice,
        givesArray,
      ),
    ],
    { needs: (stack) => (isNumeric(stack.at(-2)) ? 3 : 2) },
  ),
  command(";", "find", "indexof search position locate", [
    overload(
      [array, any],
      ["index of", "the first index of the value, or -1"],
      ["(7 8 9)8;P", "1"],
      arrays.indexOf,
      givesNumber,
    ),
  ]),
  command("Y", "find all", "indices indexes positions search where occurrences count", [
    overload(
      [array, any],
      ["all indices of", "every index of the value"],
      ['"a b c"kYP', "(1 3)"],
      arrays.indexesOf,
      givesNumbers,
    ),
  ]),
  command("e", "contains", "in includes member has element", [
    overload(
      [array, any],
      ["contains?", "does the array hold the value?"],
      ["(1 2)2eP", "1"],
      (list, item) => bit(arrays.indexOf(list, item) >= 0),
      givesNumber,
    ),
  ]),
  command("y", "split", "words lines tokenize separator explode", [
    overload(
      [array, any],
      ["split", "split at the value, dropping empty parts"],
      ["(1 0 0 2 3)0yP", "((1) (2 3))"],
      arrays.split,
      givesArray,
    ),
  ]),
  command("$", "intersperse", "join separator implode interleave intercalate", [
    overload(
      [array, any],
      ["join with", "put the value between the items"],
      ['"abc"k$p', "a b c"],
      arrays.intersperse,
      givesArray,
    ),
  ]),
  command("E", "flatten or float", "flat double decimal convert cast", [
    overload([array], "flatten", ["(1(2(3)))EP", "(1 2 3)"], arrays.flatten, givesArray),
    overload(
      [number],
      ["to float", "convert to a float"],
      ["5EP", "5.0"],
      (n) => new Float(toDouble(n)),
      givesFloat,
    ),
  ]),
  command(
    "j",
    "unique or integer",
    "uniq distinct dedupe deduplicate set nub int truncate trunc floor round convert cast",
    [
      overload([array], "remove duplicates", ["(3 1 3 2 1)jP", "(3 1 2)"], sets.distinct, givesArray),
      overload([number], ["truncate", "truncate to an integer"], ["-4.7jP", "-4"], truncate, givesNumber),
    ],
  ),
  command("J", "sort", "sorted order ascending", [
    overload([array], "sort", ["(3(0)1)JP", "(1 3 (0))"], sort, givesArray),
  ]),
  command("q", "minimum", "min least smallest lowest", [
    overload([array], ["minimum", "the smallest item"], ["(3 1 2)qP", "1"], minimum),
  ]),
  command("Q", "maximum", "max greatest largest biggest highest", [
    overload([array], ["maximum", "the largest item"], ["(3 1 2)QP", "3"], maximum),
  ]),
  command("A", "all", "every", [
    overload(
      [array],
      ["all true?", "are all items true?"],
      ["(1 0)AP", "0"],
      (list) => bit(!arrays.hasItemThatIs(false, list)),
      givesNumber,
    ),
  ]),
  command(
    "b",
    "sum",
    "total add",
    [control([array], ["sum", "sum: fold with +"], ["(1 2 3 4)bP", "10"], emitFoldWith("+", directSum))],
    { feeds: 2 },
  ),
  command(
    "B",
    "product",
    "prod multiply factorial",
    [
      control(
        [array],
        ["product", "product: fold with *"],
        ["(1 2 3 4)BP", "24"],
        emitFoldWith("*", directProduct),
      ),
    ],
    { feeds: 2 },
  ),
  command("v", "intersection", "intersect common set both", [
    overload(
      [array, array],
      ["intersection", "set intersection, sorted"],
      ["(3 2 1)(2 3 4)vP", "(2 3)"],
      sets.intersection,
      givesArray,
    ),
  ]),
  command("V", "difference", "except without set", [
    overload(
      [array, array],
      ["set difference", "set difference, sorted"],
      ["(3 2 1)(2 4)VP", "(1 3)"],
      sets.difference,
      givesArray,
    ),
  ]),
  command("W", "symmetric difference", "xor set", [
    overload(
      [array, array],
      ["symmetric difference", "the items of just one of the arrays, sorted"],
      ["(3 2 1)(2 4)WP", "(1 3 4)"],
      sets.symmetricDifference,
      givesArray,
    ),
  ]),
];
