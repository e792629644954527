import { command } from "../../../core/commands.js";
import { clear, cycle, gather, gatherAll, printStack, spread } from "../run/stack.js";
import { reverse } from "../values/arrays.js";
import { any, array, givesArray, type JaglCommand, num, onStack, overload, rearrange } from "./define.js";

export const stackCommands: JaglCommand[] = [
  command("d", "duplicate", [rearrange([any], "duplicate", ["1d#", "1 1"], [0, 0])]),
  command("D", "drop", [rearrange([any], "drop", ["1 2D#", "1"], [])]),
  command("S", "swap", [rearrange([any, any], "swap", ["1 2S#", "2 1"], [1, 0])]),
  command("@", "rotate", [
    rearrange([any, any, any], "move the top value under the next two", ["1 2 3@#", "3 1 2"], [2, 0, 1]),
  ]),
  command("c", "cycle", [
    onStack([], "move the top value to the bottom of the stack", ["1 2 3 4c#", "4 1 2 3"], (state) =>
      state.topToBottom(),
    ),
  ]),
  command("C", "reverse or cycle by", [
    overload([array], "reverse", ["(1 2 3)CP", "(3 2 1)"], reverse, givesArray),
    onStack(
      [num],
      "cycle the stack that many times; backwards if negative",
      ["1 2 3 4 -1C#", "2 3 4 1"],
      cycle,
    ),
  ]),
  command("G", "gather", [
    onStack([num], "gather up to that many values into an array", ["1 2 3 2G#", "1 (2 3)"], gather),
    onStack([any], "gather the whole stack into an array", ["1(2)G#", "(1 (2))"], gatherAll),
  ]),
  command("U", "unpack", [onStack([array], "push each item", ["(1 2 3)U#", "1 2 3"], spread)]),
  command("x", "stack size", [
    onStack([], "push the size of the stack", ["7 7 x#", "7 7 2"], (state) => state.stack.push(state.size)),
  ]),
  command("X", "clear", [onStack([], "clear the stack", ["1 2X3#", "3"], clear)]),
  command("#", "print stack", [
    onStack([], "print the stack and a newline", ["1(2){3+}#", "1 (2) {3+}"], printStack),
  ]),
];
