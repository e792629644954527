import type { Job } from "./job.js";

/**
 * When the job that a worker is busy with began, or 0, in memory that it shares with the pool. A message would not do:
 * the pool gets none while it waits for the reader of its answers.
 */
export type Stopwatch = BigInt64Array;

/** What the pool sends to a worker. */
export interface Task {
  readonly job: Job;
  readonly stopwatch: Stopwatch;
}

export function newStopwatch(): Stopwatch {
  return new BigInt64Array(new SharedArrayBuffer(BigInt64Array.BYTES_PER_ELEMENT));
}

export function timed<T>(stopwatch: Stopwatch, work: () => T): T {
  Atomics.store(stopwatch, 0, process.hrtime.bigint());
  try {
    return work();
  } finally {
    Atomics.store(stopwatch, 0, 0n);
  }
}

/** 0 before the work begins and after it ends. */
export function busyMs(stopwatch: Stopwatch): number {
  const startedAt = Atomics.load(stopwatch, 0);
  return startedAt === 0n ? 0 : Number(process.hrtime.bigint() - startedAt) / 1e6;
}
