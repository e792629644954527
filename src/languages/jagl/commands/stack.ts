import { spendItems, spendStep } from "../../../core/work.js";
import { modulo } from "../../../numbers/integer.js";
import { emitGather } from "../compile/emit-stack.js";
import type { State } from "../run/state.js";
import { exactInteger, wholeOperand } from "../values/arithmetic.js";
import { reverse } from "../values/arrays.js";
import { allocate, List } from "../values/list.js";
import { writeLiteral } from "../values/print.js";
import type { Numeric, Value } from "../values/value.js";
import {
  any,
  array,
  command,
  givesArray,
  givesNumber,
  type JaglCommand,
  number,
  onStack,
  overload,
  rearrange,
} from "./define.js";

function cycle(times: Numeric, state: State): void {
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
function gather(upTo: Numeric, state: State): void {
  const asked = Number(exactInteger(upTo) ?? -1);
  const count = asked < 0 ? state.size : Math.min(asked, state.size);
  if (state.stack.length < count) state.reveal(count);
  const { stack } = state;
  const items = allocate(count);
  for (let index = 0; index < count; index++) items[index] = stack[stack.length - count + index];
  for (let index = 0; index < count; index++) stack.pop();
  stack.push(new List(items));
}

function gatherAll(top: Value, state: State): void {
  const items = state.wholeStack();
  items.push(top);
  state.stack = [new List(items)];
}

function printStack(state: State): void {
  const { output } = state.machine;
  state.wholeStack().forEach((value, index) => {
    spendStep();
    if (index > 0) output.write(" ");
    writeLiteral(output, value);
  });
  output.write("\n");
}

export const stackCommands: JaglCommand[] = [
  command("d", "duplicate", "dup copy clone", [rearrange([any], "duplicate", ["1d#", "1 1"], [0, 0])]),
  command("D", "drop", "pop discard delete remove", [rearrange([any], "drop", ["1 2D#", "1"], [])]),
  command("S", "swap", "exchange exch flip switch", [
    rearrange([any, any], "swap", ["1 2S#", "2 1"], [1, 0]),
  ]),
  command("@", "rotate", "rot roll bury three", [
    rearrange(
      [any, any, any],
      ["move top under two", "move the top value under the next two"],
      ["1 2 3@#", "3 1 2"],
      [2, 0, 1],
    ),
  ]),
  command("c", "cycle", "roll rotate bottom stack", [
    onStack(
      [],
      ["move top to bottom", "move the top value to the bottom of the stack"],
      ["1 2 3 4c#", "4 1 2 3"],
      (state) => state.topToBottom(),
    ),
  ]),
  command("C", "reverse or cycle by", "backwards flip roll rotate", [
    overload([array], "reverse", ["(1 2 3)CP", "(3 2 1)"], reverse, givesArray),
    onStack(
      [number],
      ["cycle the stack by n", "cycle the stack that many times; backwards if negative"],
      ["1 2 3 4 -1C#", "2 3 4 1"],
      cycle,
    ),
  ]),
  command("G", "gather", "collect wrap pack pair list array", [
    onStack(
      [number],
      ["gather n values", "gather up to that many values into an array"],
      ["1 2 3 2G#", "1 (2 3)"],
      gather,
      {
        ...givesArray,
        onSlots: emitGather,
      },
    ),
    onStack(
      [any],
      ["gather the stack", "gather the whole stack into an array"],
      ["1(2)G#", "(1 (2))"],
      gatherAll,
      givesArray,
    ),
  ]),
  command("U", "unpack", "splat spread explode dump unwrap", [
    onStack([array], ["unpack", "push each item"], ["(1 2 3)U#", "1 2 3"], (list, state) =>
      state.pushItems(list),
    ),
  ]),
  command("x", "stack size", "depth height count", [
    onStack(
      [],
      ["stack size", "push the size of the stack"],
      ["7 7 x#", "7 7 2"],
      (state) => state.stack.push(state.size),
      givesNumber,
    ),
  ]),
  command("X", "clear", "empty reset wipe", [
    onStack([], "clear the stack", ["1 2X3#", "3"], (state) => state.replaceStack([])),
  ]),
  command("#", "print stack", "debug dump show output", [
    onStack(
      [],
      ["print the stack", "print the stack and a newline", "output"],
      ["1(2){3+}#", "1 (2) {3+}"],
      printStack,
    ),
  ]),
];
