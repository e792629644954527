import type { Kinds } from "../../../core/golfing/stack-space.js";

/** How well a value would do on top of the last stack. */
export const Rating = {
  useless: 0,
  /** Something else would have to print the rest. */
  partial: 1,
  complete: 2,
  /** It depends on the values under it. */
  unknown: 3,
  /** No value gets this. */
  unreachable: 4,
} as const;

/** What the code that is sought must leave. Its ratings are for the probe, and spare most results being stored. */
export interface Goal {
  /** Those of the values that are not all `useless`. */
  readonly kinds: Kinds;
  rate(value: unknown): number;
  /** The least rating that a value needs on top of this stack. */
  demand(below: number): number;
  /** The least that the top value needs, whatever is under it, if no more is printed than with this stack. */
  leastDemand(stack: number): number;
  /** The targets, one bit each, that a stack meets in its own sample. */
  targetsMet(stack: number): number;
}
