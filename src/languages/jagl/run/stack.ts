import { checkLength, reserveItems, spendItems, spendStep } from "../../../core/work.js";
import { modulo } from "../../../numbers/integer.js";
import { exactInteger, wholeOperand } from "../values/arithmetic.js";
import { allocate, List } from "../values/list.js";
import { spellTo } from "../values/print.js";
import type { Numeric, Value } from "../values/value.js";
import type { State } from "./state.js";

export function cycle(times: Numeric, state: State): void {
  const count = wholeOperand(times, "count");
  if (count === 0) return;
  const { size } = state;
  if (size === 0) state.underflow();
  const forward = Number(modulo(count, size));
  const backward = size - forward;
  spendItems(Math.min(forward, backward));
  if (forward <= backward) for (let turn = 0; turn < forward; turn++) state.topToBottom();
  else for (let turn = 0; turn < backward; turn++) state.bottomToTop();
}

/** A negative or fractional count takes everything. */
export function gather(upTo: Numeric, state: State): void {
  const asked = Number(exactInteger(upTo) ?? -1);
  const count = asked < 0 ? state.size : Math.min(asked, state.size);
  if (state.stack.length < count) state.reveal(count);
  const { stack } = state;
  const items = allocate(count);
  for (let index = 0; index < count; index++) items[index] = stack[stack.length - count + index];
  for (let index = 0; index < count; index++) stack.pop();
  stack.push(new List(items));
}

export function gatherAll(top: Value, state: State): void {
  const items = state.wholeStack();
  items.push(top);
  state.stack = [new List(items)];
}

export function spread(list: List, state: State): void {
  checkLength(state.size + list.length);
  reserveItems(list.length);
  const { stack } = state;
  for (let index = list.start; index < list.end; index++) stack.push(list.buffer[index]);
}

export function clear(state: State): void {
  state.stack = [];
  state.cellar = [];
}

export function printStack(state: State): void {
  const { output } = state.machine;
  state.wholeStack().forEach((value, index) => {
    spendStep();
    if (index > 0) output.write(" ");
    spellTo(output, value);
  });
  output.write("\n");
}

/** Empties the stack that `z` gave a block: one value is the result, and any other number an array of them. */
export function takeResult(state: State): Value {
  if (state.size === 1) return state.take() as Value;
  const items = state.wholeStack();
  state.stack = [];
  return new List(items.slice());
}
