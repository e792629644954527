import { membersOf } from "../../../codegen/members.js";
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
import { HELD, STATE } from "./names.js";

/** Emits a run of the meta's block on a fresh stack of these values, and gives the name of its answer. */
type Apply = (...values: string[]) => string;

/** Makes a meta's result from its block's answers, which it may keep, and the list that they are for. */
type Finish = (answers: Value[], list: List) => Value;

/** `emit` gets the operands other than the block, and then the block; it gives the meta's result, if any. */
function metaEmitter(
  emit: (compiler: Compiler, apply: Apply, ...operands: string[]) => string | undefined,
  wantsAnswers = true,
): EmitControl {
  return (compiler, ...operands) => {
    const kept = setSlotsAside(compiler);
    const body = operands.at(-1) as Slot;
    const begin = `${STATE.beginIsolation}(${localsOf([...kept, ...operands])})`;
    const apply: Apply = (...values) => {
      for (const value of values) compiler.push(value);
      return emitIsolated(compiler, body, { begin, startsEmpty: true }, wantsAnswers);
    };
    const result = emit(compiler, apply, ...operands.map(({ code }) => code));
    for (const slot of kept) compiler.stack.push(slot);
    if (result !== undefined) compiler.push(result);
  };
}

/**
 * Emits a loop over a list; `emit` gets expressions for the item and its index. Inlining `List.at` by hand saves up
 * to 15% on the first run of nested metas, and about 4% once V8 has optimised them.
 */
function eachItem(
  compiler: Compiler,
  list: string,
  emit: (item: string, index: string) => void,
  from = "0",
): void {
  const members = membersOf<List>(list);
  const buffer = compiler.local(members.buffer);
  const start = compiler.local(members.start);
  const length = compiler.local(members.length);
  const index = compiler.local(from);
  compiler.loop(`for (; ${index} < ${length}; ${index}++)`, () =>
    emit(`${buffer} === undefined ? ${start} + ${index} : ${buffer}[${start} + ${index}]`, index),
  );
}

/** Collects the answer that `emit` gives for each item, and gives the name of the result. */
function mapItems(
  compiler: Compiler,
  list: string,
  emit: (item: string, index: string) => string,
  finish: Finish = listOfAnswers,
): string {
  const answers = compiler.local(compiler.call(holdAnswers, list, STATE_NAME));
  eachItem(compiler, list, (item, index) => compiler.line(`${answers}[${index}] = ${emit(item, index)};`));
  compiler.line(`${HELD.pop}();`);
  return compiler.local(compiler.call(finish, answers, list));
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
  return metaEmitter((compiler, apply, list) => mapItems(compiler, list, (item) => apply(item), finish));
}

export const emitMap = emitMapThen(listOfAnswers);

export const emitForEach = metaEmitter((compiler, apply, list) => {
  eachItem(compiler, list, (item) => apply(item));
  return undefined;
}, false);

export const emitZip = metaEmitter((compiler, apply, lefts, rights) =>
  mapItems(compiler, lefts, (left, index) => apply(left, `${membersOf<List>(rights).atOrNil}(${index})`)),
);

export const emitTable = metaEmitter((compiler, apply, lefts, rights) =>
  mapItems(compiler, lefts, (left) => mapItems(compiler, rights, (right) => apply(left, right))),
);

function fold(compiler: Compiler, apply: Apply, list: string, body: string): string {
  const total = compiler.local(compiler.call(foldInBulk, list, body, STATE_NAME));
  compiler.branch(`${total} === undefined`, () => {
    const seed = compiler.local(compiler.call(seedOf, list, body, STATE_NAME));
    const first = `${seed} === undefined ? 1 : 0`;
    compiler.line(`${total} = ${seed} ?? ${membersOf<List>(list).atOrNil}(0);`);
    eachItem(compiler, list, (item) => compiler.line(`${total} = ${apply(total, item)};`), first);
  });
  return total;
}

export const emitFold = metaEmitter(fold);

export const emitFoldOfScalar = metaEmitter((compiler, apply, value, body) =>
  fold(compiler, apply, compiler.local(compiler.call(asListToFold, value, body, STATE_NAME)), body),
);

function holdVectorisation(left: Value, right: Value, { held }: State): Vectorisation {
  const walk = new Vectorisation(left, right);
  held.push(walk);
  return walk;
}

function vectorise(compiler: Compiler, apply: Apply, left: string, right: string | undefined): string {
  const name = compiler.local(compiler.call(holdVectorisation, left, right ?? "null", STATE_NAME));
  const walk = membersOf<Vectorisation>(name);
  compiler.loop(`while (${walk.nextRun}())`, () => {
    const items = compiler.local(walk.items);
    const end = compiler.local(walk.end);
    const index = compiler.local(walk.start);
    const atoms = [`${items}[${index}]`];
    if (right !== undefined)
      atoms.push(
        `${walk.rights} === undefined ? ${walk.right} : ${membersOf<List>(walk.rights).atOrNil}(${index})`,
      );
    compiler.loop(`for (; ${index} < ${end}; ${index}++)`, () =>
      compiler.line(`${items}[${index}] = ${apply(...atoms)};`),
    );
  });
  compiler.line(`${HELD.pop}();`);
  return `${walk.result}()`;
}

export const emitVectoriseTwo = metaEmitter(vectorise);

export const emitVectorise = metaEmitter((compiler, apply, value) =>
  vectorise(compiler, apply, value, undefined),
);
