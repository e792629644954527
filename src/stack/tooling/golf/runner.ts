import type { Operation, Outcome, Step, Surroundings, Watcher } from "../../../core/golfing/stack-space.js";
import type { Limits } from "../../../core/limits.js";
import { Machine } from "../../../core/machine.js";
import { MemoryHost } from "../../../core/memory-host.js";
import { withMeter } from "../../../core/work.js";
import type { Action, Kinds } from "../../commands/define.js";
import type { StackState } from "../../run/state.js";
import type { Block } from "../../values/block.js";
import type { Fragment } from "./fragment.js";
import { attach } from "./watch.js";

const MAX_DEPTH = 200;

/** A language's state, with what the search must see and prevent. */
export interface BenchState<V> extends StackState<V> {
  /** Set by `reveal`, which the engine calls whenever it finds the stack too short. */
  hasReachedUnder: boolean;
  /**
   * Set in place of the commonest errors, after which instructions do nothing. Throwing takes ten times as long as a
   * typical run, and most candidates fail.
   */
  hasFailed: boolean;
  /** Unless this is set, running a string as code fails. */
  mayEvaluate: boolean;
  /** Lowers code that starts at offset 0. */
  blockOf(code: string): Block;
  /** Goes on with this stack and these variables, whatever an earlier run has left. */
  reset(stack: V[], variables: unknown): void;
  variables(): unknown;
  wholeStack(): V[];
}

/** The part of a workbench that runs code: millions of short runs on one state, each with steps of its own. */
export abstract class Runner<V> {
  abstract readonly printsStack: boolean;
  steps = 1000;
  protected readonly state: BenchState<V>;
  private readonly newState: (machine: Machine) => BenchState<V>;
  private readonly original: boolean;
  private readonly host = new MemoryHost("");
  /** The meter reads them each time that it starts. */
  private readonly limits: Limits = { steps: 0, memoryMb: Infinity };
  /** What the meter's fuel was when it started; undefined once that says nothing of the steps that are left. */
  private fullFuel: number | undefined = undefined;

  constructor(newState: (machine: Machine) => BenchState<V>, original: boolean) {
    this.newState = newState;
    this.original = original;
    // Each block runs too briefly to repay compiling it.
    const options = { original, seed: 0, limits: this.limits, optimize: false };
    this.state = newState(new Machine(this.host, options, MAX_DEPTH));
    this.state.meter.watch = () => {
      this.fullFuel = undefined;
    };
  }

  /** What the end of a program does. */
  protected finish(): void {}

  kindOf(value: unknown): Kinds {
    return this.state.kindOf(value as V);
  }

  run(operation: Operation, stack: unknown[], { unread, variables }: Surroundings): Outcome {
    const { state } = this;
    const { input } = state.machine;
    const fragment = operation as Fragment;
    fragment.block ??= state.blockOf(fragment.text);
    const { block } = fragment;
    this.refuel();
    state.reset(stack as V[], variables);
    state.hasReachedUnder = false;
    state.hasFailed = false;
    state.mayEvaluate = fragment.mayEvaluate;
    input.chunk = unread;
    input.position = 0;
    try {
      withMeter(state.meter, () => state.runProgram(block));
    } catch {
      state.hasFailed = true;
      this.fullFuel = undefined;
    }
    const mayReachUnder = state.hasReachedUnder || !fragment.isOrderly;
    return {
      stack: state.wholeStack(),
      printed: this.takeOutput(),
      unread: input.position === 0 ? input.chunk : input.chunk.slice(input.position),
      hasFailed: state.hasFailed,
      mayReachUnder,
      steps: this.fullFuel === undefined ? this.steps : this.fullFuel - state.meter.fuel,
    };
  }

  printedAtEnd(stack: readonly unknown[]): string {
    if (!this.printsStack) return "";
    this.state.reset(stack.slice() as V[], undefined);
    this.finish();
    return this.takeOutput();
  }

  watch(program: string, stdin: string, steps: number, watcher: Watcher): void {
    const host = new MemoryHost(stdin);
    // Unoptimised, so that every instruction is interpreted and its blocks hold no code of this run.
    const options = { original: this.original, seed: 0, limits: { steps }, optimize: false };
    const machine = new Machine(host, options, MAX_DEPTH);
    const state = this.newState(machine);
    state.mayEvaluate = true;
    attach(watcher, state, host);
    machine.start(program);
    try {
      withMeter(machine.meter, () => state.runProgram(state.blockOf(program)));
    } catch {
      // The watcher has what came before.
    }
  }

  /** Calls a command's action on operands, without a stack. */
  protected caller(action: Action, arity: number): Step["compute"] {
    const { state } = this;
    return (top, second) => {
      this.refuel();
      try {
        return withMeter(state.meter, () =>
          arity === 2 ? action(second, top, state) : arity === 1 ? action(top, state) : action(state),
        );
      } catch {
        this.fullFuel = undefined;
        return undefined;
      }
    };
  }

  /** Starting the meter reads the clock, and most operations use no fuel. */
  private refuel(): void {
    const { steps } = this;
    const { meter } = this.state;
    if (meter.fuel === this.fullFuel && this.limits.steps === steps) return;
    this.limits.steps = steps;
    meter.start();
    this.fullFuel = meter.fuel;
  }

  private takeOutput(): string {
    this.state.machine.output.flush();
    const { stdout } = this.host;
    this.host.stdout = "";
    this.host.stderr = "";
    return stdout;
  }
}
