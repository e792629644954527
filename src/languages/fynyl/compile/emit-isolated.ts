import type { Compiler } from "../../../stack/compile/index.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import { ENVIRONMENT, STATE } from "./names.js";

/** Empties the virtual stack into variables. */
export function setSlotsAside(compiler: Compiler): Slot[] {
  return compiler.takeOperands(compiler.stack.slots.map(({ kinds }) => kinds));
}

/** An expression for an array of the slots that are not constants; empty if there are none. */
export function localsOf(slots: readonly Slot[]): string {
  const locals = slots.filter(({ constant }) => constant === undefined).map(({ code }) => code);
  return locals.length === 0 ? "" : `[${locals.join(", ")}]`;
}

/** An expression that sets the stack and the environment aside, and whether the new stack is empty or a copy. */
export interface Isolating {
  readonly begin: string;
  readonly startsEmpty: boolean;
}

/**
 * Runs a block on the current slots, isolated from the stack and the environment around it, and gives the name of
 * its top value, if that is wanted. Most blocks never leave their slots, so `begin` is evaluated lazily: just before
 * the block first uses the real stack or makes a call. That makes a map of arithmetic 5 times as fast. An assignment
 * before then isolates the environment alone.
 */
export function emitIsolated(
  compiler: Compiler,
  body: Slot,
  { begin, startsEmpty }: Isolating,
  wantsAnswer = true,
): string {
  const { stack } = compiler;
  const outer = stack.isolation;
  const suspended = compiler.local("undefined");
  const logLength = compiler.local("undefined");
  let assigns = false;
  stack.isolation = {
    setUp: `${outer.setUp}\n${suspended} ??= ${begin};`.trimStart(),
    isPending: startsEmpty ? `${suspended} === undefined` : undefined,
    beforeAssignment(): void {
      assigns = true;
      outer.beforeAssignment?.();
      compiler.line(`${logLength} ??= ${ENVIRONMENT.begin}();`);
    },
  };
  compiler.run(body);
  const answer = wantsAnswer ? compiler.pop() : "null";
  stack.slots = [];
  stack.isolation = outer;
  // The two may have begun in either order; the undo log ends up at the earlier one's length.
  compiler.line(`if (${suspended} !== undefined) ${STATE.endIsolation}(${suspended});`);
  if (assigns) compiler.line(`if (${logLength} !== undefined) ${ENVIRONMENT.end}(${logLength});`);
  return answer;
}
