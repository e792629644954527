import type { Block } from "../values/block.js";
import type { Frames, Routine } from "./routines.js";
import type { StackState } from "./state.js";

/** Puts the slots of compiled code back on the stack, and names the routine that takes over. */
class SideExit implements Routine {
  private readonly slots: readonly unknown[];
  private readonly next: Routine | undefined;

  constructor(slots: readonly unknown[], next: Routine | undefined) {
    this.slots = slots;
    this.next = next;
  }

  run(state: StackState): Routine | undefined {
    for (const value of this.slots) if (value !== undefined) state.stack.push(value);
    return this.next;
  }

  // biome-ignore lint/correctness/useYield: it makes no calls.
  *frames(state: StackState): Frames {
    return this.run(state);
  }
}

/** What compiled code calls with its slots when it gives up on an instruction. */
export function sideExitAt(block: Block, index: number): (...slots: unknown[]) => Routine {
  return (...slots) => new SideExit(slots, block.from(index)?.firstAlone());
}
