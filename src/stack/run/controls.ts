// A control overload is written once, as an emitter, so even cold code runs it as generated JavaScript.

import type { Control } from "../commands/define.js";
import { Block } from "../values/block.js";
import { CompiledRoutine, type Routine } from "./routines.js";
import type { StackState } from "./state.js";

/** By operand; undefined for those that are not inlined. */
type InlinedBlocks = readonly (Block | undefined)[];

/** A control overload, compiled for particular blocks. */
export interface Specialisation {
  readonly control: Control;
  readonly blocks: InlinedBlocks;
  readonly epoch: number;
  readonly routine: Routine;
}

/** These call their blocks and know nothing of any program, so all runs share them. */
const generalRoutines = new Map<Control, Routine>();

/**
 * The routine of a control overload whose operands are on the stack. A loop that is hot, or is about to turn often,
 * is compiled around the blocks that it was given, literal or not.
 */
export function controlRoutine(
  state: StackState,
  control: Control,
  operandCount: number,
  isHot: boolean,
): Routine {
  return specialisedRoutine(state, control, operandCount, isHot) ?? generalRoutine(control, operandCount);
}

function specialisedRoutine(
  state: StackState,
  control: Control,
  operandCount: number,
  isHot: boolean,
): Routine | undefined {
  if (control.turns === undefined || !state.mayInline()) return undefined;
  const { stack, epoch } = state;
  const first = stack.length - operandCount;
  let ownerAt = stack.length - 1;
  while (ownerAt >= first && !(stack[ownerAt] instanceof Block)) ownerAt--;
  if (ownerAt < first) return undefined;
  const owner = stack[ownerAt] as Block;
  const known = owner.specialisation;
  if (known?.epoch === epoch) {
    const isSame =
      known.control === control && known.blocks.every((block, at) => block === asBlock(stack[first + at]));
    return isSame ? known.routine : undefined;
  }
  const operands = stack.slice(first);
  if (!isHot && control.turns(...operands) < state.warmUp) return undefined;
  const blocks = operands.map(asBlock);
  owner.specialisation = { control, blocks, epoch, routine: compiledAround(control, blocks) };
  return owner.specialisation.routine;
}

function asBlock(operand: unknown): Block | undefined {
  return operand instanceof Block ? operand : undefined;
}

function generalRoutine(control: Control, operandCount: number): Routine {
  let routine = generalRoutines.get(control);
  if (routine === undefined) {
    routine = compiledAround(control, new Array(operandCount).fill(undefined));
    generalRoutines.set(control, routine);
  }
  return routine;
}

function compiledAround(control: Control, blocks: InlinedBlocks): Routine {
  return new CompiledRoutine((compiler) => compiler.control(control, blocks));
}
