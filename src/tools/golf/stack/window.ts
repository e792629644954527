// The windows that begin at one place are searched together, each of their ends being a target.

import type { Snapshot, Unit, Workbench } from "../../../core/golfing/stack-space.js";
import { Digest } from "./digest.js";
import type { Evaluator, Sample, SizeLimits } from "./evaluator.js";
import { type Goal, Rating } from "./goal.js";
import type { Pass } from "./passes.js";
import { limitsForScales, MODEST_RANGE, sizeOfStack } from "./samples.js";
import { DEAD } from "./stacks.js";

/** Each has two bits of a small integer: for its whole stack, and for its top alone. */
export const MOST_ENDS = 15;
/** What lies deeper is taken to play no part. */
const MOST_DEPTH = 6;
const SMALL_NUMBER = 5;
const LARGEST_VALUE = 20_000;

export interface WindowSample extends Sample {
  /** By end; `printed` is from the start on. */
  readonly exits: readonly Snapshot[];
}

export interface Windows {
  readonly start: number;
  readonly ends: readonly number[];
  readonly samples: readonly WindowSample[];
  readonly limits: SizeLimits;
}

/** The windows from one unit to each of some others, on up to `count` distinct samples. */
export function windowsOver(
  first: Unit,
  lasts: readonly Unit[],
  passes: readonly Pass[],
  count: number,
  bench: Workbench,
): Windows | undefined {
  const digest = new Digest(bench);
  const distinct = new Map<string, Pass>();
  for (const pass of passes) {
    const entry = pass.get(first.start)?.before;
    const exit = pass.get(lasts[lasts.length - 1].last)?.after ?? pass.get(first.last)?.after;
    if (!entry || !exit || distinct.size === count) continue;
    const values = [...entry.stack.slice(-MOST_DEPTH), ...exit.stack.slice(-MOST_DEPTH)];
    const key = `${values.map((value) => digest.take(value, LARGEST_VALUE) && digest.low)} ${entry.unread}`;
    if (!key.includes("false") && !distinct.has(key)) distinct.set(key, pass);
  }
  const chosen = [...distinct.values()];
  const reached = lasts.filter(({ last }) => chosen.every((pass) => pass.get(last)?.after));
  if (chosen.length === 0 || reached.length === 0) return undefined;
  const samples = chosen.map((pass) =>
    sampleOf(
      pass.get(first.start)?.before as Snapshot,
      reached.map(({ last }) => pass.get(last)?.after as Snapshot),
    ),
  );
  samples.sort((left, right) => plainnessOf(left) - plainnessOf(right));
  const scales = samples.map((sample) =>
    Math.max(...[sample, ...sample.exits].map(({ stack }) => sizeOfStack(stack, bench))),
  );
  return {
    start: first.start,
    ends: reached.map(({ end }) => end),
    samples,
    limits: limitsForScales(scales[0] / 2, Math.max(...scales) / 2),
  };
}

/** How unfit a sample is for a probe: very small numbers are hit by chance, and large ones make no ranges. */
function plainnessOf({ stack, exits }: WindowSample): number {
  const numbers = [...stack, ...exits.map((exit) => exit.stack.at(-1))].filter(
    (value) => typeof value === "number",
  );
  const isLarge = stack.some(
    (value) => typeof value === "bigint" || (typeof value === "number" && value > MODEST_RANGE),
  );
  return numbers.filter((value) => Math.abs(value) < SMALL_NUMBER).length + (isLarge ? 2 : 0);
}

function sampleOf(
  { stack, unread, variables, printed }: Snapshot,
  afters: readonly Snapshot[],
): WindowSample {
  const cut = Math.max(0, stack.length - MOST_DEPTH);
  const exits = afters.map((after) => ({
    ...after,
    stack: after.stack.slice(cut),
    printed: after.printed.slice(printed.length),
  }));
  return { stack: stack.slice(cut), unread, variables, output: exits[exits.length - 1].printed, exits };
}

/** The stack at an end of a window. Its top alone is a lesser target, since the rest may not matter. */
export class WindowGoal implements Goal {
  readonly kinds: number;
  private readonly evaluator: Evaluator;
  private readonly digest: Digest;
  /** By sample: the stack at each end. */
  private readonly targets = new Map<Sample, number[]>();
  /** The ends whose tops alone are targets, one bit each. A top that is the same in all samples tells nothing. */
  private telling: number;
  private readonly topHashes = new Set<number>();
  private readonly largestTop: number;

  /** It interns the targets, so it must be made before the evaluator's tables are marked. */
  constructor(evaluator: Evaluator, samples: readonly WindowSample[], starts: readonly number[]) {
    const { stacks, bench } = evaluator;
    this.evaluator = evaluator;
    this.digest = new Digest(bench);
    samples.forEach((sample, index) => {
      this.targets.set(
        sample,
        sample.exits.map((exit) => evaluator.after(starts[index], { ...exit, hasFailed: false })),
      );
    });
    const tops = [...this.targets.values()].map((targets) => targets.map((target) => this.topOf(target)));
    const probeTops = tops[0].filter((top) => top !== DEAD);
    this.telling = tops[0].reduce(
      (bits, top, end) => (tops.some((others) => others[end] !== top) ? bits | (1 << end) : bits),
      0,
    );
    for (const top of probeTops) this.topHashes.add(stacks.hashOf(top));
    this.largestTop = Math.max(0, ...probeTops.map((top) => stacks.sizeOf(top)));
    this.kinds = probeTops.reduce((kinds, top) => kinds | bench.kindOf(stacks.values[top]), 0);
  }

  /** From now on only the whole stack counts at this end. */
  ignoreTopAt(end: number): void {
    this.telling &= ~(1 << end);
  }

  rate(value: unknown): number {
    const { digest } = this;
    return digest.take(value, this.largestTop) && this.topHashes.has(digest.low)
      ? Rating.complete
      : Rating.useless;
  }

  demand(): number {
    return Rating.complete;
  }

  leastDemand(): number {
    return Rating.complete;
  }

  targetsMet(stack: number): number {
    const { stacks } = this.evaluator;
    const targets = this.targets.get(this.evaluator.floorOf(stack).sample) as number[];
    const top = this.topOf(stack);
    let met = 0;
    for (let end = 0; end < targets.length; end++) {
      const target = targets[end];
      if (target === stack) met |= 1 << end;
      const isAlike =
        top !== DEAD &&
        top === this.topOf(target) &&
        stacks.floorNumberOf(stack) === stacks.floorNumberOf(target);
      if (isAlike) met |= (this.telling & (1 << end)) << MOST_ENDS;
    }
    return met;
  }

  private topOf(stack: number): number {
    const { stacks } = this.evaluator;
    return stack === DEAD || stacks.depthOf(stack) === 0 ? DEAD : stacks.top(stack);
  }
}
