// Turns cases into samples, and picks those that a search runs on.

import type { Snapshot, Workbench } from "../../../core/golfing/stack-space.js";
import { WrappedSource } from "../../../core/wrapping.js";
import type { TestCase } from "../../cases.js";
import { Digest } from "./digest.js";
import type { Sample, SizeLimits } from "./evaluator.js";
import type { Tools } from "./tools.js";

/** For a header, or for a program whose stacks are recorded. */
export const WATCHED_STEPS = 300_000;
/** Code for a header to end at. */
const PLACEHOLDER = "0";

const MOST_CHARACTERS = 20;
const LEAST_PROBE_LIMIT = 256;
const LEAST_OTHER_LIMIT = 2048;
const MOST_LIMIT = 100_000;
/** A number in the input is taken for the length of a range up to this. */
export const MODEST_RANGE = 100;

export interface CaseSample extends Sample {
  readonly testCase: TestCase;
  /** What the header and the opening have printed. */
  readonly earlierOutput: string;
}

/** A sample for each case whose run gets past the header and this opening of the code. */
export function samplesAfter(
  opening: string,
  cases: readonly TestCase[],
  { search, bench }: Tools,
): CaseSample[] {
  const source = WrappedSource.of(`${opening} ${PLACEHOLDER}`, search);
  const offset = source.fromCode(source.code.length - PLACEHOLDER.length);
  return cases.flatMap((testCase) => {
    let start: Snapshot | undefined;
    bench.watch(source.text, testCase.stdin, WATCHED_STEPS, {
      before(at, snapshot): boolean {
        if (at === offset) start = snapshot();
        return start === undefined;
      },
      after(): void {},
    });
    if (start === undefined) return [];
    return [
      {
        ...start,
        testCase,
        earlierOutput: start.printed,
        output: testCase.stdout.slice(start.printed.length),
      },
    ];
  });
}

/** The characters, other than digits, that at least half of the cases have. */
export function charactersIn(cases: readonly TestCase[]): string {
  const counts = new Map<string, number>();
  for (const { stdin, stdout } of cases) {
    for (const character of new Set(stdin + stdout)) counts.set(character, (counts.get(character) ?? 0) + 1);
  }
  return [...counts]
    .filter(([character, count]) => !/[\d\r]/.test(character) && 2 * count >= cases.length)
    .sort(([, left], [, right]) => right - left)
    .slice(0, MOST_CHARACTERS)
    .map(([character]) => character)
    .join("");
}

export function sizeOfStack(stack: readonly unknown[], bench: Workbench): number {
  const digest = new Digest(bench);
  return stack.reduce<number>(
    (sum, value) => sum + (digest.take(value, MOST_LIMIT) ? digest.size : MOST_LIMIT),
    0,
  );
}

/** About how large the values are that a program makes of this case. */
function scaleOf({ stack, testCase }: CaseSample, bench: Workbench, longestRange: number): number {
  const numbers = (testCase.stdin.slice(0, MOST_LIMIT).match(/\d+/g) ?? []).map(Number);
  const range = Math.max(0, ...numbers.map((number) => (number <= longestRange ? number : MODEST_RANGE)));
  return Math.max(range, sizeOfStack(stack, bench), testCase.stdin.length, testCase.stdout.length);
}

/** The best probe first: a small case, but not so small that many programs get it right by chance. */
export function rank(samples: readonly CaseSample[], bench: Workbench): CaseSample[] {
  const counts = new Map<string, number>();
  for (const { output } of samples) counts.set(output, (counts.get(output) ?? 0) + 1);
  const scored = samples.map((sample) => {
    const scale = scaleOf(sample, bench, MODEST_RANGE) + sample.testCase.stdin.length;
    const isShort = sample.output.trim().length < 2;
    const chance =
      Math.min(3, (counts.get(sample.output) as number) - 1) + (isShort ? 3 : 0) + (scale < 7 ? 2 : 0);
    return { sample, score: scale + 5 * chance };
  });
  return scored.sort((left, right) => left.score - right.score).map(({ sample }) => sample);
}

export function limitsForScales(probe: number, largest: number): SizeLimits {
  const bounded = (least: number, scale: number): number => Math.min(MOST_LIMIT, Math.max(least, 4 * scale));
  return [bounded(LEAST_PROBE_LIMIT, probe), bounded(LEAST_OTHER_LIMIT, 2 * largest)];
}

/** The first sample is the probe. */
export function limitsFor(
  samples: readonly CaseSample[],
  bench: Workbench,
  longestRange: number,
): SizeLimits {
  const scales = samples.map((sample) => scaleOf(sample, bench, longestRange));
  return limitsForScales(
    scales[0],
    scales.reduce((most, scale) => Math.max(most, scale)),
  );
}
