import type { EmitControl } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import { STATE_NAME } from "../../../stack/compile/names.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import type { State } from "../run/state.js";
import { BOOLEAN, isTruthy, STRING } from "../values/value.js";
import { emitIsolated, localsOf, setSlotsAside } from "./emit-isolated.js";
import { STATE } from "./names.js";

export function emitRun(compiler: Compiler, body: Slot): void {
  compiler.run(body);
}

export function emitRepeat(compiler: Compiler, count: Slot, body: Slot): void {
  const left = compiler.local(`Number(${count.code})`);
  compiler.loop(`for (; ${left} > 0; ${left}--)`, () => compiler.run(body));
}

export function emitIf(compiler: Compiler, condition: Slot, body: Slot): void {
  const test = condition.kinds === BOOLEAN ? condition.code : compiler.call(isTruthy, condition.code);
  compiler.branch(test, () => compiler.run(body));
}

export function emitLoop(compiler: Compiler, body: Slot): void {
  compiler.openLoop(() => compiler.run(body));
}

export function emitWhileTop(compiler: Compiler, body: Slot): void {
  compiler.openLoop(() => {
    compiler.breakIf(`!${compiler.call(isTruthy, compiler.peek())}`);
    compiler.run(body);
  });
}

/** The condition gets copies of the slots, and borrows the rest of the stack. */
export function emitWhile(compiler: Compiler, condition: Slot, body: Slot): void {
  const { stack } = compiler;
  compiler.openLoop(() => {
    stack.load(1);
    const kept = setSlotsAside(compiler);
    for (const slot of kept) stack.push(slot);
    const begin = `${STATE.beginIsolationOnCopy}(${localsOf(kept)})`;
    const answer = emitIsolated(compiler, condition, { begin, startsEmpty: false });
    for (const slot of kept) stack.push(slot);
    compiler.breakIf(`!${compiler.call(isTruthy, answer)}`);
    compiler.run(body);
  });
}

/** Runs as code the text that `fetch` gives for the command's operands and the state. */
export function emitRunText(fetch: (...operands: never[]) => string): EmitControl {
  return (compiler, ...operands) => {
    const text = compiler.local(compiler.call(fetch, ...operands.map(({ code }) => code), STATE_NAME));
    compiler.run({ code: text, kinds: STRING });
  };
}

/** Runs as code each text that `next` gives until it gives null, and `body` after each. */
export function emitRunEachText(
  compiler: Compiler,
  next: (state: State) => string | null,
  body?: Slot,
): void {
  compiler.openLoop(() => {
    const text = compiler.local(compiler.call(next, STATE_NAME));
    compiler.breakIf(`${text} === null`);
    compiler.run({ code: text, kinds: STRING });
    if (body) compiler.run(body);
  });
}
