// Commands that take as many values as a count says. Where the count is a literal they work on slots, which spares
// the spill, and in a meta the isolation.

import { ABSENT, type EmitOnSlots } from "../../../stack/commands/define.js";
import { MAX_SLOTS } from "../../../stack/compile/emitter.js";
import type { Compiler } from "../../../stack/compile/index.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import { List } from "../values/list.js";
import { interpolate } from "../values/text/format.js";
import { ARRAY, STRING, type Value } from "../values/value.js";

function withoutAbsent(slots: (Value | undefined)[]): Value[] {
  return slots[0] === undefined ? slots.filter((slot) => slot !== undefined) : (slots as Value[]);
}

/** An expression for an array of the values that it pops; undefined unless the count is a small literal. */
function gather(compiler: Compiler, { constant: count }: Slot): string | undefined {
  if (typeof count !== "number" || count < 0 || count > MAX_SLOTS) return undefined;
  const slots = compiler.stack.pop(count);
  const values = `[${slots.map(({ code }) => code).join(", ")}]`;
  return slots.some(({ kinds }) => kinds & ABSENT) ? compiler.call(withoutAbsent, values) : values;
}

export const emitCollect: EmitOnSlots = (compiler, count) => {
  const values = gather(compiler, count);
  if (values !== undefined) compiler.push(`new ${compiler.constant(List)}(${values})`, ARRAY);
  return values !== undefined;
};

export const emitInterpolate: EmitOnSlots = (compiler, template, count) => {
  const values = gather(compiler, count);
  if (values !== undefined) compiler.push(compiler.call(interpolate, template.code, values), STRING);
  return values !== undefined;
};
