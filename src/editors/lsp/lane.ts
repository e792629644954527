import type { JobName, JobOrder, JobReply, JobResult } from "./jobs/index.js";
import type { JobWorker, Platform } from "./platform.js";

/** A job that nobody waits for may run on for this long, since a new worker costs more than most jobs. */
const GRACE_MS = 300;
/** A job's own time starts when its worker has loaded, which on the web takes a download. */
const STARTING_MS = 60_000;

export interface JobOptions {
  /** Rejects the job with the signal's reason. */
  readonly signal?: AbortSignal;
  /** How long the job may take once it has begun. */
  readonly timeMs: number;
  readonly onNews?: (news: unknown) => void;
}

/** A job that threw, took too long or took its worker down. */
export class JobFailure extends Error {}

interface Job extends JobOptions {
  readonly order: JobOrder;
  resolve(result: unknown): void;
  reject(reason: unknown): void;
}

/** One worker and the jobs that wait for it. It starts when it is needed, and is replaced when it hangs or crashes. */
export class Lane {
  private readonly platform: Platform;
  private worker: JobWorker | undefined;
  private waiting: Job[] = [];
  private running: Job | undefined;
  private hasBegun = false;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(platform: Platform) {
    this.platform = platform;
  }

  run<Name extends JobName>(order: JobOrder<Name>, options: JobOptions): Promise<JobResult<Name>> {
    const { signal } = options;
    if (signal?.aborted) return Promise.reject(signal.reason);
    let abandon: () => void;
    return new Promise<JobResult<Name>>((resolve, reject) => {
      const job: Job = { ...options, order, resolve, reject };
      abandon = (): void => this.abandon(job);
      signal?.addEventListener("abort", abandon);
      this.waiting.push(job);
      this.beginNext();
    }).finally(() => signal?.removeEventListener("abort", abandon));
  }

  /** Ends the worker and fails its jobs. */
  close(): void {
    const reason = "the server is stopping";
    for (const job of this.waiting.splice(0)) job.reject(new JobFailure(reason));
    this.loseWorker(reason);
  }

  private abandon(job: Job): void {
    job.reject(job.signal?.reason);
    this.waiting = this.waiting.filter((other) => other !== job);
    if (job === this.running && this.hasBegun) this.setDeadline(GRACE_MS);
  }

  private beginNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    this.hasBegun = false;
    this.setDeadline(STARTING_MS);
    this.worker ??= this.startWorker();
    this.worker.post(this.running.order);
  }

  private startWorker(): JobWorker {
    const worker: JobWorker = this.platform.startWorker({
      onMessage: (message) => worker === this.worker && this.hear(message as JobReply),
      onCrash: (reason) => worker === this.worker && this.loseWorker(reason),
    });
    return worker;
  }

  private hear(reply: JobReply): void {
    const job = this.running;
    if (!job) return;
    if (reply.kind === "begun") {
      this.hasBegun = true;
      this.setDeadline(job.signal?.aborted ? GRACE_MS : job.timeMs);
    } else if (reply.kind === "news") {
      job.onNews?.(reply.news);
    } else {
      if (reply.kind === "done") job.resolve(reply.result);
      else job.reject(new JobFailure(reply.reason));
      this.finish();
    }
  }

  private setDeadline(timeMs: number): void {
    clearTimeout(this.deadline);
    if (timeMs < Infinity) this.deadline = setTimeout(() => this.loseWorker("it took too long"), timeMs);
  }

  private loseWorker(reason: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.running?.reject(new JobFailure(reason));
    this.finish();
  }

  private finish(): void {
    clearTimeout(this.deadline);
    this.running = undefined;
    this.beginNext();
  }
}
