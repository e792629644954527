import type { Block } from "../values/block.js";
import type { Frames, Routine } from "./routines.js";
import type { StackState } from "./state.js";

/**
 * Puts the slots of compiled code back on the stack. The rest of the block is then a section of its own, a side
 * trace: if the exit recurs, that is compiled for what the instruction really meets.
 */
class SideExit implements Routine {
  private readonly rest: Routine;
  private readonly slots: readonly unknown[];

  constructor(rest: Routine, slots: readonly unknown[]) {
    this.rest = rest;
    this.slots = slots;
  }

  run({ stack }: StackState): Routine {
    const { slots } = this;
    for (let index = 0; index < slots.length; index++)
      if (slots[index] !== undefined) stack.push(slots[index]);
    return this.rest;
  }

  // biome-ignore lint/correctness/useYield: it makes no call
  *frames(state: StackState): Frames {
    return this.run(state);
  }
}

/** What compiled code calls with its slots when it gives up on an instruction. */
export function sideExitTo(rest: Routine): (...slots: unknown[]) => Routine {
  return function sideExit(...slots) {
    return new SideExit(rest, slots);
  };
}

/** Interprets one instruction, which a section that starts with it has given up on. */
export function singleStep(block: Block, index: number): Routine {
  return {
    run: (state) => state.interpreter.run(block, index, index + 1),
    frames: (state) => state.interpreter.frames(block, index, index + 1),
  };
}
