import { frameBytes, type HeapFrame, NATIVE_STACK_BYTES, runOnHeap } from "../../codegen/heap-stack.js";
import type { Machine } from "../../core/machine.js";
import type { Meter } from "../../core/meter.js";
import type { StatePanel } from "../../core/trace.js";
import { checkLength } from "../../core/work.js";
import type { Control, Kinds } from "../commands/define.js";
import { type Compiler, MAX_INLINE_DEPTH } from "../compile/index.js";
import { Block, type Instruction } from "../values/block.js";
import { controlRoutine } from "./controls.js";
import type { StackInterpreter } from "./interpret.js";
import type { Routine } from "./routines.js";
import { firstSection, laterSection } from "./sections.js";
import { StepReporter, type TextTracker } from "./trace.js";

/** Runs of a block, or turns of a loop, that cost about as much interpreted as compiling them does. */
const WARM_UP = 100;

/** A routine has few locals, since it inlines to a bounded depth; `enter` and `run` add their frames. */
const MAX_NATIVE_NESTING = Math.floor(NATIVE_STACK_BYTES / (frameBytes(40) + frameBytes(10)));

/** The state of a running stack program. A language extends it with its values and rules. */
export abstract class StackState<V = unknown> {
  readonly machine: Machine;
  readonly meter: Meter;
  readonly reporter: StepReporter | undefined;
  abstract readonly interpreter: StackInterpreter;
  /** Runs of a block, or turns of a loop, after which it is compiled. */
  readonly warmUp: number;
  /** Never holds `undefined`. */
  stack: V[] = [];
  /** Blocks in progress. */
  depth = 0;
  /** A language that `canRedefine` counts this up when compiled code has assumed something that no longer holds. */
  epoch = 0;
  readonly canRedefine: boolean = false;
  /** Set once the run has met a float. Until then its code is compiled without their shortcuts, and so is shorter. */
  expectsFloats = false;
  /** Calls of `enter` on the native stack. */
  private nativeNesting = 0;
  private readonly deepestInlining: number;

  constructor(machine: Machine) {
    this.machine = machine;
    this.meter = machine.meter;
    this.reporter = machine.tracer && new StepReporter(this, machine.tracer);
    this.warmUp = machine.internals.compileAtOnce ? 0 : WARM_UP;
    // Inlined blocks do not check the depth limit, so near it nothing is inlined.
    this.deepestInlining = machine.optimize ? this.meter.maxDepth - MAX_INLINE_DEPTH : -1;
    this.meter.watch = () => checkLength(this.stack.length);
    machine.hold(this);
  }

  /** How many values the stack holds, wherever they are kept. */
  abstract get size(): number;

  /** The one bit of the value's kind. */
  abstract kindOf(value: V): Kinds;

  /** Spells a value for a trace, cut short. */
  abstract preview(value: V): string;

  /** The code of a value that is run but is not a block, such as text. */
  abstract codeOf(value: V): Block;

  /** What a control overload gets when it pops or peeks at an empty stack. */
  abstract underflow(): V;

  abstract panels(): StatePanel[];

  /** A language whose strings are arrays tells a trace which ones to show as text. */
  trackText(): TextTracker | undefined {
    return undefined;
  }

  /** A language that keeps the bottom of its stack elsewhere moves at least this many items into `stack`. */
  reveal(_count: number): void {}

  /** How many instructions this one uses up. */
  widthOf(_instruction: Instruction): number {
    return 1;
  }

  /** The compiled counterpart of `StackInterpreter.step`. */
  emit(compiler: Compiler, instruction: Instruction): void {
    if (instruction.command !== undefined) compiler.command(instruction.command, instruction.seen);
    else if (instruction.value !== undefined) compiler.pushConstant(instruction.value);
  }

  /** Runs a program or a line of a session, also after an earlier one has thrown. */
  runProgram(program: Block): void {
    this.depth = 0;
    this.nativeNesting = this.machine.internals.framesOnHeap ? MAX_NATIVE_NESTING : 0;
    this.reporter?.reset();
    this.enter(firstSection(program), 0);
  }

  /** A trampoline: runs a routine, and those that it names, `levels` blocks deeper. */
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
   * Counts one step. Written in line, each place that had not yet run out of fuel would make V8 discard its optimised
   * code the first time that it did: nested loops then take up to 1.4 times as long.
   */
  tick(): void {
    if (--this.meter.fuel < 0) this.meter.refuel();
  }

  routineOf(code: V): Routine {
    return firstSection(code instanceof Block ? code : this.codeOf(code));
  }

  sectionAt(block: Block, index: number): Routine | undefined {
    return laterSection(block, index);
  }

  /** Whether blocks may be inlined, from `levels` deeper than the running routine. */
  mayInline(levels = 0): boolean {
    return this.depth + levels <= this.deepestInlining;
  }

  /** Pops a value; undefined if there is none. */
  take(): V | undefined {
    if (this.stack.length === 0) this.reveal(1);
    return this.stack.pop();
  }

  /** Gives the routine that goes on with a loop which has turned out to be long. */
  restart(control: Control, ...operands: V[]): Routine {
    this.stack.push(...operands);
    return controlRoutine(this, control, operands.length, true);
  }
}
