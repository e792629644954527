// Bottom-up enumeration. The short programs are stored, one for each distinct row of stacks. The last two levels are
// not: they run on the first sample alone, the probe, and on the others only if they reach the goal there.

import type { Progress } from "../search.js";
import type { Evaluator } from "./evaluator.js";
import type { Finishers } from "./finishers.js";
import type { Goal } from "./goal.js";
import type { Tail } from "./joins.js";
import type { Moves } from "./moves.js";
import { DEAD, type Mark } from "./stacks.js";
import { NO_STATE, Store } from "./store.js";
import { mix } from "./tables.js";

export type Work<Result = void> = Generator<Progress, Result, void>;

/** A few milliseconds. */
const EFFORT_PER_YIELD = 60_000;
/** The share of the memory that stored states may fill. */
const STORED_SHARE = 0.6;
const MOST_PILED = 2;
/** What a state counts as more rare if it is the same in all samples. */
const LOST_INPUT = 4;
const NOT_YET = -2;

export interface Setting {
  readonly evaluator: Evaluator;
  /** One for each sample. */
  readonly starts: readonly number[];
  /** Of the code before. */
  readonly tail: Tail;
  readonly maxBytes: number;

  /** The most values that a likely program leaves. */
  readonly lastDepth: number;
  readonly memoryBytes: number;
}

export interface Sweep {
  readonly goal: Goal;
  readonly finishers: Finishers;
  /** Programs are parted by a key of their stored beginning, which is the same in every worker. */
  includes(key: number): boolean;
  /** Hears of a program that meets these targets in all the samples. Returning false ends the sweep. */
  found(path: number[], targets: number, key: number): boolean;
}

export class Enumeration {
  private readonly setting: Setting;
  private readonly evaluator: Evaluator;
  private readonly moves: Moves;
  private readonly store: Store;
  /** The states of a cost are those from its entry to before the next. */
  private readonly levels = [0, 1];
  private isFull = false;
  /** The stored states hold no ids past this. */
  private mark: Mark;
  /** A likely program piles up few values, and none that it has no operations left to use. */
  private readonly lastDepth: number;
  private readonly maxDepth: number;
  private candidates = 0;
  private yieldAt = 0;
  /** The program in hand: a stored state, the operations after it, and their stacks in each sample once needed. */
  private state = 0;
  private readonly path: number[] = [];
  private readonly trail: Int32Array[] = [];
  private isStopped = false;

  constructor(setting: Setting) {
    const { evaluator, starts, tail } = setting;
    const { moves } = evaluator;
    this.setting = setting;
    this.evaluator = evaluator;
    this.moves = moves;
    this.store = new Store(starts.length, moves.joins.tails);
    this.store.add(Int32Array.from(starts), NO_STATE, 0, 0, 0, tail);
    this.mark = evaluator.stacks.mark();
    this.lastDepth = moves.order === "rarity" ? setting.lastDepth : Infinity;
    this.maxDepth = Math.max(this.lastDepth, evaluator.stacks.depthOf(starts[0])) + MOST_PILED;
  }

  /** One program for each distinct result of this cost, or undefined if they do not fit in the memory. */
  *programsOf(cost: number): Work<Iterable<number[]> | undefined> {
    yield* this.storeUpTo(cost);
    const { store, levels } = this;
    if (cost + 1 >= levels.length) return undefined;
    return (function* (): Generator<number[]> {
      for (let state = levels[cost]; state < levels[cost + 1]; state++) yield store.pathOf(state);
    })();
  }

  /** Tries the programs of just this cost. False if it was ended. */
  *sweep(cost: number, sweep: Sweep): Work<boolean> {
    const { store, levels } = this;
    yield* this.storeUpTo(cost - 2);
    const stored = Math.max(0, Math.min(cost - 2, levels.length - 2));
    this.isStopped = false;
    for (const state of this.likeliestFirst(stored, sweep)) {
      if (this.isStopped) break;
      if (this.bytesInUse() > this.setting.memoryBytes) this.evaluator.rewind(this.mark);
      const level = levels.findLastIndex((first) => first <= state);
      const probe = store.stackOf(state, 0);
      this.state = state;
      if (cost === 0) this.check(sweep);
      else if (this.evaluator.stacks.depthOf(probe) <= this.lastDepth + cost - level || state === 0) {
        yield* this.extend(
          sweep,
          probe,
          store.tailOf(state),
          store.bytesOf(state),
          cost - level,
          stored - level + 1,
        );
      }
    }
    yield this.progress();
    return !this.isStopped;
  }

  /** The included states up to a cost. A sweep may not get to its end in the time that it has. */
  private likeliestFirst(cost: number, sweep: Sweep): number[] {
    const { store, levels } = this;
    const { stacks } = this.evaluator;
    const buckets: number[][] = [];
    for (let level = 0; level <= cost; level++) {
      for (let state = levels[level]; state < levels[level + 1]; state++) {
        if (!sweep.includes(this.keyOf(state))) continue;
        const depth = Math.min(stacks.depthOf(store.stackOf(state, 0)), 2 * MOST_PILED);
        const rarity =
          store.rarityOf(state) + 2 * (cost - level) + depth + (this.hasInput(state) ? 0 : LOST_INPUT);
        while (buckets.length <= rarity) buckets.push([]);
        buckets[rarity].push(state);
      }
    }
    return buckets.flat();
  }

  /** Whether the stack differs between the probe and another sample. */
  private hasInput(state: number): boolean {
    const { stacks } = this.evaluator;
    for (let sample = 1; sample < this.setting.starts.length; sample++) {
      let [left, right] = [this.store.stackOf(state, 0), this.store.stackOf(state, sample)];
      if (stacks.depthOf(left) !== stacks.depthOf(right)) return true;
      for (; stacks.depthOf(left) > 0; left = stacks.drop(left, 1), right = stacks.drop(right, 1)) {
        if (stacks.top(left) !== stacks.top(right)) return true;
      }
    }
    return false;
  }

  /** Goes on in every way that costs `left`, and whose first operation costs at least `least`. */
  private *extend(sweep: Sweep, probe: number, tail: Tail, bytes: number, left: number, least: number): Work {
    const { evaluator, moves, path } = this;
    this.finish(sweep, probe, tail, bytes, left);
    for (let cost = Math.max(1, least - 1); cost < Math.min(left, moves.byCost.length); cost++) {
      for (const operation of moves.byCost[cost]) {
        const space = moves.spaceBefore(operation, tail);
        const nextBytes = bytes + space + moves.bytes[operation];
        const nextLeft = left - cost - space;
        if (cost + space < least || nextLeft === 0 || nextBytes >= this.setting.maxBytes) continue;
        const next = evaluator.apply(operation, probe);
        if (
          next === DEAD ||
          evaluator.stacks.depthOf(next) > Math.min(this.maxDepth, this.lastDepth + nextLeft)
        )
          continue;
        this.enter(operation);
        if (nextLeft === 1) this.finish(sweep, next, moves.tailOf(operation), nextBytes, 1);
        else yield* this.extend(sweep, next, moves.tailOf(operation), nextBytes, nextLeft, 1);
        path.pop();
        if (this.isStopped) return;
        if (evaluator.effort >= this.yieldAt) yield this.progress();
      }
    }
    if (evaluator.effort >= this.yieldAt) yield this.progress();
  }

  /** Tries each last operation that costs `left`, with the space that it may need. */
  private finish(sweep: Sweep, probe: number, tail: Tail, bytes: number, left: number): void {
    const { moves } = this;
    for (let space = 0; space <= 1 && space < left; space++) {
      if (space === 1 && tail.blocked === 0n) return;
      if (space === 0) this.candidates += moves.byCost[left]?.length ?? 0;
      for (const operation of sweep.finishers.find(probe, left - space)) {
        if (moves.spaceBefore(operation, tail) !== space || this.isStopped) continue;
        if (bytes + space + moves.bytes[operation] > this.setting.maxBytes) continue;
        this.enter(operation);
        this.check(sweep);
        this.path.pop();
      }
    }
  }

  private enter(operation: number): void {
    const index = this.path.push(operation) - 1;
    this.trail[index] ??= new Int32Array(this.setting.starts.length);
    const stacks = this.trail[index];
    for (let sample = 0; sample < stacks.length; sample++) stacks[sample] = NOT_YET;
  }

  private check(sweep: Sweep): void {
    let targets = -1;
    for (let sample = this.setting.starts.length - 1; sample >= 0; sample--) {
      const stack = this.stackAfter(this.path.length, sample);
      targets &= stack === DEAD ? 0 : sweep.goal.targetsMet(stack);
      if (targets === 0) return;
    }
    const path = [...this.store.pathOf(this.state), ...this.path];
    this.evaluator.effort += EFFORT_PER_YIELD / 100;
    this.isStopped = !sweep.found(path, targets, this.keyOf(this.state));
  }

  private stackAfter(count: number, sample: number): number {
    if (count === 0) return this.store.stackOf(this.state, sample);
    const stacks = this.trail[count - 1];
    if (stacks[sample] === NOT_YET) {
      const before = this.stackAfter(count - 1, sample);
      stacks[sample] = before === DEAD ? DEAD : this.evaluator.apply(this.path[count - 1], before);
    }
    return stacks[sample];
  }

  /** By the probe's top value, so that what is remembered of a value is of use to one worker. */
  private keyOf(state: number): number {
    const { stacks } = this.evaluator;
    const probe = this.store.stackOf(state, 0);
    const depth = stacks.depthOf(probe);
    return depth === 0 ? 0 : mix(stacks.hashOf(stacks.top(probe)), depth) >>> 2;
  }

  private *storeUpTo(cost: number): Work {
    const { levels, store, evaluator } = this;
    while (levels.length - 2 < cost && !this.isFull) {
      const level = levels.length - 1;
      if (this.bytesInUse() > (STORED_SHARE / 2) * this.setting.memoryBytes) evaluator.rewind(this.mark);
      const row = new Int32Array(this.setting.starts.length);
      for (let from = level - 1; from >= 0; from--) {
        for (let state = levels[from]; state < levels[from + 1]; state++) {
          this.storeChildren(state, level - from, row);
          if (evaluator.effort < this.yieldAt) continue;
          yield this.progress();
          this.isFull = this.bytesInUse() > STORED_SHARE * this.setting.memoryBytes;
          if (this.isFull) return evaluator.rewind(this.mark);
        }
      }
      levels.push(store.count);
      this.mark = evaluator.stacks.mark();
    }
  }

  private storeChildren(state: number, cost: number, row: Int32Array): void {
    const { moves, store } = this;
    const tail = store.tailOf(state);
    for (let space = 0; space <= 1; space++) {
      for (const operation of moves.byCost[cost - space] ?? []) {
        if (moves.spaceBefore(operation, tail) !== space) continue;
        const bytes = store.bytesOf(state) + space + moves.bytes[operation];
        if (bytes > this.setting.maxBytes) continue;
        this.candidates++;
        if (this.fillRow(row, state, operation))
          store.add(
            row,
            state,
            operation,
            bytes,
            store.rarityOf(state) + moves.operations[operation].rarity,
            moves.tailOf(operation),
          );
      }
    }
  }

  private fillRow(row: Int32Array, state: number, operation: number): boolean {
    const { evaluator } = this;
    for (let sample = 0; sample < row.length; sample++) {
      row[sample] = evaluator.apply(operation, this.store.stackOf(state, sample));
      if (row[sample] === DEAD || (sample === 0 && evaluator.stacks.depthOf(row[0]) > this.maxDepth))
        return false;
    }
    return true;
  }

  private bytesInUse(): number {
    return this.store.bytes + this.evaluator.bytes;
  }

  private progress(): Progress {
    const { candidates } = this;
    this.candidates = 0;
    this.yieldAt = this.evaluator.effort + EFFORT_PER_YIELD;
    return { candidates };
  }
}
