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
import { ARRAY, type Value } from "../values/value.js";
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
    [
      withBlock(
        [array],
        (block) => `map ${block} over the array`,
        ["5r m{d*}", "(1 4 9 16 25)"],
        emitMap,
        (list) => list.length,
      ),
    ],
    { leaves: ARRAY },
  ),
  meta(".m", "for each", [
    withBlock(
      [array],
      (block) => `run ${block} on each item`,
      ["3r.mO", "123"],
      emitForEach,
      (list) => list.length,
    ),
  ]),
  meta("f", "fold", [
    withBlock(
      [array],
      (block) => `fold the array from the left with ${block}`,
      ["5r f*", "120"],
      emitFold,
      (list) => list.length,
    ),
    withBlock(
      [scalar],
      () => "with + or *, the number itself; nil counts as an empty array",
      ["(1(2 3))m{f+}", "(1 5)"],
      emitFoldOfScalar,
    ),
  ]),
  meta(
    "z",
    "zip",
    [
      withBlock(
        [array, array],
        (block) => `combine the items at each index with ${block}`,
        ["(1 2)(3 4)z+", "(4 6)"],
        emitZip,
        (lefts) => lefts.length,
      ),
    ],
    { leaves: ARRAY },
  ),
  meta(
    "t",
    "table",
    [
      withBlock(
        [array, array],
        (block) => `combine every two items with ${block}, in a table`,
        ["(1 2)(3 4)t*", "((3 4) (6 8))"],
        emitTable,
        (lefts, rights) => lefts.length * rights.length,
      ),
    ],
    { leaves: ARRAY },
  ),
  meta("v", "vectorise two", [
    withBlock(
      [any, any],
      (block) => `combine the matching atoms of two values with ${block}`,
      ["(1(2 3))10v+", "(11 (12 13))"],
      emitVectorise,
      (left, right) => Math.max(estimateAtoms(left), estimateAtoms(right)),
    ),
  ]),
  meta("V", "vectorise", [
    withBlock(
      [any],
      (block) => `map ${block} over the atoms, at any depth`,
      ["(1(2 3))V]", "(2 (3 4))"],
      emitVectorise,
      estimateAtoms,
    ),
  ]),
  command("S", "sum", [overload([array], "the sum of the items", ["100r S", "5050"], sum)]),
];
