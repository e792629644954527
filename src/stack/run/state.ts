import { frameBytes, type HeapFrame, NATIVE_STACK_BYTES, runOnHeap } from "../../codegen/heap-stack.js";
import type { Machine } from "../../core/machine.js";
import type { Meter } from "../../core/meter.js";
import { MAX_PANEL_ROWS, panelOfLast, type StatePanel } from "../../core/trace.js";
import { checkLength } from "../../core/work.js";
import type { Action, Control, Kinds, StackCommand, StackOverload } from "../commands/define.js";
import { type Compiler, MAX_INLINE_DEPTH } from "../compile/index.js";
import { Block, type Instruction, UNPLACED } from "../values/block.js";
import { controlRoutine, generalRoutine, type Routine } from "./routines.js";
import { Tracing } from "./trace.js";

/** Runs of a block, or turns of a loop, that cost about as much stepped as compiling them does. */
const WARM_UP = 100;

/** A routine has few locals, since it inlines to a bounded depth; `enter` and `run` add their frames. */
const MAX_NATIVE_NESTING = Math.floor(NATIVE_STACK_BYTES / (frameBytes(40) + frameBytes(10)));

/** The state of a running stack program. A language extends it with its values and rules. */
export abstract class StackState<V = unknown> {
  readonly machine: Machine;
  readonly meter: Meter;
  readonly tracing: Tracing | undefined;
  readonly warmUp: number;
  /** Never holds `undefined`. */
  stack: V[] = [];
  /** Blocks in progress. */
  depth = 0;
  /** A language that `canRedefine` counts this up when compiled code has assumed something that no longer holds. */
  epoch = 0;
  readonly canRedefine: boolean = false;
  private nativeNesting = 0;
  private readonly deepestInlining: number;

  constructor(machine: Machine, warmUp = machine.internals.compileAtOnce ? 0 : WARM_UP) {
    this.machine = machine;
    this.meter = machine.meter;
    this.tracing = machine.tracer && new Tracing(this, machine.tracer);
    this.warmUp = warmUp;
    // Inlined blocks do not check the depth limit, so near it nothing is inlined.
    this.deepestInlining = machine.optimize ? this.meter.maxDepth - MAX_INLINE_DEPTH : -1;
    this.meter.watch = () => checkLength(this.stack.length);
    machine.hold(this);
  }

  /** The one bit of the value's kind. */
  abstract kindOf(value: V): Kinds;

  /** Spells a value for a trace, cut short. */
  abstract preview(value: V): string;

  /** The code of a value that is run but is not a block, such as text. */
  abstract codeOf(value: V): Block;

  /** What a control overload gets when it pops or peeks at an empty stack. */
  abstract underflow(): V;

  /** Runs in place of a command that no overload of fits the stack. */
  protected abstract mismatch(command: StackCommand, instruction: Instruction): Routine | undefined;

  /** A language that keeps the bottom of its stack elsewhere moves at least this many items into `stack`. */
  reveal(_count: number): void {}

  /** How many instructions this one uses up. */
  widthOf(_instruction: Instruction): number {
    return 1;
  }

  /** Does what an instruction does, or gives the routine that will. */
  protected step(instruction: Instruction): Routine | undefined {
    if (instruction.command !== undefined) return this.execute(instruction.command, instruction);
    if (instruction.value !== undefined) this.stack.push(instruction.value as V);
    return undefined;
  }

  /** The compiled counterpart of `step`. */
  emit(compiler: Compiler, instruction: Instruction): void {
    if (instruction.command !== undefined) compiler.command(instruction.command, instruction.seen);
    else if (instruction.value !== undefined) compiler.pushConstant(instruction.value);
  }

  panels(): StatePanel[] {
    return [this.stackPanel(this.stack)];
  }

  /** `top` may be only the last items of a stack that has `size`. */
  protected stackPanel(top: readonly V[], size = top.length): StatePanel {
    const panel = panelOfLast("stack", "Stack", top, (item) => ({ label: "", value: this.preview(item) }));
    return { ...panel, omitted: size - Math.min(top.length, MAX_PANEL_ROWS) };
  }

  /** Runs a program or a line of a session, also after an earlier one has thrown. */
  runProgram(program: Block): void {
    this.depth = 0;
    this.nativeNesting = this.machine.internals.framesOnHeap ? MAX_NATIVE_NESTING : 0;
    this.tracing?.reset();
    this.enter(program.start(), 0);
  }

  /** Runs a routine, and those that it names, `levels` blocks deeper. */
  enter(first: Routine | undefined, levels: number): void {
    if (this.nativeNesting >= MAX_NATIVE_NESTING) {
      runOnHeap(this.frame(first, levels));
      return;
    }
    const { at } = this.meter;
    this.depth += levels;
    if (this.depth > this.meter.maxDepth) this.meter.tooDeep();
    this.nativeNesting++;
    for (let routine = first; routine !== undefined; ) routine = routine.run(this);
    this.nativeNesting--;
    this.depth -= levels;
    this.meter.at = at;
  }

  /** `enter`, on the heap. */
  *frame(first: Routine | undefined, levels: number): HeapFrame<void> {
    const { at } = this.meter;
    this.depth += levels;
    if (this.depth > this.meter.maxDepth) this.meter.tooDeep();
    for (let routine = first; routine !== undefined; ) routine = yield* routine.frames(this);
    this.depth -= levels;
    this.meter.at = at;
  }

  /**
   * Counts one step. Written in line, each place that had not yet run out of fuel would make V8 throw its
   * optimised code away the first time that it did.
   */
  tick(): void {
    if (--this.meter.fuel < 0) this.meter.refuel();
  }

  routineOf(code: V): Routine {
    return (code instanceof Block ? code : this.codeOf(code)).start();
  }

  /** Whether blocks may be inlined, from `levels` deeper than the running routine. */
  mayInline(levels = 0): boolean {
    return this.depth + levels <= this.deepestInlining;
  }

  begin(instruction: Instruction): Routine | undefined {
    if (instruction.start !== UNPLACED) this.meter.at = instruction.start;
    this.tracing?.begin(instruction);
    return this.step(instruction);
  }

  /** Pops a value; undefined if there is none. */
  take(): V | undefined {
    if (this.stack.length === 0) this.reveal(1);
    return this.stack.pop();
  }

  /** Gives the routine that goes on with a loop which has turned out to be long. */
  restart(control: Control, ...operands: V[]): Routine {
    this.stack.push(...operands);
    return this.routineFor(control, operands.length, true);
  }

  protected execute(command: StackCommand, instruction: Instruction): Routine | undefined {
    const overload = command.overloads.find(this.fits, this);
    if (overload === undefined) return this.mismatch(command, instruction);
    instruction.seen = overload;
    this.tracing?.choose(overload);
    return this.perform(overload);
  }

  /** Runs an overload whose operands are on the stack, or gives the routine that will. */
  protected perform(overload: StackOverload): Routine | undefined {
    const { implementation: behaviour, operands } = overload;
    if (behaviour.form === "control") return this.routineFor(behaviour, operands.length, false);
    if (behaviour.form === "rearrange") {
      const taken = this.stack.splice(this.stack.length - operands.length);
      for (const index of behaviour.order) this.stack.push(taken[index]);
    } else {
      const result = this.apply(behaviour.action, operands.length);
      if (behaviour.form === "compute") this.stack.push(result as V);
    }
    return undefined;
  }

  protected fits({ operands }: StackOverload): boolean {
    if (this.stack.length < operands.length) this.reveal(operands.length);
    const first = this.stack.length - operands.length;
    if (first < 0) return false;
    for (let index = operands.length - 1; index >= 0; index--) {
      if ((this.kindOf(this.stack[first + index]) & operands[index].kinds) === 0) return false;
    }
    return true;
  }

  private apply(action: Action, count: number): unknown {
    const { stack } = this;
    if (count === 0) return action(this);
    if (count > 2) return action(...stack.splice(stack.length - count), this);
    const top = stack.pop();
    return count === 1 ? action(top, this) : action(stack.pop(), top, this);
  }

  /** A long loop is compiled around the blocks that it was given, literal or not. */
  private routineFor(control: Control, count: number, isLong: boolean): Routine {
    if (control.turns === undefined || !this.mayInline()) return generalRoutine(control, count);
    const operands = this.stack.slice(this.stack.length - count);
    const blocks = operands.map((operand) => (operand instanceof Block ? operand : undefined));
    const owner = blocks.findLast((block) => block !== undefined);
    if (owner === undefined) return generalRoutine(control, count);
    const known = owner.specialisation;
    if (known?.epoch === this.epoch) {
      const isSame = known.control === control && blocks.every((block, at) => block === known.blocks[at]);
      return isSame ? known.routine : generalRoutine(control, count);
    }
    if (!isLong && control.turns(...operands) < this.warmUp) return generalRoutine(control, count);
    owner.specialisation = { control, blocks, epoch: this.epoch, routine: controlRoutine(control, blocks) };
    return owner.specialisation.routine;
  }
}
