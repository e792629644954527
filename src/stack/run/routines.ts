import type { HeapFrame } from "../../codegen/heap-stack.js";
import { Compiler } from "../compile/index.js";
import type { StackState } from "./state.js";

export type Frames = Generator<HeapFrame<void>, Routine | undefined, void>;

/**
 * Something to run on the state's stack, compiled or not. It ends by naming the routine that carries on, if any,
 * which the trampoline in `StackState.enter` then runs.
 */
export interface Routine {
  run(state: StackState): Routine | undefined;
  /** The same, with its calls on the heap. */
  frames(state: StackState): Frames;
}

/** Generated code. Each of its two variants is compiled when it is first needed. */
export class CompiledRoutine implements Routine {
  private readonly emit: (compiler: Compiler) => void;
  private native: Routine["run"] | undefined = undefined;
  private onHeap: Routine["frames"] | undefined = undefined;

  constructor(emit: (compiler: Compiler) => void) {
    this.emit = emit;
  }

  run(state: StackState): Routine | undefined {
    this.native ??= new Compiler(state, false).compile<Routine["run"]>(this.emit);
    return this.native(state);
  }

  frames(state: StackState): Frames {
    this.onHeap ??= new Compiler(state, true).compile<Routine["frames"]>(this.emit);
    return this.onHeap(state);
  }
}
