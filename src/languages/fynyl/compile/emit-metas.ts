import { type Members, membersOf } from "../../../codegen/members.js";
import { spendStep } from "../../../core/work.js";
import type { EmitControl } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import { STATE_NAME } from "../../../stack/compile/names.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import { asListToFold, foldInBulk, seedOf } from "../run/fold.js";
import type { State } from "../run/state.js";
import { allocate, List } from "../values/list.js";
import type { Value } from "../values/value.js";
import { Vectorisation } from "../values/vectorisation.js";
import { emitIsolated, localsOf, setSlotsAside } from "./emit-isolated.js";
import { emitKernel } from "./emit-kernel.js";
import { HELD, STATE } from "./names.js";

/** A meta's block. */
interface Body {
  readonly slot: Slot;
  /** Emits a run of it on a fresh stack of these values, and gives the name of its answer. */
  apply(...values: string[]): string;
}

/** What a meta gives its block at one index: an expression, and the variables that it reads besides the index. */
interface Side {
  readonly at: (index: string) => string;
  readonly variables: readonly string[];
}

/** Makes a meta's result from its block's answers, which it may keep, and the list that they are for. */
type Finish = (answers: Value[], list: List) => Value;

/** `emit` gets the block and the other operands; it gives the meta's result, if any. */
function metaEmitter(
  emit: (compiler: Compiler, body: Body, ...operands: string[]) => string | undefined,
  wantsAnswers = true,
): EmitControl {
  return (compiler, ...operands) => {
    const kept = setSlotsAside(compiler);
    const slot = operands.at(-1) as Slot;
    const begin = `${STATE.beginIsolation}(${localsOf([...kept, ...operands])})`;
    const apply = (...values: string[]): string => {
      for (const value of values) compiler.push(value);
      return emitIsolated(compiler, slot, { begin, startsEmpty: true }, wantsAnswers);
    };
    const result = emit(compiler, { slot, apply }, ...operands.slice(0, -1).map(({ code }) => code));
    for (const each of kept) compiler.stack.push(each);
    if (result !== undefined) compiler.push(result);
  };
}

/**
 * Inlining `List.at` by hand saves up to 15% on the first run of nested metas, and about 4% once V8 has optimised
 * them.
 */
function itemsOf(compiler: Compiler, list: string): Side {
  const members = membersOf<List>(list);
  const buffer = compiler.local(members.buffer);
  const start = compiler.local(members.start);
  return {
    at: (index) => `${buffer} === undefined ? ${start} + ${index} : ${buffer}[${start} + ${index}]`,
    variables: [buffer, start],
  };
}

/** Nil past the end. */
function paddedItemsOf(compiler: Compiler, list: string): Side {
  const { at, variables } = itemsOf(compiler, list);
  const length = compiler.local(membersOf<List>(list).length);
  return { at: (index) => `${index} >= ${length} ? null : ${at(index)}`, variables: [...variables, length] };
}

/** Emits a loop over a list; `emit` gets expressions for the item and its index. */
function eachItem(
  compiler: Compiler,
  list: string,
  emit: (item: string, index: string) => void,
  from = "0",
): void {
  const items = itemsOf(compiler, list);
  const length = compiler.local(membersOf<List>(list).length);
  const index = compiler.local(from);
  compiler.loop(`for (; ${index} < ${length}; ${index}++)`, () => emit(items.at(index), index));
}

/** Emits a loop that stores the block's answer for the sides at each index from `from` to before `to`. */
function storeAnswers(
  compiler: Compiler,
  body: Body,
  sides: readonly Side[],
  answers: string,
  [from, to]: readonly [string, string],
): void {
  const index = compiler.local(from);
  const end = compiler.local(to);
  const values = sides.map(({ at }) => at(index));
  const variables = sides.flatMap((side) => side.variables);
  emitKernel(compiler, body.slot, { answers, index, end, values, variables });
  compiler.loop(`for (; ${index} < ${end}; ${index}++)`, () =>
    compiler.line(`${answers}[${index}] = ${body.apply(...values)};`),
  );
}

/** `fill` stores an answer for each item of the list. Gives the name of the result. */
function collectAnswers(
  compiler: Compiler,
  list: string,
  fill: (answers: string) => void,
  finish: Finish = listOfAnswers,
): string {
  const answers = compiler.local(compiler.call(holdAnswers, list, STATE_NAME));
  fill(answers);
  compiler.line(`${HELD.pop}();`);
  return compiler.local(compiler.call(finish, answers, list));
}

/** Runs the block on the sides at each index of the list. */
function mapSides(
  compiler: Compiler,
  body: Body,
  list: string,
  sides: readonly Side[],
  finish?: Finish,
): string {
  const range = ["0", membersOf<List>(list).length] as const;
  return collectAnswers(
    compiler,
    list,
    (answers) => storeAnswers(compiler, body, sides, answers, range),
    finish,
  );
}

function holdAnswers(list: List, { held }: State): Value[] {
  spendStep();
  const answers = allocate(list.length);
  held.push(answers);
  return answers;
}

function listOfAnswers(answers: Value[]): List {
  return new List(answers);
}

/** For any meta that runs its block once on each item of an array: a map, or a filter or a sort by key. */
export function emitMapThen(finish: Finish): EmitControl {
  return metaEmitter((compiler, body, list) =>
    mapSides(compiler, body, list, [itemsOf(compiler, list)], finish),
  );
}

export const emitMap = emitMapThen(listOfAnswers);

export const emitForEach = metaEmitter((compiler, body, list) => {
  eachItem(compiler, list, (item) => body.apply(item));
  return undefined;
}, false);

export const emitZip = metaEmitter((compiler, body, lefts, rights) =>
  mapSides(compiler, body, lefts, [itemsOf(compiler, lefts), paddedItemsOf(compiler, rights)]),
);

export const emitTable = metaEmitter((compiler, body, lefts, rights) =>
  collectAnswers(compiler, lefts, (rows) =>
    eachItem(compiler, lefts, (item, index) => {
      const left = compiler.local(item);
      const sides = [{ at: () => left, variables: [left] }, itemsOf(compiler, rights)];
      compiler.line(`${rows}[${index}] = ${mapSides(compiler, body, rights, sides)};`);
    }),
  ),
);

function fold(compiler: Compiler, body: Body, list: string): string {
  const total = compiler.local(compiler.call(foldInBulk, list, body.slot.code, STATE_NAME));
  compiler.branch(`${total} === undefined`, () => {
    const seed = compiler.local(compiler.call(seedOf, list, body.slot.code, STATE_NAME));
    const first = `${seed} === undefined ? 1 : 0`;
    compiler.line(`${total} = ${seed} ?? ${membersOf<List>(list).atOrNil}(0);`);
    eachItem(compiler, list, (item) => compiler.line(`${total} = ${body.apply(total, item)};`), first);
  });
  return total;
}

export const emitFold = metaEmitter(fold);

export const emitFoldOfScalar = metaEmitter((compiler, body, value) =>
  fold(compiler, body, compiler.local(compiler.call(asListToFold, value, body.slot.code, STATE_NAME))),
);

function holdVectorisation(left: Value, right: Value, { held }: State): Vectorisation {
  const walk = new Vectorisation(left, right);
  held.push(walk);
  return walk;
}

function rightAtomsOf(compiler: Compiler, walk: Members<Vectorisation>): Side {
  const rights = compiler.local(walk.rights);
  const right = compiler.local(walk.right);
  return {
    at: (index) => `${rights} === undefined ? ${right} : ${membersOf<List>(rights).atOrNil}(${index})`,
    variables: [rights, right],
  };
}

export const emitVectorise = metaEmitter((compiler, body, left, right?: string) => {
  const name = compiler.local(compiler.call(holdVectorisation, left, right ?? "null", STATE_NAME));
  const walk = membersOf<Vectorisation>(name);
  compiler.loop(`while (${walk.nextRun}())`, () => {
    const items = compiler.local(walk.items);
    const sides: Side[] = [{ at: (index) => `${items}[${index}]`, variables: [] }];
    if (right !== undefined) sides.push(rightAtomsOf(compiler, walk));
    storeAnswers(compiler, body, sides, items, [walk.start, walk.end]);
  });
  compiler.line(`${HELD.pop}();`);
  return `${walk.result}()`;
});
