import type { Golfing, RewriteContext } from "../../core/golfing/index.js";
import type { Language } from "../../core/language.js";
import type { TestCase } from "../cases.js";

/** One worker's view of a run of `golf`. */
export interface Search extends RewriteContext {
  readonly language: Language;
  readonly golfing: Golfing;
  readonly cases: readonly TestCase[];
  /** Whether an output is right for a case, by the judge's rule. */
  accepts(stdout: string, testCase: TestCase): boolean;
  /** This worker does part `index` of `count`; all the parts together leave nothing out. */
  readonly share: { readonly index: number; readonly count: number };
  /** What this worker's strategies may store, together. */
  readonly memoryBytes: number;
  /** The shortest passing program that any worker has. It may change at every `yield`. */
  best(): string | undefined;
  /** Whether a program passes all the cases in a fresh run. It is reported if it is the best so far. */
  offer(code: string): boolean;
  /** Like `offer`, but reports nothing and gives up sooner on a slow program: for guesses, most of which fail. */
  passes(code: string): boolean;
}

export interface Progress {
  /** How many were tried since the last yield. */
  readonly candidates: number;
  /** This worker's share of all programs up to this size has been tried. */
  readonly exhaustedBytes?: number;
}

/**
 * Yields every few milliseconds and never reads the clock, so that a count of candidates makes a run repeatable.
 * It returns when it has nothing left to try; one that works on `best()` is started anew when that changes.
 */
export type Strategy = Generator<Progress, void, void>;
