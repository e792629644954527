import type { Compiler } from "../../../codegen/stack/compiler.js";
import type { Control, StackCommand } from "../../../codegen/stack/table.js";
import { command } from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import { spend } from "../../../core/meter.js";
import { add, isNumeric } from "../../../numbers/complex.js";
import { Folding, type Iteration, Mapping, seedOf, Tabulation, Vectorisation } from "../iterations.js";
import { List } from "../list.js";
import { concatenate } from "../text/characters.js";
import { type CodeBlock, describeType, type Value } from "../values.js";
import { any, array, code, control, overload, scalar } from "./forms.js";

/** `start` gets the operands, the block last. Each turn has a fresh stack and a copy of the names. */
function iterate(
  start: (...operands: never[]) => Iteration,
  valueCount: 1 | 2,
  keepsResult = true,
): Control["emit"] {
  return (compiler: Compiler, ...operands) => {
    const iteration = compiler.local(compiler.call(start, ...operands.map((operand) => operand.code)));
    compiler.spill();
    const scope = compiler.local("runtime.openScope()");
    compiler.loop(`while (${iteration}.next())`, () => {
      compiler.push(`${iteration}.left`);
      if (valueCount === 2) compiler.push(`${iteration}.right`);
      compiler.run(operands[operands.length - 1]);
      compiler.line(`${iteration}.accept(${keepsResult ? compiler.peek() : "0"});`);
      compiler.stack.slots = [];
      compiler.line(`runtime.clearScope(${scope});`);
    });
    compiler.line(`runtime.closeScope(${scope});`);
    if (keepsResult) compiler.push(`${iteration}.result()`);
  };
}

const mapping = (list: List): Iteration => new Mapping(list);
const zipping = (lefts: List, rights: List): Iteration => new Mapping(lefts, rights);
const folding = (list: List, body: CodeBlock | string): Iteration => new Folding(list, seedOf(list, body));
const tabulating = (lefts: List, rights: List): Iteration => new Tabulation(lefts, rights);
const overAtoms = (value: Value): Iteration => new Vectorisation(value, null);
const overPairs = (left: Value, right: Value): Iteration => new Vectorisation(left, right);

function foldingOne(value: Value, body: CodeBlock | string): Iteration {
  const list = new List(value === null ? [] : [value]);
  if (seedOf(list, body) !== undefined) return folding(list, body);
  throw runtimeError(`cannot fold ${describeType(value)}`, "f takes an array");
}

/** Counts the atoms of nested arrays roughly, from the first item at each depth. */
function estimateAtoms(value: Value): number {
  if (!(value instanceof List)) return 1;
  const first = value.atOrNil(0);
  return value.length * (first instanceof List ? first.length : 1);
}

function sum(list: List): Value {
  let total: Value =
    list.length === 0 || isNumeric(list.at(0)) ? 0 : typeof list.at(0) === "string" ? "" : new List([]);
  for (let index = 0; index < list.length; index++) {
    spend(1);
    const item = list.at(index);
    if (isNumeric(total) && isNumeric(item)) total = add(total, item);
    else if (typeof total === "string" && typeof item === "string") total = concatenate(total, item);
    else if (total instanceof List && item instanceof List) total = total.concat(item);
    else
      throw runtimeError(
        `cannot add ${describeType(item)} to the sum`,
        "the items must be all numbers, all strings or all arrays",
      );
  }
  return total;
}

export const metas: StackCommand[] = [
  command("m", "map", [
    control(
      [array, code],
      "map the next token or block over the array",
      ["5r m{d*}", "(1 4 9 16 25)"],
      iterate(mapping, 1),
      (list) => list.length,
    ),
  ]),
  command(".m", "for each", [
    control(
      [array, code],
      "run the next token or block on each item",
      ["3r.mO", "123"],
      iterate(mapping, 1, false),
      (list) => list.length,
    ),
  ]),
  command("f", "fold", [
    control(
      [array, code],
      "fold the array from the left with the next token or block",
      ["5r f*", "120"],
      iterate(folding, 2),
      (list) => list.length,
    ),
    control(
      [scalar, code],
      "with + or *, the number itself; nil counts as an empty array",
      ["(1(2 3))m{f+}", "(1 5)"],
      iterate(foldingOne, 2),
    ),
  ]),
  command("z", "zip", [
    control(
      [array, array, code],
      "combine the items at each index with the next token or block",
      ["(1 2)(3 4)z+", "(4 6)"],
      iterate(zipping, 2),
      (lefts) => lefts.length,
    ),
  ]),
  command("t", "table", [
    control(
      [array, array, code],
      "combine every two items with the next token or block, in a table",
      ["(1 2)(3 4)t*", "((3 4) (6 8))"],
      iterate(tabulating, 2),
      (lefts, rights) => lefts.length * rights.length,
    ),
  ]),
  command("v", "vectorise two", [
    control(
      [any, any, code],
      "combine the matching atoms of two values with the next token or block",
      ["(1(2 3))10v+", "(11 (12 13))"],
      iterate(overPairs, 2),
      (left, right) => Math.max(estimateAtoms(left), estimateAtoms(right)),
    ),
  ]),
  command("V", "vectorise", [
    control(
      [any, code],
      "map the next token or block over the atoms, at any depth",
      ["(1(2 3))V]", "(2 (3 4))"],
      iterate(overAtoms, 1),
      estimateAtoms,
    ),
  ]),
  command("S", "sum", [overload([array], "the sum of the items", ["100r S", "5050"], sum)]),
];
