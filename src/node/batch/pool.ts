import type Tinypool from "tinypool";
import { limitError } from "../../core/limits.js";
import { reasonOf } from "../system-error.js";
import { failure, type Job } from "./job.js";
import { busyMs, newStopwatch, type Stopwatch, type Task } from "./stopwatch.js";

/** How long after its time limit a job's worker is killed. A run stops itself well before that. */
const GRACE_MS = 2000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs jobs on worker threads, and answers for a worker that hangs or dies. */
export class JobPool {
  private readonly workers: Tinypool;
  /** One for each worker that has no job. */
  private readonly idle: Stopwatch[];
  private readonly waiting: ((stopwatch: Stopwatch) => void)[] = [];

  private constructor(workers: Tinypool, size: number) {
    this.workers = workers;
    this.idle = Array.from({ length: size }, newStopwatch);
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
    let stopwatch =
      this.idle.pop() ?? (await new Promise<Stopwatch>((resolve) => this.waiting.push(resolve)));
    const timeMs = job.limits.timeMs ?? Infinity;
    const watchdog = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    const watch = (): void => {
      const leftMs = timeMs + GRACE_MS - busyMs(stopwatch);
      if (leftMs > 0) timer = setTimeout(watch, Math.min(leftMs, LONGEST_TIMER_MS));
      else watchdog.abort();
    };
    watch();
    try {
      return await this.workers.run({ job, stopwatch } satisfies Task, { signal: watchdog.signal });
    } catch (error) {
      // A worker that was killed has left this one running.
      stopwatch = newStopwatch();
      return JSON.stringify(
        watchdog.signal.aborted
          ? failure(job.id, "limit", limitError("timeMs", timeMs).message)
          : failure(job.id, "internal", `the worker failed: ${reasonOf(error)}`),
      );
    } finally {
      clearTimeout(timer);
      const next = this.waiting.shift();
      if (next) next(stopwatch);
      else this.idle.push(stopwatch);
    }
  }

  close(): Promise<void> {
    return this.workers.destroy();
  }
}
