// The JavaScript of the commands that run blocks. The stack engine emits everything else, and its
// compile/index.ts opens with a Jagl program and what that becomes.

import { type Members, membersOf } from "../../../codegen/members.js";
import { type EmitControl, UNKNOWN } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import { STATE_NAME } from "../../../stack/compile/names.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import { bulkFoldOf, foldAtOnce, foldStackAtOnce } from "../run/bulk-fold.js";
import { countOf } from "../values/arrays.js";
import { foldingBlock } from "../values/folds.js";
import { allocate, List } from "../values/list.js";
import { couldBeText } from "../values/text.js";
import { ARRAY, BLOCK, CodeBlock, isTruthy, isZero, type Value } from "../values/value.js";
import { STATE } from "./names.js";

function listIn({ code }: Slot): Members<List> {
  return membersOf(code);
}

function truthOf(compiler: Compiler, value: string): string {
  return `(typeof ${value} === "number" ? ${value} !== 0 : ${compiler.call(isTruthy, value)})`;
}

function pushList(compiler: Compiler, items: string): void {
  compiler.push(`new ${compiler.constant(List)}(${items})`, ARRAY);
}

/** `body` gets expressions for each item and its index. */
function forEachItem(compiler: Compiler, operand: Slot, body: (item: string, index: string) => void): void {
  const list = listIn(operand);
  const buffer = compiler.local(list.buffer);
  const start = compiler.local(list.start);
  const end = compiler.local(list.end);
  const at = compiler.local(start);
  compiler.loop(`for (; ${at} < ${end}; ${at}++)`, () => body(`${buffer}[${at}]`, `${at} - ${start}`));
}

export const emitRun: EmitControl = (compiler, block) => compiler.run(block);

export const emitEvaluate: EmitControl = (compiler, text) =>
  compiler.branch(
    compiler.call(couldBeText, text.code),
    () => compiler.run(text),
    () => compiler.push(text.code),
  );

/** An expression for the block's `BulkFold`, if any; undefined if it is known to have none. */
function bulkFoldIn(compiler: Compiler, { code, constant }: Slot): string | undefined {
  if (!(constant instanceof CodeBlock)) return compiler.call(bulkFoldOf, code);
  const bulk = bulkFoldOf(constant);
  return bulk && compiler.constant(bulk);
}

export const emitRepeat: EmitControl = (compiler, block, count) => {
  const left = compiler.local(compiler.call(countOf, count.code));
  const bulk = bulkFoldIn(compiler, block);
  if (bulk !== undefined) {
    compiler.spill();
    compiler.line(`${left} = ${compiler.call(foldStackAtOnce, bulk, left, STATE_NAME)};`);
  }
  compiler.loop(`for (; ${left} > 0; ${left}--)`, () => compiler.run(block));
};

export const emitMap: EmitControl = (compiler, list, block) => {
  const results = compiler.local(compiler.call(allocate, listIn(list).length));
  forEachItem(compiler, list, (item, index) => {
    compiler.push(item);
    compiler.run(block);
    compiler.line(`${results}[${index}] = ${compiler.pop()};`);
  });
  pushList(compiler, results);
};

export const emitFilter: EmitControl = (compiler, list, block) => {
  const kept = compiler.local("[]");
  const { push } = membersOf<Pick<Value[], "push">>(kept);
  forEachItem(compiler, list, (item) => {
    compiler.push(item);
    compiler.run(block);
    const verdict = compiler.pop();
    const isKept = `typeof ${verdict} === "number" ? ${verdict} !== 0 : !${compiler.call(isZero, verdict)}`;
    compiler.line(`if (${isKept}) ${push}(${item});`);
  });
  pushList(compiler, kept);
};

/** The running result stays on the stack; an empty array leaves none. */
export function emitFold(from: "first" | "last"): EmitControl {
  return (compiler, operand, block) => {
    const list = listIn(operand);
    const buffer = compiler.local(list.buffer);
    const left = compiler.local(list.length);
    const at = compiler.local(from === "first" ? list.start : `${list.end} - 1`);
    const next = from === "first" ? `++${at}` : `--${at}`;
    const bulk = bulkFoldIn(compiler, block);
    compiler.branch(`${left} > 0`, () => {
      if (bulk === undefined) {
        compiler.push(`${buffer}[${at}]`);
      } else {
        const result = compiler.local(
          compiler.call(foldAtOnce, bulk, operand.code, `${from === "last"}`, STATE_NAME),
        );
        compiler.line(`if (${result} !== undefined) ${left} = 1;`);
        compiler.push(`${result} ?? ${buffer}[${at}]`);
      }
      compiler.loop(`while (--${left} > 0)`, () => {
        compiler.push(`${buffer}[${next}]`);
        compiler.run(block);
        // The block must leave a result, and peeking fails if it has not.
        compiler.line(`${compiler.peek()};`);
      });
    });
  };
}

/** Folds with the command of this symbol, unless `direct` gives the result. */
export function emitFoldWith(symbol: string, direct: (list: List) => Value | undefined): EmitControl {
  return (compiler, list) => {
    const result = compiler.local(compiler.call(direct, list.code));
    const block = compiler.call(foldingBlock, list.code, compiler.constant(symbol), STATE_NAME);
    compiler.branch(
      `${result} !== undefined`,
      () => compiler.push(result),
      () => compiler.run({ code: block, kinds: BLOCK }),
    );
  };
}

export const emitZip: EmitControl = (compiler, first, second, block) => {
  const left = listIn(first);
  const right = listIn(second);
  const count = compiler.local(`Math.max(${left.length}, ${right.length})`);
  const pairs = compiler.local(`Math.min(${left.length}, ${right.length})`);
  const longer = compiler.local(`${right.length} === ${count} ? ${second.code} : ${first.code}`);
  const results = compiler.local(compiler.call(allocate, count));
  const index = compiler.local("0");
  const isPair = `${index} < ${pairs}`;
  const upper = membersOf<List>(`(${isPair} ? ${second.code} : ${longer})`);
  compiler.spill();
  const outer = compiler.local(`${STATE.setStackAside}()`);
  compiler.loop(`for (; ${index} < ${count}; ${index}++)`, () => {
    // Past the end of the shorter array there is one item, and the slot under it is below the stack.
    compiler.push(`${isPair} ? ${left.at}(${index}) : undefined`, UNKNOWN);
    compiler.push(`${upper.at}(${index})`);
    compiler.run(block);
    compiler.stack.spill(1);
    const [top] = compiler.stack.pop(1);
    compiler.line(`${results}[${index}] = ${STATE.takeResult}(${top.code});`);
  });
  compiler.line(`${STATE.restoreStack}(${outer});`);
  pushList(compiler, results);
};

type ConditionUse = "pop" | "peek";

function breakIfFalse(compiler: Compiler, use: ConditionUse): void {
  const condition = use === "pop" ? compiler.pop() : compiler.local(compiler.peek());
  compiler.breakIf(`!${truthOf(compiler, condition)}`);
}

export function emitDoWhile(use: ConditionUse): EmitControl {
  return (compiler, block) =>
    compiler.openLoop(() => {
      compiler.run(block);
      breakIfFalse(compiler, use);
    });
}

export function emitWhile(use: ConditionUse): EmitControl {
  return (compiler, block) =>
    compiler.openLoop(() => {
      breakIfFalse(compiler, use);
      compiler.run(block);
    });
}

export function emitIf(compiler: Compiler, condition: Slot, whenTrue: Slot, whenFalse?: Slot): void {
  compiler.branch(
    truthOf(compiler, condition.code),
    () => compiler.run(whenTrue),
    () => whenFalse && compiler.run(whenFalse),
  );
}

export function emitKeepIf(compiler: Compiler, condition: Slot, value: Slot): void {
  compiler.branch(truthOf(compiler, condition.code), () => compiler.push(value.code));
}
