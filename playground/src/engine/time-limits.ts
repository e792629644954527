import { SAFE_LIMITS } from "pentaglot";

/** The engine keeps to these where it can, and the page ends a worker that does not. */
export const TIME_LIMITS_MS = {
  /** Reading a program, which the engine does not time. */
  analysis: 20_000,
  liveExplanation: 500,
  testCase: SAFE_LIMITS.timeMs as number,
  recording: 20_000,
  /** A replay goes no further than its recording did, but may be slower. */
  replay: 40_000,
} as const;
