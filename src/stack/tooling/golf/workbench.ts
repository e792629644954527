import { effectsOf } from "../../../core/commands.js";
import {
  Aside,
  type Digester,
  type Operation,
  type Outcome,
  type Step,
  type Surroundings,
  type Unit,
  type Watcher,
  type Workbench,
} from "../../../core/golfing/stack-space.js";
import type { Limits } from "../../../core/limits.js";
import { Machine } from "../../../core/machine.js";
import { MemoryHost } from "../../../core/memory-host.js";
import { withMeter } from "../../../core/work.js";
import {
  type Action,
  ANY_KIND,
  type Kinds,
  type StackCommand,
  type StackOverload,
} from "../../commands/define.js";
import type { StackState } from "../../run/state.js";
import { Block } from "../../values/block.js";
import { EVERYDAY } from "./alphabet.js";
import { Fragment } from "./fragment.js";
import { computing, isOpenLoop, isOrderly, isSearched, overloadFor, rearranging, running } from "./steps.js";
import { attach } from "./watch.js";

const MAX_DEPTH = 200;
const NOWHERE: Surroundings = { unread: "", variables: undefined };
const NEEDS_WHOLE_STACK = new Aside("");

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

/** The short block that comes with a command. */
export interface Body {
  /** `own` if it runs on a stack of its own; `orderly` if the state can tell when it takes more than it is given. */
  readonly stack: "own" | "orderly" | "any";
  /** What the command can leave on top. */
  readonly gives: Kinds;
  /** It is tried only if one of the other operands is of these kinds. */
  readonly wants: Kinds;
  /** Its command, if it is just one. */
  readonly inner?: StackCommand;
  /** The command pops a value, and runs the block only if that is true. */
  readonly isConditional?: boolean;
}

/** The part of a workbench that is the same for every language of this engine. */
export abstract class StackWorkbench<V> implements Workbench {
  abstract readonly printsStack: boolean;
  abstract readonly readers: readonly string[];
  abstract readonly printers: readonly string[];
  abstract readonly evaluators: readonly string[];
  abstract readonly specimens: string;
  steps = 1000;
  protected abstract readonly blockKind: Kinds;
  protected readonly state: BenchState<V>;
  private readonly newState: (machine: Machine) => BenchState<V>;
  private specimenValues: unknown[] | undefined = undefined;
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

  abstract alphabet(program: string, characters: string): Operation[];
  abstract sequencesOf(code: string): Unit[][];
  abstract needsSpace(left: string, right: string): boolean;
  abstract quote(text: string): string;
  abstract digest(value: unknown, digester: Digester): void;
  /** The commands that run by themselves. */
  protected abstract table(): readonly StackCommand[];
  /** What a command does when none of its overloads fits these kinds. */
  protected abstract mismatch(command: StackCommand, kinds: readonly Kinds[]): Step | undefined;
  /** Whether the code only pushes a value, which is always the same. */
  protected abstract isLiteral(code: string): boolean;
  /** What the end of a program does. */
  protected finish(): void {}

  kindOf(value: unknown): Kinds {
    return this.state.kindOf(value as V);
  }

  loops(): Operation[] {
    const isLoop = (overload: StackOverload): boolean =>
      isOpenLoop(overload) && !overload.effects.includes("input");
    const loops = this.table().filter(({ overloads }) => overloads.every(isLoop));
    return loops.map(({ symbol }) => this.opaque(symbol, EVERYDAY, this.blockKind));
  }

  operationOf(code: string): Operation {
    const fragment = this.isLiteral(code) ? this.literal(code, EVERYDAY) : this.opaque(code, EVERYDAY);
    fragment.block = this.state.blockOf(code);
    fragment.mayEvaluate = true;
    fragment.isOrderly = isOrderlyThroughout(fragment.block);
    return fragment;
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

  /** Code of which nothing is known, but perhaps the kinds that it wants on top. */
  protected opaque(text: string, rarity: number, top?: Kinds): Fragment {
    const step = running("whole");
    return new Fragment(text, rarity, (kinds) =>
      top === undefined || (kinds.at(-1) ?? 0) & top ? step : undefined,
    );
  }

  protected variable(name: string): Operation {
    const step = running("fetch");
    return new Fragment(name, EVERYDAY, () => step);
  }

  protected literal(text: string, rarity: number): Fragment {
    let step: Step | undefined;
    const fragment: Fragment = new Fragment(text, rarity, () => {
      if (step === undefined) {
        const [value] = this.run(fragment, [], NOWHERE).stack;
        if (value !== undefined) step = computing(0, this.kindOf(value), () => value);
      }
      return step;
    });
    return fragment;
  }

  protected command(command: StackCommand, rarity: number): Operation {
    const steps = new Map<StackOverload, Step>();
    const fragment: Fragment = new Fragment(command.symbol, rarity, (kinds) => {
      const overload = overloadFor(command, kinds);
      if (overload === undefined) return this.mismatch(command, kinds);
      const runsText =
        overload.effects.includes("eval") &&
        !(overload.operands.length > 0 && kinds.at(-1) === this.blockKind);
      if (runsText || !isSearched(overload)) return undefined;
      if (this.refusesKinds(overload, kinds)) return undefined;
      if (kinds.length === 0 && overload.effects.includes("output")) return running("whole", 0);
      const step = steps.get(overload) ?? this.step(fragment, overload);
      steps.set(overload, step);
      return step;
    });
    return fragment;
  }

  /** A command with the short block that `text` gives it. */
  protected withBlock(text: string, rarity: number, command: StackCommand, body: Body): Operation {
    const prints = body.inner !== undefined && effectsOf(body.inner).includes("output");
    const steps = new Map<StackOverload, Step>();
    const fragment: Fragment = new Fragment(text, rarity, (under) => {
      const kinds = [...under, this.blockKind];
      const overload = overloadFor(command, kinds);
      const arity = overload ? overload.operands.length - 1 : 1;
      if (!under.slice(-arity).some((kind) => kind & body.wants)) return undefined;
      if (overload === undefined) {
        const step = this.mismatch(command, kinds);
        return step?.form === "whole" ? step : undefined;
      }
      // An overload that takes any value there would not run the block.
      if (!isSearched(overload) || overload.operands[arity].kinds === ANY_KIND) return undefined;
      const step =
        steps.get(overload) ??
        (body.stack === "any"
          ? running(body.isConditional && arity === 1 ? "branch" : "whole", body.gives, body.inner?.symbol)
          : computing(arity, body.gives, this.runner(fragment, arity, body.stack === "own"), prints));
      steps.set(overload, step);
      return step;
    });
    return fragment;
  }

  private step(fragment: Fragment, { implementation, operands, effects }: StackOverload): Step {
    const arity = operands.length;
    if (implementation.form === "rearrange") return rearranging(arity, implementation.order);
    const gives = implementation.form === "control" ? ANY_KIND : (implementation.returns ?? ANY_KIND);
    if (effects.includes("input")) return running(arity === 0 ? "fetch" : "whole", gives);
    // What prints the whole stack prints its top too, which is enough to rule it out.
    if (effects.includes("output")) return computing(1, 0, this.runner(fragment, 1, true), true);
    if (implementation.form === "stack" || arity > 2) {
      const takesNumbers = operands.every(({ kinds }) => kinds & this.kindOf(0));
      return takesNumbers ? this.tryOut(fragment) : running("whole", gives);
    }
    const isCall = implementation.form === "compute";
    return computing(
      arity,
      gives,
      isCall ? this.caller(implementation.action, arity) : this.runner(fragment, arity, false),
    );
  }

  /** An overload that is declared for any two values may still refuse some kinds, as a minimum does. */
  private refusesKinds({ operands, implementation }: StackOverload, kinds: readonly Kinds[]): boolean {
    const takesAnyTwo = operands.length === 2 && operands.every((type) => type.kinds === ANY_KIND);
    if (!takesAnyTwo || implementation.form !== "compute") return false;
    this.specimenValues ??= [0, ...this.run(this.opaque(this.specimens, EVERYDAY), [], NOWHERE).stack];
    const [second, top] = kinds
      .slice(-2)
      .map((kind) => this.specimenValues?.find((value) => this.kindOf(value) === kind));
    return (
      second !== undefined &&
      top !== undefined &&
      this.caller(implementation.action, 2)(top, second) === undefined
    );
  }

  /** The table does not say what a command does to the whole stack, so this looks. */
  private tryOut(fragment: Fragment): Step {
    const given: unknown[] = [11, 12, 13, 14, 2];
    const { stack, hasFailed } = this.run(fragment, [...given], NOWHERE);
    if (hasFailed) return running("whole");
    if (stack.length === 0) return running("clear");
    if (stack.every((value) => given.includes(value))) return running("select");
    return running("whole", this.kindOf(stack.at(-1)));
  }

  private caller(action: Action, arity: number): Step["compute"] {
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

  /** Runs code on its operands alone, so that the result holds for every stack that has them on top. */
  private runner(fragment: Fragment, arity: number, isIsolated: boolean): Step["compute"] {
    return (top, second) => {
      if (!isIsolated && (top instanceof Block || second instanceof Block)) return NEEDS_WHOLE_STACK;
      const operands = arity === 2 ? [second, top] : arity === 1 ? [top] : [];
      const { stack, printed, hasFailed, mayReachUnder } = this.run(fragment, operands, NOWHERE);
      if (mayReachUnder && !isIsolated) return NEEDS_WHOLE_STACK;
      if (hasFailed) return undefined;
      if (printed !== "") return new Aside(printed);
      return stack.length === 1 ? stack[0] : NEEDS_WHOLE_STACK;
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

function isOrderlyThroughout({ instructions }: Block): boolean {
  return instructions.every(
    ({ command, value }) =>
      (command === undefined || isOrderly(command)) &&
      (!(value instanceof Block) || isOrderlyThroughout(value)),
  );
}
