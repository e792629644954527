import type { Block } from "../values/block.js";
import type { Frames, Routine } from "./routines.js";
import type { StackState } from "./state.js";

/** Puts the slots of compiled code back on the stack, and interprets the one instruction that it gave up on. */
class SideExit implements Routine {
  private readonly block: Block;
  private readonly index: number;
  private readonly slots: readonly unknown[];

  constructor(block: Block, index: number, slots: readonly unknown[]) {
    this.block = block;
    this.index = index;
    this.slots = slots;
  }

  run(state: StackState): Routine | undefined {
    this.spill(state);
    return state.interpreter.run(this.block, this.index, this.index + 1);
  }

  frames(state: StackState): Frames {
    this.spill(state);
    return state.interpreter.frames(this.block, this.index, this.index + 1);
  }

  private spill({ stack }: StackState): void {
    for (const value of this.slots) if (value !== undefined) stack.push(value);
  }
}

/** What compiled code calls with its slots when it gives up on an instruction. */
export function sideExitAt(block: Block, index: number): (...slots: unknown[]) => Routine {
  return function sideExit(...slots) {
    return new SideExit(block, index, slots);
  };
}
