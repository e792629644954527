import type Tinypool from "tinypool";
import { limitError } from "../../core/limits.js";
import { reasonOf } from "../system-error.js";
import { failure, type Job } from "./job.js";

/** How long after its time limit a job's worker is killed. It covers a new worker's start too. */
const GRACE_MS = 2000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs jobs on worker threads, and answers for a worker that hangs or dies. */
export class JobPool {
  private readonly workers: Tinypool;
  private idle: number;
  private readonly waiting: (() => void)[] = [];

  private constructor(workers: Tinypool, size: number) {
    this.workers = workers;
    this.idle = size;
  }

  static async start(workerFile: string, size: number): Promise<JobPool> {
    const { Tinypool } = await import("tinypool");
    const workers = new Tinypool({
      filename: workerFile,
      name: "answerJob",
      minThreads: 1,
      maxThreads: size,
      idleTimeout: 60_000,
    });
    // A worker that dies between jobs costs nothing: the pool starts another.
    workers.on("error", () => {});
    return new JobPool(workers, size);
  }

  /** The job's answer as JSON. Never rejects. */
  async answer(job: Job): Promise<string> {
    // Jobs queue here, not in the pool, so that a job's clock starts when it gets a worker.
    if (this.idle > 0) this.idle--;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    const timeMs = job.limits.timeMs ?? Infinity;
    const watchdog = new AbortController();
    const timer = setTimeout(() => watchdog.abort(), Math.min(timeMs + GRACE_MS, LONGEST_TIMER_MS));
    try {
      return await this.workers.run(job, { signal: watchdog.signal });
    } catch (error) {
      return JSON.stringify(
        watchdog.signal.aborted
          ? failure(job.id, "limit", limitError("timeMs", timeMs).message)
          : failure(job.id, "internal", `the worker failed: ${reasonOf(error)}`),
      );
    } finally {
      clearTimeout(timer);
      const next = this.waiting.shift();
      if (next) next();
      else this.idle++;
    }
  }

  close(): Promise<void> {
    return this.workers.destroy();
  }
}
