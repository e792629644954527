// Commands that reach into the stack, written on the slots where it is known how far they reach. Without
// the spill, a loop of `3G` is 1.7 times as fast, and one of the original's `l` three times.

import { ABSENT, type EmitOnSlots, type Kinds } from "../../../stack/commands/define.js";
import { MAX_SLOTS } from "../../../stack/compile/emitter.js";
import { STATE_NAME } from "../../../stack/compile/names.js";
import { List } from "../values/list.js";
import { ARRAY, type Value } from "../values/value.js";

/** Leaves the first operand, and pushes what `compute` makes of the operands and the state. */
export function emitKeeping(compute: (...operands: never[]) => Value, returns?: Kinds): EmitOnSlots {
  return (compiler, ...operands) => {
    compiler.stack.push(operands[0]);
    compiler.push(compiler.call(compute, ...operands.map(({ code }) => code), STATE_NAME), returns);
    return true;
  };
}

/** Slots below the bottom of the stack come first. */
function listOfSlots(slots: (Value | undefined)[]): List {
  return new List((slots[0] === undefined ? slots.filter((slot) => slot !== undefined) : slots) as Value[]);
}

export const emitGather: EmitOnSlots = (compiler, { constant: count }) => {
  if (typeof count !== "number" || count < 0 || count > MAX_SLOTS) return false;
  const slots = compiler.stack.pop(count);
  const items = `[${slots.map(({ code }) => code).join(", ")}]`;
  const mayBeShort = slots.some(({ kinds }) => kinds & ABSENT);
  compiler.push(
    mayBeShort ? compiler.call(listOfSlots, items) : `new ${compiler.constant(List)}(${items})`,
    ARRAY,
  );
  return true;
};
