import type { Span } from "../../core/span.js";
import type { StackCommand, StackOverload } from "../commands/define.js";
import { type Routine, Section, type Specialisation } from "../run/routines.js";

/** The `start` of an instruction that was built at run time; it is placed at the command that runs it. */
export const UNPLACED = -1;

/** Runs its command, or else pushes its value; with neither it does nothing. */
export interface Instruction extends Span {
  readonly command: StackCommand | undefined;
  readonly value: unknown;
  /** The overload that it last ran, which the compiler expects again. */
  seen: StackOverload | undefined;
}

/** A program or a block of one. It keeps what it is compiled to, so it belongs to one run. */
export class Block<I extends Instruction = Instruction> {
  readonly instructions: readonly I[];
  /** The loop that was last compiled around this block. */
  specialisation: Specialisation | undefined = undefined;
  private first: Section | undefined = undefined;
  private later: Map<number, Section> | undefined = undefined;

  constructor(instructions: readonly I[]) {
    this.instructions = instructions;
  }

  start(): Routine {
    this.first ??= new Section(this, 0);
    return this.first;
  }

  /** The rest of the block from an instruction on, if there is any. */
  from(index: number): Section | undefined {
    if (index >= this.instructions.length) return undefined;
    this.later ??= new Map();
    let section = this.later.get(index);
    if (section === undefined) {
      section = new Section(this, index);
      this.later.set(index, section);
    }
    return section;
  }
}
