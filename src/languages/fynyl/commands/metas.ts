import {
  emitFold,
  emitFoldOfScalar,
  emitForEach,
  emitMap,
  emitTable,
  emitVectorise,
  emitZip,
} from "../compile/emit-metas.js";
import { List } from "../values/list.js";
import { sum } from "../values/sequences.js";
import { ARRAY, NUMBER, type Value } from "../values/value.js";
import { any, array, command, type FynylCommand, meta, overload, scalar, withBlock } from "./define.js";

/** Guesses the number of atoms from the first item. */
function estimateAtoms(value: Value): number {
  if (!(value instanceof List)) return 1;
  const first = value.atOrNil(0);
  return value.length * (first instanceof List ? first.length : 1);
}

export const metas: FynylCommand[] = [
  meta(
    "m",
    "map",
    "each collect transform select apply",
    [
      withBlock(
        [array],
        ["map", "map the next token or block over the array"],
        ["5r m{d*}", "(1 4 9 16 25)"],
        emitMap,
        (list) => list.length,
      ),
    ],
    { feeds: 1, leaves: ARRAY },
  ),
  meta(
    ".m",
    "for each",
    "foreach loop iterate",
    [
      withBlock(
        [array],
        ["for each", "run the next token or block on each item"],
        ["3r.mO", "123"],
        emitForEach,
        (list) => list.length,
      ),
    ],
    { feeds: 1 },
  ),
  meta(
    "f",
    "fold",
    "reduce inject accumulate aggregate foldl product",
    [
      withBlock(
        [array],
        ["fold by", "fold the array from the left with the next token or block"],
        ["5r f*", "120"],
        emitFold,
        (list) => list.length,
      ),
      withBlock(
        [scalar],
        ["fold by", "with + or *, the number itself; nil counts as an empty array"],
        ["(1(2 3))m{f+}", "(1 5)"],
        emitFoldOfScalar,
      ),
    ],
    { feeds: 2 },
  ),
  meta(
    "z",
    "zip",
    "zipwith pairwise elementwise",
    [
      withBlock(
        [array, array],
        ["zip with", "combine the items at each index with the next token or block"],
        ["(1 2)(3 4)z+", "(4 6)"],
        emitZip,
        (lefts) => lefts.length,
      ),
    ],
    { feeds: 2, leaves: ARRAY },
  ),
  meta(
    "t",
    "table",
    "outer cartesian product cross matrix",
    [
      withBlock(
        [array, array],
        ["table of", "combine every two items with the next token or block, in a table"],
        ["(1 2)(3 4)t*", "((3 4) (6 8))"],
        emitTable,
        (lefts, rights) => lefts.length * rights.length,
      ),
    ],
    { feeds: 2, leaves: ARRAY },
  ),
  meta(
    "v",
    "vectorise two",
    "vectorize broadcast elementwise deep",
    [
      withBlock(
        [any, any],
        ["combine atoms by", "combine the matching atoms of two values with the next token or block"],
        ["(1(2 3))10v+", "(11 (12 13))"],
        emitVectorise,
        (left, right) => Math.max(estimateAtoms(left), estimateAtoms(right)),
      ),
    ],
    { feeds: 2 },
  ),
  meta(
    "V",
    "vectorise",
    "vectorize broadcast deep recursive map",
    [
      withBlock(
        [any],
        ["map over atoms", "map the next token or block over the atoms, at any depth"],
        ["(1(2 3))V]", "(2 (3 4))"],
        emitVectorise,
        estimateAtoms,
      ),
    ],
    { feeds: 1 },
  ),
  command("S", "sum", "total add", [
    overload([array], ["sum", "the sum of the items"], ["100r S", "5050"], sum, {
      likely: { kinds: NUMBER },
    }),
  ]),
];
