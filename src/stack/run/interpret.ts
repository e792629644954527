import { Float } from "../../numbers/float.js";
import type { Action, StackCommand, StackOverload } from "../commands/define.js";
import { type Block, type Instruction, UNPLACED } from "../values/block.js";
import { endsStep } from "./code-steps.js";
import { controlRoutine } from "./controls.js";
import type { Frames, Routine } from "./routines.js";
import type { StackState } from "./state.js";

/** Runs cold and traced code, one instruction at a time. A language extends it with its rules. */
export abstract class StackInterpreter<State extends StackState = StackState> {
  protected readonly state: State;

  constructor(state: State) {
    this.state = state;
  }

  /** Runs in place of a command that no overload of fits the stack. */
  protected abstract mismatch(command: StackCommand, instruction: Instruction): Routine | undefined;

  /** Runs a stretch of a block, and gives the routine for the rest. */
  run(block: Block, from: number, to: number): Routine | undefined {
    const { state } = this;
    let index = from;
    while (index < to) {
      const instruction = block.instructions[index];
      const width = state.widthOf(instruction);
      const callee = this.begin(instruction, index);
      if (callee !== undefined) state.enter(callee, 0);
      index = this.finish(index, width);
    }
    return state.sectionAt(block, index);
  }

  /** `run`, with its calls on the heap. */
  *frames(block: Block, from: number, to: number): Frames {
    const { state } = this;
    let index = from;
    while (index < to) {
      const instruction = block.instructions[index];
      const width = state.widthOf(instruction);
      const callee = this.begin(instruction, index);
      if (callee !== undefined) yield state.frame(callee, 0);
      index = this.finish(index, width);
    }
    return state.sectionAt(block, index);
  }

  /** Does what an instruction does, or gives the routine that will. `StackState.emit` is its compiled counterpart. */
  protected step(instruction: Instruction): Routine | undefined {
    if (instruction.command !== undefined) return this.execute(instruction.command, instruction);
    if (instruction.value !== undefined) this.push(instruction.value);
    return undefined;
  }

  /** Runs the first overload that fits the stack, or gives the routine that will. */
  protected execute(command: StackCommand, instruction: Instruction): Routine | undefined {
    const overload = this.firstThatFits(command.overloads);
    if (overload === undefined) return this.mismatch(command, instruction);
    instruction.seen = overload;
    this.state.reporter?.choose(overload);
    return this.perform(overload);
  }

  /** Runs an overload whose operands are on the stack, or gives the routine that will. */
  protected perform({ implementation: behaviour, operands }: StackOverload): Routine | undefined {
    const { state } = this;
    if (behaviour.form === "control") return controlRoutine(state, behaviour, operands.length, false);
    if (behaviour.form === "rearrange") {
      rearrange(state.stack, operands.length, behaviour.order);
    } else {
      const result = this.apply(behaviour.action, operands.length);
      if (behaviour.form === "compute") this.push(result);
    }
    return undefined;
  }

  private push(value: unknown): void {
    if (typeof value === "object" && value instanceof Float) this.state.expectsFloats = true;
    this.state.stack.push(value);
  }

  private begin(instruction: Instruction, index: number): Routine | undefined {
    const { state } = this;
    if (instruction.start !== UNPLACED) state.meter.at = instruction.start;
    state.reporter?.begin(instruction, index);
    return this.step(instruction);
  }

  /** Gives the index of the next instruction. */
  private finish(index: number, width: number): number {
    this.state.reporter?.finish();
    if (endsStep(index, width)) this.state.tick();
    return index + width;
  }

  private firstThatFits(overloads: readonly StackOverload[]): StackOverload | undefined {
    const { state } = this;
    for (let choice = 0; choice < overloads.length; choice++) {
      const { operands } = overloads[choice];
      let left = operands.length;
      if (state.stack.length < left) state.reveal(left);
      const { stack } = state;
      const first = stack.length - left;
      if (first < 0) continue;
      while (left > 0 && (state.kindOf(stack[first + left - 1]) & operands[left - 1].kinds) !== 0) left--;
      if (left === 0) return overloads[choice];
    }
    return undefined;
  }

  /** Spreading the operands of every action would make interpreted arithmetic twice as slow. */
  private apply(action: Action, count: number): unknown {
    const { state } = this;
    const { stack } = state;
    if (count === 0) return action(state);
    if (count > 2) return action(...stack.splice(stack.length - count), state);
    const top = stack.pop();
    return count === 1 ? action(top, state) : action(stack.pop(), top, state);
  }
}

/** Pushes the copies first and then moves them down over the operands, which makes no array. */
function rearrange(stack: unknown[], count: number, order: readonly number[]): void {
  const first = stack.length - count;
  for (let index = 0; index < order.length; index++) stack.push(stack[first + order[index]]);
  for (let index = first; index + count < stack.length; index++) stack[index] = stack[index + count];
  for (let index = 0; index < count; index++) stack.pop();
}
