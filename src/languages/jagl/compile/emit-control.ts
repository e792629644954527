// The JavaScript of the functions that run blocks. The stack compiler emits everything else.

import { ABSENT, ANY_KIND, type Control } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import { takeResult } from "../run/stack.js";
import { countOf } from "../values/arrays.js";
import { foldingBlock } from "../values/folds.js";
import { allocate, List } from "../values/list.js";
import { everyItem } from "../values/text.js";
import { ARRAY, BLOCK, isNumeric, isTrue, isZero, type Value } from "../values/value.js";

type Emit = Control["emit"];

function truthOf(compiler: Compiler, value: string): string {
  return `(typeof ${value} === "number" ? ${value} !== 0 : ${compiler.call(isTrue, value)})`;
}

function pushList(compiler: Compiler, items: string): void {
  compiler.push(`new ${compiler.constant(List)}(${items})`, ARRAY);
}

/** `body` gets expressions for each item and its index. */
function forEachItem(compiler: Compiler, list: Slot, body: (item: string, index: string) => void): void {
  const buffer = compiler.local(`${list.code}.buffer`);
  const start = compiler.local(`${list.code}.start`);
  const end = compiler.local(`${list.code}.end`);
  const at = compiler.local(start);
  compiler.loop(`for (; ${at} < ${end}; ${at}++)`, () => body(`${buffer}[${at}]`, `${at} - ${start}`));
}

export const runOnce: Emit = (compiler, block) => compiler.run(block);

const couldBeText = (list: List): boolean => everyItem(list, isNumeric);

export const evaluate: Emit = (compiler, text) =>
  compiler.branch(
    compiler.call(couldBeText, text.code),
    () => compiler.run(text),
    () => compiler.push(text.code),
  );

export const times: Emit = (compiler, block, count) => {
  const left = compiler.local(compiler.call(countOf, count.code));
  compiler.loop(`for (; ${left} > 0; ${left}--)`, () => compiler.run(block));
};

export const map: Emit = (compiler, list, block) => {
  const results = compiler.local(compiler.call(allocate, `${list.code}.length`));
  forEachItem(compiler, list, (item, index) => {
    compiler.push(item);
    compiler.run(block);
    compiler.line(`${results}[${index}] = ${compiler.pop()};`);
  });
  pushList(compiler, results);
};

export const filter: Emit = (compiler, list, block) => {
  const kept = compiler.local("[]");
  forEachItem(compiler, list, (item) => {
    compiler.push(item);
    compiler.run(block);
    const verdict = compiler.pop();
    const isKept = `typeof ${verdict} === "number" ? ${verdict} !== 0 : !${compiler.call(isZero, verdict)}`;
    compiler.line(`if (${isKept}) ${kept}.push(${item});`);
  });
  pushList(compiler, kept);
};

/** The running result stays on the stack; an empty array leaves none. */
export function fold(from: "first" | "last"): Emit {
  return (compiler, list, block) => {
    const buffer = compiler.local(`${list.code}.buffer`);
    const left = compiler.local(`${list.code}.length`);
    const at = compiler.local(from === "first" ? `${list.code}.start` : `${list.code}.end - 1`);
    compiler.branch(`${left} > 0`, () => {
      compiler.push(`${buffer}[${at}]`);
      compiler.loop(`while (--${left} > 0)`, () => {
        compiler.push(`${buffer}[${from === "first" ? "++" : "--"}${at}]`);
        compiler.run(block);
        compiler.line(`${compiler.peek()};`);
      });
    });
  };
}

export function foldWith(symbol: string, direct: (list: List) => Value | undefined): Emit {
  return (compiler, list) => {
    const result = compiler.local(compiler.call(direct, list.code));
    const block = compiler.call(foldingBlock, list.code, compiler.constant(symbol), "state");
    compiler.branch(
      `${result} !== undefined`,
      () => compiler.push(result),
      () => compiler.run({ code: block, kinds: BLOCK }),
    );
  };
}

export const zipWith: Emit = (compiler, left, right, block) => {
  const count = compiler.local(`Math.max(${left.code}.length, ${right.code}.length)`);
  const pairs = compiler.local(`Math.min(${left.code}.length, ${right.code}.length)`);
  const longer = compiler.local(`${right.code}.length === ${count} ? ${right.code} : ${left.code}`);
  const results = compiler.local(compiler.call(allocate, count));
  const index = compiler.local("0");
  compiler.spill();
  const outer = compiler.local("{ stack: state.stack, cellar: state.cellar }");
  compiler.line("state.stack = []; state.cellar = [];");
  compiler.loop(`for (; ${index} < ${count}; ${index}++)`, () => {
    // Past the end of the shorter array there is one item, and the slot under it is below the stack.
    const first = `${index} < ${pairs} ? ${left.code}.at(${index}) : undefined`;
    compiler.push(first, ANY_KIND | ABSENT);
    compiler.push(`(${index} < ${pairs} ? ${right.code} : ${longer}).at(${index})`);
    compiler.run(block);
    compiler.spill();
    compiler.line(`${results}[${index}] = ${compiler.call(takeResult, "state")};`);
  });
  compiler.line(`state.stack = ${outer}.stack; state.cellar = ${outer}.cellar;`);
  pushList(compiler, results);
};

type ConditionUse = "pop" | "peek";

function breakIfFalse(compiler: Compiler, use: ConditionUse): void {
  const condition = use === "pop" ? compiler.pop() : compiler.local(compiler.peek());
  compiler.breakIf(`!${truthOf(compiler, condition)}`);
}

export function doWhile(use: ConditionUse): Emit {
  return (compiler, block) =>
    compiler.openLoop(() => {
      compiler.run(block);
      breakIfFalse(compiler, use);
    });
}

export function whileDo(use: ConditionUse): Emit {
  return (compiler, block) =>
    compiler.openLoop(() => {
      breakIfFalse(compiler, use);
      compiler.run(block);
    });
}

export function runIf(compiler: Compiler, condition: Slot, whenTrue: Slot, whenFalse?: Slot): void {
  compiler.branch(
    truthOf(compiler, condition.code),
    () => compiler.run(whenTrue),
    () => whenFalse && compiler.run(whenFalse),
  );
}

export function keepIf(compiler: Compiler, condition: Slot, value: Slot): void {
  compiler.branch(truthOf(compiler, condition.code), () => compiler.push(value.code));
}
