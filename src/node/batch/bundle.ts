import type { MessagePort } from "node:worker_threads";
import { withBackstop } from "../../core/backstop.js";
import { detachedMeter, withMeter } from "../../core/work.js";
import type { Job } from "./job.js";

/**
 * Jobs that go to a worker in one message, since waking a thread costs more than a tiny job does. Their progress is in
 * shared memory: a busy worker reads no messages, nor does a pool that waits for the reader of its answers.
 */
export interface Bundle {
  readonly jobs: readonly Job[];
  readonly progress: BigInt64Array;
}

/** How many jobs after the first have not begun. */
const UNCLAIMED = 0;
/** When the running job's time is up, in milliseconds of `now`; 0 between jobs. */
const DEADLINE = 1;

/** The same in all threads. */
function now(): bigint {
  return process.hrtime.bigint() / 1_000_000n;
}

export function bundleOf(jobs: readonly Job[]): Bundle {
  const progress = new BigInt64Array(new SharedArrayBuffer(2 * BigInt64Array.BYTES_PER_ELEMENT));
  progress[UNCLAIMED] = BigInt(jobs.length - 1);
  return { jobs, progress };
}

/** Keeps the worker from beginning another job, and gives the number of those at the end that it will not run. */
export function withdraw({ progress }: Bundle): number {
  return Math.max(0, Number(Atomics.exchange(progress, UNCLAIMED, 0n)));
}

/** How long the running job has been past its time limit; not positive if it is not. */
export function overdueMs({ progress }: Bundle): number {
  const deadline = Atomics.load(progress, DEADLINE);
  return deadline === 0n ? 0 : Number(now() - deadline);
}

/** How long the jobs under one backstop may keep beginning. */
export const SHARED_BACKSTOP_MS = 20;

/**
 * The worker's side: answers each job as soon as it is done. A backstop costs more than a tiny job, so jobs are first
 * given to `tryBriefly` under one that they share. A job that it declines, or that is cut off, starts again in `answer`.
 * That makes a batch of one-liners 1.5 times as fast.
 */
export function serveBundles(
  port: MessagePort,
  answer: (job: Job, restartClock: () => void) => string,
  tryBriefly: (job: Job) => string | undefined = () => undefined,
): void {
  port.on("message", ({ jobs, progress }: Bundle) => {
    let index = 0;
    // Each case of a job has the whole time limit.
    const restartClock = (): void => {
      const timeMs = Math.min(Math.ceil(jobs[index].limits.timeMs ?? Infinity), Number.MAX_SAFE_INTEGER);
      Atomics.store(progress, DEADLINE, now() + BigInt(timeMs));
    };
    const attempt = <T>(action: (job: Job, restartClock: () => void) => T): T => {
      restartClock();
      const result = action(jobs[index], restartClock);
      Atomics.store(progress, DEADLINE, 0n);
      return result;
    };
    const finish = (json: string): void => {
      port.postMessage(json);
      index = Atomics.sub(progress, UNCLAIMED, 1n) > 0n ? index + 1 : jobs.length;
    };
    const answerBriefJobs = (): void => {
      const until = performance.now() + SHARED_BACKSTOP_MS;
      while (index < jobs.length && !jobs[index].cases && performance.now() < until) {
        const json = attempt(tryBriefly);
        if (json === undefined) return;
        finish(json);
      }
    };
    while (index < jobs.length) {
      // A run that is cut off cannot put its meter away.
      if (!jobs[index].cases)
        withMeter(detachedMeter(), () => withBackstop(SHARED_BACKSTOP_MS, answerBriefJobs));
      if (index < jobs.length) finish(attempt(answer));
    }
  });
}
