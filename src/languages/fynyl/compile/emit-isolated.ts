import type { Compiler } from "../../../stack/compile/index.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import { STATE } from "./names.js";

/** Empties the virtual stack into variables. */
export function setSlotsAside(compiler: Compiler): Slot[] {
  return compiler.takeOperands(compiler.stack.slots.map(({ kinds }) => kinds));
}

/** An expression for an array of the slots that are not constants; empty if there are none. */
export function localsOf(slots: readonly Slot[]): string {
  const locals = slots.filter(({ constant }) => constant === undefined).map(({ code }) => code);
  return locals.length === 0 ? "" : `[${locals.join(", ")}]`;
}

/**
 * Runs a block on the current slots, isolated from the stack and the environment around it, and gives the name of
 * its top value, if that is wanted. Most blocks never leave their slots, so `begin` is evaluated lazily: just before
 * the block first uses the real stack, assigns a name or makes a call. That makes a map of arithmetic 5 times as fast.
 */
export function emitIsolated(compiler: Compiler, body: Slot, begin: string, wantsAnswer = true): string {
  const { stack } = compiler;
  const suspended = compiler.local("undefined");
  const outerSetUp = stack.setUp;
  stack.setUp = `${outerSetUp}\n${suspended} ??= ${begin};`.trimStart();
  compiler.run(body);
  const answer = wantsAnswer ? compiler.pop() : "null";
  stack.slots = [];
  stack.setUp = outerSetUp;
  compiler.line(`if (${suspended} !== undefined) ${STATE.endIsolation}(${suspended});`);
  return answer;
}
