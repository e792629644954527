import type { Span } from "../../core/span.js";
import type { StackCommand, StackOverload } from "../commands/define.js";
import type { Specialisation } from "../run/controls.js";
import type { Section } from "../run/sections.js";

/** The `start` of an instruction that was built at run time; it is placed at the command that runs it. */
export const UNPLACED = -1;

/** Runs its command, or else pushes its value; with neither it does nothing. */
export interface Instruction extends Span {
  readonly command: StackCommand | undefined;
  readonly value: unknown;
  /** The overload that it last ran, which the compiler expects again. */
  seen: StackOverload | undefined;
}

/** A program or a block of one. The run keeps the block's routines on it, so it belongs to one run. */
export class Block<I extends Instruction = Instruction> {
  readonly instructions: readonly I[];
  /** Another block with the same instructions, whose routines this one starts with. */
  readonly twinOf: Block | undefined;
  firstSection: Section | undefined = undefined;
  /** By the index that they start at. */
  laterSections: Map<number, Section> | undefined = undefined;
  /** The loop that was last compiled around this block. */
  specialisation: Specialisation | undefined = undefined;

  constructor(instructions: readonly I[], twinOf?: Block) {
    this.instructions = instructions;
    this.twinOf = twinOf;
  }
}
