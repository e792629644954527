import type { HeapFrame } from "../../codegen/heap-stack.js";
import type { Control } from "../commands/define.js";
import { Compiler } from "../compile/index.js";
import type { Block } from "../values/block.js";
import { endsStep } from "./code-steps.js";
import type { StackState } from "./state.js";

export type Frames = Generator<HeapFrame<void>, Routine | undefined, void>;

/** Something to run on the state's stack. It ends by naming the routine that carries on, if any. */
export interface Routine {
  run(state: StackState): Routine | undefined;
  /** The same, with its calls on the heap. */
  frames(state: StackState): Frames;
}

/** Instructions in one routine; V8 does not optimise a very long function. */
const SECTION_LENGTH = 120;

/** Generated code. Each of its two variants is compiled when it is first needed. */
class Compiled implements Routine {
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

/** A stretch of a block, run one instruction at a time. */
class Stepped implements Routine {
  protected readonly block: Block;
  protected readonly from: number;
  protected readonly to: number;

  constructor(block: Block, from: number, length: number) {
    this.block = block;
    this.from = from;
    this.to = Math.min(from + length, block.instructions.length);
  }

  run(state: StackState): Routine | undefined {
    let index = this.from;
    while (index < this.to) {
      const instruction = this.block.instructions[index];
      const width = state.widthOf(instruction);
      const callee = state.begin(instruction);
      if (callee !== undefined) state.enter(callee, 0);
      state.tracing?.finish();
      if (endsStep(index, width)) state.tick();
      index += width;
    }
    return this.block.from(index);
  }

  *frames(state: StackState): Frames {
    let index = this.from;
    while (index < this.to) {
      const instruction = this.block.instructions[index];
      const width = state.widthOf(instruction);
      const callee = state.begin(instruction);
      if (callee !== undefined) yield state.frame(callee, 0);
      state.tracing?.finish();
      if (endsStep(index, width)) state.tick();
      index += width;
    }
    return this.block.from(index);
  }
}

/** A stretch of a block that is stepped until it has run often enough to repay compiling. */
export class Section extends Stepped {
  private runs = 0;
  private epoch = 0;
  private compiled: Compiled | undefined = undefined;
  private single: Routine | undefined = undefined;

  constructor(block: Block, from: number) {
    super(block, from, SECTION_LENGTH);
  }

  override run(state: StackState): Routine | undefined {
    const compiled = this.compiledIfHot(state);
    return compiled === undefined ? super.run(state) : compiled.run(state);
  }

  override frames(state: StackState): Frames {
    return this.compiledIfHot(state)?.frames(state) ?? super.frames(state);
  }

  /** Steps the first instruction, which compiled code has given up on, and goes on with the next section. */
  firstAlone(): Routine {
    this.single ??= new Stepped(this.block, this.from, 1);
    return this.single;
  }

  private compiledIfHot(state: StackState): Compiled | undefined {
    if (!state.mayInline()) return undefined;
    if (this.epoch !== state.epoch) {
      this.epoch = state.epoch;
      this.compiled = undefined;
      this.runs = 0;
    }
    if (this.compiled === undefined && ++this.runs > state.warmUp) this.compiled = this.compile();
    return this.compiled;
  }

  private compile(): Compiled {
    return new Compiled((compiler) => compiler.section(this.block, this.from, this.to));
  }
}

/** A control overload, compiled for particular blocks. */
export interface Specialisation {
  readonly control: Control;
  /** By operand; undefined for those that are not blocks. */
  readonly blocks: readonly (Block | undefined)[];
  readonly epoch: number;
  readonly routine: Routine;
}

/** These know nothing of any program, so all runs share them. */
const generalRoutines = new Map<Control, Routine>();

/** Takes the overload's operands from the stack, and calls its blocks. */
export function generalRoutine(control: Control, operandCount: number): Routine {
  let routine = generalRoutines.get(control);
  if (routine === undefined) {
    routine = controlRoutine(control, new Array(operandCount).fill(undefined));
    generalRoutines.set(control, routine);
  }
  return routine;
}

/** Takes the overload's operands from the stack, and has the given blocks inlined. */
export function controlRoutine(control: Control, blocks: Specialisation["blocks"]): Routine {
  return new Compiled((compiler) => compiler.control(control, blocks));
}
