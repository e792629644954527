import type { Block } from "./block.js";
import type { Frames, Routine } from "./routines.js";
import type { StackRuntime } from "./runtime.js";

/** Puts the slots of compiled code back on the stack, and names the routine that takes over. */
class SideExit implements Routine {
  private readonly slots: readonly unknown[];
  private readonly next: Routine | undefined;

  constructor(slots: readonly unknown[], next: Routine | undefined) {
    this.slots = slots;
    this.next = next;
  }

  run(runtime: StackRuntime): Routine | undefined {
    for (const value of this.slots) if (value !== undefined) runtime.stack.push(value);
    return this.next;
  }

  // biome-ignore lint/correctness/useYield: it makes no calls.
  *frames(runtime: StackRuntime): Frames {
    return this.run(runtime);
  }
}

/** What compiled code calls with its slots when it gives up on an instruction. */
export function sideExitAt(block: Block, index: number): (...slots: unknown[]) => Routine {
  return (...slots) => new SideExit(slots, block.from(index)?.firstAlone());
}
