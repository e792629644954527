import type { Block } from "../values/block.js";
import { CompiledRoutine, type Frames, type Routine } from "./routines.js";
import type { StackState } from "./state.js";

/** Instructions in one routine. V8 is slow on a very long function: a block of 1,200 runs 2.5 times as fast in parts. */
const SECTION_LENGTH = 120;

/** A stretch of a block that is interpreted until it has run often enough to repay compiling. */
export class Section implements Routine {
  private readonly block: Block;
  private readonly from: number;
  private readonly to: number;
  private runs = 0;
  private epoch = 0;
  private compiled: Routine | undefined = undefined;

  constructor(block: Block, from: number) {
    this.block = block;
    this.from = from;
    this.to = Math.min(from + SECTION_LENGTH, block.instructions.length);
  }

  run(state: StackState): Routine | undefined {
    const compiled = this.compiledIfHot(state);
    return compiled ? compiled.run(state) : state.interpreter.run(this.block, this.from, this.to);
  }

  frames(state: StackState): Frames {
    const compiled = this.compiledIfHot(state);
    return compiled ? compiled.frames(state) : state.interpreter.frames(this.block, this.from, this.to);
  }

  private compiledIfHot(state: StackState): Routine | undefined {
    if (!state.mayInline()) return undefined;
    if (this.epoch !== state.epoch) {
      this.epoch = state.epoch;
      this.compiled = undefined;
      this.runs = 0;
    }
    if (this.compiled === undefined && ++this.runs > state.warmUp) this.compiled = this.compile();
    return this.compiled;
  }

  private compile(): Routine {
    return new CompiledRoutine((compiler) => compiler.section(this.block, this.from, this.to));
  }
}

/** The routine that runs a whole block. */
export function firstSection(block: Block): Section {
  block.firstSection ??= block.twinOf ? firstSection(block.twinOf) : new Section(block, 0);
  return block.firstSection;
}

/** The routine that runs the rest of a block from an instruction on, if there is any. */
export function laterSection(block: Block, index: number): Section | undefined {
  if (index >= block.instructions.length) return undefined;
  block.laterSections ??= new Map();
  let section = block.laterSections.get(index);
  if (section === undefined) {
    section = new Section(block, index);
    block.laterSections.set(index, section);
  }
  return section;
}
