import { checkLength, reserveItems, spendItems, spendStep } from "../../../core/work.js";
import { modulo } from "../../../numbers/integer.js";
import { allocate, List } from "../list.js";
import type { Runtime } from "../runtime.js";
import { spellTo } from "../spell.js";
import type { Numeric, Value } from "../values.js";
import { exactInteger, wholeOperand } from "./arithmetic.js";

export function cycle(times: Numeric, runtime: Runtime): void {
  const count = wholeOperand(times, "count");
  if (count === 0) return;
  const { size } = runtime;
  if (size === 0) runtime.underflow();
  const forward = Number(modulo(count, size));
  const backward = size - forward;
  spendItems(Math.min(forward, backward));
  if (forward <= backward) for (let turn = 0; turn < forward; turn++) runtime.topToBottom();
  else for (let turn = 0; turn < backward; turn++) runtime.bottomToTop();
}

/** A negative or fractional count takes everything. */
export function gather(upTo: Numeric, runtime: Runtime): void {
  const asked = Number(exactInteger(upTo) ?? -1);
  const count = asked < 0 ? runtime.size : Math.min(asked, runtime.size);
  if (runtime.stack.length < count) runtime.reveal(count);
  const { stack } = runtime;
  const items = allocate(count);
  for (let index = 0; index < count; index++) items[index] = stack[stack.length - count + index];
  for (let index = 0; index < count; index++) stack.pop();
  stack.push(new List(items));
}

export function gatherAll(top: Value, runtime: Runtime): void {
  const items = runtime.wholeStack();
  items.push(top);
  runtime.stack = [new List(items)];
}

export function spread(list: List, runtime: Runtime): void {
  checkLength(runtime.size + list.length);
  reserveItems(list.length);
  const { stack } = runtime;
  for (let index = list.start; index < list.end; index++) stack.push(list.buffer[index]);
}

export function clear(runtime: Runtime): void {
  runtime.stack = [];
  runtime.cellar = [];
}

export function printStack(runtime: Runtime): void {
  const { output } = runtime.machine;
  runtime.wholeStack().forEach((value, index) => {
    spendStep();
    if (index > 0) output.write(" ");
    spellTo(output, value);
  });
  output.write("\n");
}

/** Empties the stack that `z` gave a block: one value is the result, and any other number an array of them. */
export function takeResult(runtime: Runtime): Value {
  if (runtime.size === 1) return runtime.take() as Value;
  const items = runtime.wholeStack();
  runtime.stack = [];
  return new List(items.slice());
}
