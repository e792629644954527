import { Aside, type Step } from "../../../core/golfing/stack-space.js";
import { type Evaluator, NEEDS_STACK } from "./evaluator.js";
import { type Goal, Rating } from "./goal.js";
import { DEAD, kindsOf, SIGNATURES } from "./stacks.js";
import { Column, Memo, MISSING } from "./tables.js";

/** Operations in a group: one bit each of a small integer. */
const GROUP_SIZE = 30;
const NONE: readonly number[] = [];

/** Operations that compute from the same operands, so that one look-up answers for all. */
interface Group {
  readonly id: number;
  readonly arity: number;
  readonly operations: readonly number[];
  readonly steps: readonly Step[];
  /** They print before the end does, so what lies under their operands need not begin the output. */
  readonly prints: boolean;
}

/** The operations of one cost that fit one signature. */
interface Plan {
  readonly groups: readonly Group[];
  /** They only move or drop values. */
  readonly selectors: readonly number[];
  readonly others: readonly number[];
}

/** Finds the last operation of a program: those that take a stack of the probe to the goal. */
export class Finishers {
  private readonly evaluator: Evaluator;
  private readonly goal: Goal;
  private readonly plans: (Plan | undefined)[][] = [];
  private readonly groups = new Map<string, Group>();
  /** By group, demand and operands: the operations whose results are rated well enough. */
  private readonly promising: Memo;
  /** By stack: one more than the index in `lists` for a cost of 1. */
  private readonly shortAnswers: Column;
  /** By cost and stack: the index for the other costs. */
  private readonly answers: Memo;
  private readonly lists = [NONE];
  private readonly listIndexes = new Map<string, number>();
  /** By value: one more than its rating. */
  private readonly ratings: Column;
  /** The operations that cost 1. */
  private readonly byText: ReadonlyMap<string, number>;

  constructor(evaluator: Evaluator, goal: Goal, memoBytes: number) {
    this.evaluator = evaluator;
    this.goal = goal;
    this.promising = evaluator.keyedByIds(new Memo(0.75 * memoBytes));
    this.answers = evaluator.keyedByIds(new Memo(0.25 * memoBytes));
    this.shortAnswers = evaluator.keyedByIds(new Column());
    this.ratings = evaluator.keyedByIds(new Column());
    this.byText = new Map(
      evaluator.moves.byCost[1].map((index) => [evaluator.moves.operations[index].text, index]),
    );
  }

  find(stack: number, cost: number): readonly number[] {
    this.evaluator.effort++;
    if (cost === 1) {
      return this.lists[
        (this.shortAnswers.get(stack) || this.shortAnswers.set(stack, 1 + this.search(stack, 1))) - 1
      ];
    }
    const known = this.answers.get(cost, stack, 0);
    return this.lists[known === MISSING ? this.answers.set(cost, stack, 0, this.search(stack, cost)) : known];
  }

  /** Gives an index of `lists`. */
  private search(stack: number, cost: number): number {
    const { groups, selectors, others } = this.planFor(this.evaluator.stacks.signatureOf(stack), cost);
    let found = NONE;
    for (const group of groups) {
      for (let bits = this.promisingIn(group, stack); bits !== 0; bits &= bits - 1) {
        const operation = group.operations[31 - Math.clz32(bits & -bits)];
        if (this.finishes(operation, stack)) found = [...found, operation];
      }
    }
    if (selectors.length > 0 && this.hasUsefulValue(stack)) {
      for (const operation of selectors) if (this.finishes(operation, stack)) found = [...found, operation];
    }
    for (const operation of others) {
      if (this.isPromising(operation, stack) && this.finishes(operation, stack))
        found = [...found, operation];
    }
    this.evaluator.effort += groups.length + others.length;
    return this.indexOf(found);
  }

  private finishes(operation: number, stack: number): boolean {
    const { evaluator, goal } = this;
    let result = evaluator.applyToTop(operation, stack);
    if (result === NEEDS_STACK) {
      // Few of these are worth interning.
      const outcome = evaluator.run(operation, stack);
      const top = outcome.stack[outcome.stack.length - 1];
      if (outcome.hasFailed) return false;
      if (outcome.printed === "" && top !== undefined && goal.rate(top) < goal.leastDemand(stack))
        return false;
      result = evaluator.after(stack, outcome);
    }
    return result !== DEAD && goal.targetsMet(result) !== 0;
  }

  private promisingIn({ id, arity, steps, prints }: Group, stack: number): number {
    const { evaluator, goal } = this;
    const { stacks } = evaluator;
    const demand = Math.min(goal.demand(stacks.drop(stack, arity)), prints ? Rating.unknown : Infinity);
    if (demand === Rating.unreachable) return 0;
    if (demand === Rating.useless) return 2 ** steps.length - 1;
    const top = arity > 0 ? stacks.top(stack) : DEAD;
    const second = arity > 1 ? stacks.top(stacks.drop(stack, 1)) : DEAD;
    const key = id * Rating.unreachable + demand;
    const known = this.promising.get(key, top, second);
    if (known !== MISSING) return known;
    let bits = 0;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (!this.mayGive(step)) continue;
      const result = evaluator.compute(step, top, second, 0);
      if (result !== undefined && (result instanceof Aside || goal.rate(result) >= demand))
        bits |= 1 << index;
    }
    return this.promising.set(key, top, second, bits);
  }

  private isPromising(operation: number, stack: number): boolean {
    const { evaluator } = this;
    const { stacks } = evaluator;
    const step = evaluator.moves.stepFor(operation, stacks.signatureOf(stack)) as Step;
    if (step.form === "fetch") return this.mayEnd(evaluator.apply(operation, stacks.bottomOf(stack)));
    const inner = step.form === "branch" ? this.byText.get(step.inner) : undefined;
    if (inner !== undefined) {
      const rest = stacks.drop(stack, 1);
      return this.goal.targetsMet(rest) !== 0 || this.find(rest, 1).includes(inner);
    }
    return true;
  }

  /** Whether moving and dropping values could be enough. */
  private hasUsefulValue(stack: number): boolean {
    const { stacks } = this.evaluator;
    const demand = this.goal.leastDemand(stack);
    let rest = stack;
    for (; stacks.depthOf(rest) > 0; rest = stacks.drop(rest, 1))
      if (this.ratingOf(rest) >= demand) return true;
    return this.goal.targetsMet(rest) !== 0;
  }

  private mayEnd(stack: number): boolean {
    if (stack === DEAD) return false;
    return this.evaluator.stacks.depthOf(stack) === 0 || this.ratingOf(stack) >= this.goal.leastDemand(stack);
  }

  /** Of the top value. */
  private ratingOf(stack: number): number {
    const { stacks } = this.evaluator;
    const top = stacks.top(stack);
    return (this.ratings.get(top) || this.ratings.set(top, 1 + this.goal.rate(stacks.values[top]))) - 1;
  }

  /** Where no value is of use, only printing is. */
  private mayGive({ gives, prints }: Step): boolean {
    const { kinds } = this.goal;
    return (gives & kinds) !== 0 || (prints && (gives === 0 || kinds === 0));
  }

  private planFor(signature: number, cost: number): Plan {
    this.plans[cost] ??= new Array(SIGNATURES).fill(undefined);
    this.plans[cost][signature] ??= this.makePlan(signature, cost);
    return this.plans[cost][signature];
  }

  private makePlan(signature: number, cost: number): Plan {
    /** By arity, and whether they print. */
    const alike = Array.from({ length: 6 }, (): number[] => []);
    const selectors: number[] = [];
    const others: number[] = [];
    for (const operation of this.evaluator.moves.byCost[cost] ?? NONE) {
      const step = this.evaluator.moves.stepFor(operation, signature);
      if (step === null) continue;
      if (step.form === "compute") alike[2 * step.arity + Number(step.prints)].push(operation);
      else if (step.form === "rearrange" || step.form === "select") selectors.push(operation);
      else if (this.mayGive(step)) others.push(operation);
    }
    const groups: Group[] = [];
    for (const operations of alike) {
      for (let first = 0; first < operations.length; first += GROUP_SIZE) {
        groups.push(this.groupOf(operations.slice(first, first + GROUP_SIZE), signature));
      }
    }
    this.evaluator.effort += 2 * (this.evaluator.moves.byCost[cost]?.length ?? 0);
    return { groups, selectors, others };
  }

  /** Signatures that differ only under the operands share their groups. */
  private groupOf(operations: number[], signature: number): Group {
    const steps = operations.map((operation) => this.evaluator.moves.stepFor(operation, signature) as Step);
    const [{ arity, prints }] = steps;
    const key = `${kindsOf(signature).slice(arity === 0 ? Infinity : -arity)} ${operations}`;
    const group = this.groups.get(key) ?? { id: this.groups.size, arity, prints, operations, steps };
    this.groups.set(key, group);
    return group;
  }

  private indexOf(list: readonly number[]): number {
    if (list === NONE) return 0;
    const key = `${list}`;
    const index = this.listIndexes.get(key) ?? this.lists.push(list) - 1;
    this.listIndexes.set(key, index);
    return index;
  }
}
