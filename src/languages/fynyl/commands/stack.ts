import { spendItems } from "../../../core/work.js";
import { toDouble } from "../../../numbers/real.js";
import { asCount, type Value } from "../values/value.js";
import { any, command, type FynylCommand, number, onStack, real, rearrange } from "./define.js";

function doNothing(): void {}

function pushNil(stack: Value[]): void {
  stack.push(null);
}

export const stackCommands: FynylCommand[] = [
  command(
    "d",
    "duplicate",
    "dup copy clone",
    [rearrange([any], ["duplicate", "duplicate the top value"], ["1d", "1\n1"], [0, 0])],
    {
      onShortStack: pushNil,
    },
  ),
  command(
    "y",
    "over",
    "copy second peek pick",
    [
      rearrange(
        [any, any],
        ["copy the second value", "copy the second value to the top"],
        ["1 2y", "1\n2\n1"],
        [0, 1, 0],
      ),
    ],
    { onShortStack: pushNil },
  ),
  command(
    "~",
    "swap",
    "exchange exch flip switch",
    [
      rearrange(
        [any, any],
        ["swap", "swap the top two values; after a meta, take its block from the stack"],
        ["1 2~", "2\n1"],
        [1, 0],
      ),
    ],
    { onShortStack: doNothing, passesBlock: true },
  ),
  command(
    "$",
    "drop",
    "pop discard delete remove",
    [rearrange([any], ["drop", "drop the top value"], ["1 2$", "1"], [])],
    {
      onShortStack: doNothing,
    },
  ),
  command(".$", "drop many", "pop discard delete remove", [
    onStack([number], ["drop n values", "drop that many values"], ["1 2 3 2.$", "1"], (count, state) => {
      state.takeMany(asCount(count));
    }),
  ]),
  command(":$", "keep bottom", "truncate take pop discard", [
    onStack(
      [real],
      ["keep the bottom n", "drop values until at most that many are left"],
      ["1 2 3 1:$", "1"],
      (size, state) => {
        const stack = state.wholeStack();
        const kept = Math.max(0, Math.floor(toDouble(size)));
        if (kept < stack.length) stack.length = kept;
      },
    ),
  ]),
  command(".I", "isolate", "keep only top nip", [
    onStack([any], ["keep only the top", "drop all but the top value"], ["1 2 3.I", "3"], (top, state) =>
      state.replaceStack([top]),
    ),
  ]),
  command(":I", "isolate many", "keep only top take", [
    onStack(
      [number],
      ["keep the top n", "drop all but that many values on top"],
      ["1 2 3 2:I", "2\n3"],
      (count, state) => state.replaceStack(state.takeMany(asCount(count))),
    ),
  ]),
  command("C", "clear", "empty reset wipe", [
    onStack([], "clear the stack", ["1 2C 3", "3"], (state) => state.replaceStack([])),
  ]),
  command("._", "reverse stack", "flip invert", [
    onStack([], "reverse the stack", ["1 2 3._", "3\n2\n1"], (state) => {
      const stack = state.wholeStack();
      spendItems(stack.length);
      stack.reverse();
    }),
  ]),
];
