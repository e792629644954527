import { command } from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import { spendItems, spendStep } from "../../../core/work.js";
import { isNumeric } from "../../../numbers/complex.js";
import type { Control, StackCommand } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import { isBound } from "../run/environment.js";
import type { State } from "../run/state.js";
import { allocate, List } from "../values/list.js";
import { sum } from "../values/sequences.js";
import { spendOnText } from "../values/text/characters.js";
import { CodeBlock, describeType, type Value } from "../values/value.js";
import { Vectorisation } from "../values/vectorisation.js";
import { localsOf, runInScope, setSlotsAside } from "./control.js";
import { any, array, code, control, overload, scalar } from "./define.js";

/** Emits a run of the meta's block on a fresh stack of these values, and gives the name of its answer. */
type Apply = (...values: string[]) => string;

/** `emit` gets the operands other than the block, and then the block; it gives the meta's result, if any. */
function meta(
  emit: (compiler: Compiler, apply: Apply, ...operands: string[]) => string | undefined,
): Control["emit"] {
  return (compiler, ...operands) => {
    const kept = setSlotsAside(compiler);
    const apply: Apply = (...values) => {
      for (const value of values) compiler.push(value);
      return runInScope(
        compiler,
        operands.at(-1) as Slot,
        `state.openScope(${localsOf([...kept, ...operands])})`,
      );
    };
    const result = emit(compiler, apply, ...operands.map((operand) => operand.code));
    for (const slot of kept) compiler.stack.push(slot);
    if (result !== undefined) compiler.push(result);
  };
}

/** Emits a loop over a list; `emit` gets expressions for the item and its index. */
function eachItem(
  compiler: Compiler,
  list: string,
  emit: (item: string, index: string) => void,
  from = "0",
): void {
  const [buffer, start, length] = ["buffer", "start", "length"].map((field) =>
    compiler.local(`${list}.${field}`),
  );
  const index = compiler.local(from);
  compiler.loop(`for (; ${index} < ${length}; ${index}++)`, () =>
    emit(`${buffer} === undefined ? ${start} + ${index} : ${buffer}[${start} + ${index}]`, index),
  );
}

function mapItems(compiler: Compiler, list: string, emit: (item: string, index: string) => string): string {
  const answers = compiler.local(compiler.call(beginAnswers, list, "state"));
  eachItem(compiler, list, (item, index) => compiler.line(`${answers}[${index}] = ${emit(item, index)};`));
  return compiler.local(compiler.call(endAnswers, "state"));
}

function beginAnswers(list: List, { held }: State): Value[] {
  spendStep();
  const answers = allocate(list.length);
  held.push(answers);
  return answers;
}

function endAnswers({ held }: State): List {
  return new List(held.pop() as Value[]);
}

const emitMap = meta((compiler, apply, list) => mapItems(compiler, list, (item) => apply(item)));

const emitForEach = meta((compiler, apply, list) => {
  eachItem(compiler, list, (item) => apply(item));
  return undefined;
});

const emitZip = meta((compiler, apply, lefts, rights) =>
  mapItems(compiler, lefts, (left, index) => apply(left, `${rights}.atOrNil(${index})`)),
);

const emitTable = meta((compiler, apply, lefts, rights) =>
  mapItems(compiler, lefts, (left) => mapItems(compiler, rights, (right) => apply(left, right))),
);

/** A sum starts from 0 and a product from 1, unless the items are not numbers. */
function seedOf(list: List, body: CodeBlock | string): number | undefined {
  if (list.length > 0 && !isNumeric(list.at(0))) return undefined;
  const text = body instanceof CodeBlock ? body.text : body;
  spendOnText(text);
  const bare = text.trim();
  return bare === "+" ? 0 : bare === "*" ? 1 : undefined;
}

/** `f+` ends most programs. On safe integers it needs no block, and one small loop serves every use. */
function quickSum(list: List, body: CodeBlock | string, state: State): number | undefined {
  const isPlainAddition =
    body instanceof CodeBlock && body.text === "+" && !isBound(state.names.bindings.get("+"));
  if (!isPlainAddition || !state.mayInline(1)) return undefined;
  spendItems(list.length);
  let total = 0;
  for (let index = 0; index < list.length; index++) {
    const item = list.at(index);
    if (typeof item !== "number") return undefined;
    total += item;
    if (Math.abs(total) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return total;
}

function fold(compiler: Compiler, apply: Apply, list: string, body: string): string {
  const total = compiler.local(compiler.call(quickSum, list, body, "state"));
  compiler.branch(`${total} === undefined`, () => {
    const seed = compiler.local(compiler.call(seedOf, list, body));
    compiler.line(`${total} = ${seed} ?? ${list}.atOrNil(0);`);
    eachItem(
      compiler,
      list,
      (item) => compiler.line(`${total} = ${apply(total, item)};`),
      `${seed} === undefined ? 1 : 0`,
    );
  });
  return total;
}

function asListToFold(value: Value, body: CodeBlock | string): List {
  const list = new List(value === null ? [] : [value]);
  if (seedOf(list, body) !== undefined) return list;
  throw runtimeError(`cannot fold ${describeType(value)}`, "f takes an array");
}

const emitFoldOfOne = meta((compiler, apply, value, body) =>
  fold(compiler, apply, compiler.local(compiler.call(asListToFold, value, body)), body),
);

function vectorise(compiler: Compiler, apply: Apply, left: string, right: string | undefined): string {
  const walk = compiler.local(`new ${compiler.constant(Vectorisation)}(${left}, ${right ?? "null"})`);
  const atoms = right === undefined ? [`${walk}.left`] : [`${walk}.left`, `${walk}.right`];
  compiler.line(`state.held.push(${walk});`);
  compiler.loop(`while (${walk}.next())`, () => compiler.line(`${walk}.accept(${apply(...atoms)});`));
  compiler.line("state.held.pop();");
  return `${walk}.result()`;
}

/** Guesses the number of atoms from the first item. */
function estimateAtoms(value: Value): number {
  if (!(value instanceof List)) return 1;
  const first = value.atOrNil(0);
  return value.length * (first instanceof List ? first.length : 1);
}

export const metas: StackCommand[] = [
  command("m", "map", [
    control(
      [array, code],
      "map the next token or block over the array",
      ["5r m{d*}", "(1 4 9 16 25)"],
      emitMap,
      (list) => list.length,
    ),
  ]),
  command(".m", "for each", [
    control(
      [array, code],
      "run the next token or block on each item",
      ["3r.mO", "123"],
      emitForEach,
      (list) => list.length,
    ),
  ]),
  command("f", "fold", [
    control(
      [array, code],
      "fold the array from the left with the next token or block",
      ["5r f*", "120"],
      meta(fold),
      (list) => list.length,
    ),
    control(
      [scalar, code],
      "with + or *, the number itself; nil counts as an empty array",
      ["(1(2 3))m{f+}", "(1 5)"],
      emitFoldOfOne,
    ),
  ]),
  command("z", "zip", [
    control(
      [array, array, code],
      "combine the items at each index with the next token or block",
      ["(1 2)(3 4)z+", "(4 6)"],
      emitZip,
      (lefts) => lefts.length,
    ),
  ]),
  command("t", "table", [
    control(
      [array, array, code],
      "combine every two items with the next token or block, in a table",
      ["(1 2)(3 4)t*", "((3 4) (6 8))"],
      emitTable,
      (lefts, rights) => lefts.length * rights.length,
    ),
  ]),
  command("v", "vectorise two", [
    control(
      [any, any, code],
      "combine the matching atoms of two values with the next token or block",
      ["(1(2 3))10v+", "(11 (12 13))"],
      meta(vectorise),
      (left, right) => Math.max(estimateAtoms(left), estimateAtoms(right)),
    ),
  ]),
  command("V", "vectorise", [
    control(
      [any, code],
      "map the next token or block over the atoms, at any depth",
      ["(1(2 3))V]", "(2 (3 4))"],
      meta((compiler, apply, value) => vectorise(compiler, apply, value, undefined)),
      estimateAtoms,
    ),
  ]),
  command("S", "sum", [overload([array], "the sum of the items", ["100r S", "5050"], sum)]),
];
