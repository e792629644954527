import {
  Aside,
  type Operation,
  type Outcome,
  type Step,
  type Surroundings,
  type Workbench,
} from "../../../core/golfing/stack-space.js";
import type { Moves } from "./moves.js";
import { DEAD, type Mark, Stacks } from "./stacks.js";
import { Column, Memo, MISSING } from "./tables.js";

/** A case, or one pass through a stretch of code, where the code that is sought begins. */
export interface Sample extends Surroundings {
  readonly stack: readonly unknown[];
  /** All that the code may print. */
  readonly output: string;
}

/** Where code has got to in a sample, apart from its stack. */
export interface Floor extends Surroundings {
  readonly sample: Sample;
  readonly printed: string;
  /** An index of the size limits. */
  readonly tier: number;
}

/** On the size of a value and the depth of a stack: for the probe, and for the other samples. */
export type SizeLimits = readonly [probe: number, others: number];

/** Shows whether code prints integers in decimal. */
export const TRIAL_INTEGER = 90_817;

/** In place of an id: the operation has to be run on the whole stack. */
export const NEEDS_STACK = -2;
const NO_VALUE = -1;
const WHOLE_STACK = -2;
const STEPS_PER_UNIT = 3;
/** What an operation that is run costs, against one that is looked up. */
const RUN_EFFORT = 10;

/** Applies operations to interned stacks. Each is run once for its operands, and after that looked up. */
export class Evaluator {
  readonly bench: Workbench;
  readonly moves: Moves;
  readonly stacks: Stacks;
  readonly limits: SizeLimits;
  /** Grows about with the time taken. */
  effort = 0;
  /** Each is cleared when ids are given out anew. */
  private readonly dependants = new Set<Column | Memo>();
  private readonly memo: Memo;
  private readonly floors: Floor[] = [];
  /** By sample, and then by how much is read and what is printed. */
  private readonly floorNumbers = new Map<Sample, Map<string, number>>();
  /** By tier. Results are remembered for all the samples of one. */
  private readonly outputs = [new Set<string>(), new Set<string>()];
  private readonly longestOutputs = [0, 0];
  private readonly printsDigits = new Map<Step, boolean>();

  constructor(bench: Workbench, moves: Moves, limits: SizeLimits, memoBytes: number) {
    this.bench = bench;
    this.moves = moves;
    this.limits = limits;
    this.stacks = new Stacks(bench);
    this.memo = this.keyedByIds(new Memo(memoBytes));
  }

  get bytes(): number {
    let bytes = this.stacks.bytes;
    for (const table of this.dependants) if (table instanceof Column) bytes += table.bytes;
    return bytes;
  }

  keyedByIds<Table extends Column | Memo>(table: Table): Table {
    this.dependants.add(table);
    return table;
  }

  /** The sample's stack; `DEAD` if it is too large. */
  begin(sample: Sample, isProbe: boolean): number {
    const tier = isProbe ? 0 : 1;
    this.outputs[tier].add(sample.output);
    this.longestOutputs[tier] = Math.max(this.longestOutputs[tier], sample.output.length);
    const floor = this.floorFor({ sample, tier, variables: sample.variables }, "", sample.unread);
    return this.stacks.pushAll(floor, sample.stack, this.limits[tier]);
  }

  floorOf(stack: number): Floor {
    return this.floors[this.stacks.floorNumberOf(stack)];
  }

  /** The stack after the operation, or `DEAD`. */
  apply(operation: number, stack: number): number {
    const result = this.applyToTop(operation, stack);
    return result === NEEDS_STACK ? this.applyToWhole(operation, stack) : result;
  }

  /** The same, or `NEEDS_STACK`. */
  applyToTop(operation: number, stack: number): number {
    const { stacks } = this;
    const step = this.moves.stepFor(operation, stacks.signatureOf(stack));
    this.effort++;
    if (step === null) return DEAD;
    const base = stacks.drop(stack, step.arity);
    switch (step.form) {
      case "compute": {
        const value = this.valueAfter(operation, step, stack);
        return value < 0 ? value : stacks.push(base, value);
      }
      case "rearrange": {
        let result = base;
        for (const from of step.order)
          result = stacks.push(result, stacks.top(stacks.drop(stack, step.arity - 1 - from)));
        return result;
      }
      case "clear":
        return stacks.bottomOf(stack);
      case "fetch": {
        const bottom = stacks.bottomOf(stack);
        const alone = this.applyToWhole(operation, bottom);
        if (alone === DEAD) return DEAD;
        return stacks.drop(alone, 1) === bottom ? stacks.push(stack, stacks.top(alone)) : NEEDS_STACK;
      }
      default:
        return NEEDS_STACK;
    }
  }

  /** Runs a `compute` step, remembering nothing. An `Aside` that it gives may be of use. */
  compute(step: Step, top: number, second: number, tier: number): unknown {
    const { stacks } = this;
    if (step.gives === 0 && this.printsAmiss(step, top, tier)) return undefined;
    this.effort += RUN_EFFORT;
    this.bench.steps = STEPS_PER_UNIT * this.limits[tier];
    const result = step.compute(
      top < 0 ? undefined : stacks.values[top],
      second < 0 ? undefined : stacks.values[second],
    );
    return result instanceof Aside && !this.mayPrint(result.printed, tier) ? undefined : result;
  }

  /** Runs an operation on the whole stack, remembering nothing. */
  run(operation: number, stack: number): Outcome {
    return this.runCode(this.moves.operations[operation], this.stacks.valuesOf(stack), this.floorOf(stack));
  }

  runCode(code: Operation, values: unknown[], floor: Floor): Outcome {
    this.effort += 2 * RUN_EFFORT + values.length;
    this.bench.steps = STEPS_PER_UNIT * this.limits[floor.tier];
    const outcome = this.bench.run(code, values, floor);
    this.effort += outcome.steps;
    return outcome;
  }

  /** The stack that an outcome leaves, or `DEAD`. */
  after(
    stack: number,
    { hasFailed, printed, unread, stack: values }: Omit<Outcome, "mayReachUnder" | "steps">,
  ): number {
    if (hasFailed) return DEAD;
    const floor = this.floorOf(stack);
    const limit = this.limits[floor.tier];
    if (values.length > limit) return DEAD;
    const allPrinted = floor.printed + printed;
    if (printed !== "" && !beginsLike(floor.sample.output, allPrinted)) return DEAD;
    const isSame = printed === "" && unread.length === floor.unread.length;
    const bottom = isSame ? this.stacks.bottomOf(stack) : this.floorFor(floor, allPrinted, unread);
    this.effort += 2 * values.length;
    return this.stacks.pushAll(bottom, values, limit);
  }

  /** Frees all values and stacks that have come since the mark. */
  rewind(mark: Mark): void {
    this.stacks.rewind(mark);
    for (const table of this.dependants) table.clear();
  }

  /** Frees them all. */
  clear(): void {
    this.rewind({ values: 0, stacks: 0, heapBytes: 0 });
  }

  private applyToWhole(operation: number, stack: number): number {
    const known = this.memo.get(2 * operation, stack, WHOLE_STACK);
    if (known !== MISSING) return known;
    return this.memo.set(2 * operation, stack, WHOLE_STACK, this.after(stack, this.run(operation, stack)));
  }

  private valueAfter(operation: number, step: Step, stack: number): number {
    const { stacks } = this;
    const { tier } = this.floorOf(stack);
    const top = step.arity > 0 ? stacks.top(stack) : NO_VALUE;
    const second = step.arity > 1 ? stacks.top(stacks.drop(stack, 1)) : NO_VALUE;
    const key = 2 * operation + tier;
    const known = this.memo.get(key, top, second);
    if (known !== MISSING) return known;
    const result = this.compute(step, top, second, tier);
    if (result === undefined) return this.memo.set(key, top, second, DEAD);
    return this.memo.set(
      key,
      top,
      second,
      result instanceof Aside ? NEEDS_STACK : stacks.intern(result, this.limits[tier]),
    );
  }

  /** Spares printing a value that is too large for any output, or an integer whose digits are in none. */
  private printsAmiss(step: Step, id: number, tier: number): boolean {
    if (this.stacks.sizeOf(id) > 2 * this.longestOutputs[tier] + 2) return true;
    const value = this.stacks.values[id];
    if (typeof value !== "number") return false;
    if (!this.printsDigits.has(step)) {
      const trial = step.compute(TRIAL_INTEGER, undefined);
      this.printsDigits.set(step, trial instanceof Aside && trial.printed.includes(`${TRIAL_INTEGER}`));
    }
    return this.printsDigits.get(step) === true && !this.mayPrint(`${Math.abs(value)}`, tier);
  }

  private mayPrint(text: string, tier: number): boolean {
    const trimmed = text.trimEnd();
    for (const output of this.outputs[tier]) if (output.includes(trimmed)) return true;
    return false;
  }

  private floorFor(
    { sample, tier, variables }: Pick<Floor, "sample" | "tier" | "variables">,
    printed: string,
    unread: string,
  ): number {
    const numbers = this.floorNumbers.get(sample) ?? new Map<string, number>();
    const key = `${unread.length} ${printed}`;
    const number = numbers.get(key) ?? this.floors.push({ sample, tier, variables, printed, unread }) - 1;
    this.floorNumbers.set(sample, numbers.set(key, number));
    return this.stacks.floor(number);
  }
}

/** Whether output that starts so can be right. White space may follow it, since the judge may trim that. */
export function beginsLike(output: string, start: string): boolean {
  return (
    output.startsWith(start) || (start.length <= output.length + 2 && start.trimEnd() === output.trimEnd())
  );
}
