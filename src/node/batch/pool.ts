import { reasonOf } from "../system-error.js";
import { failure, type Job } from "./job.js";
import { JobThread, type Request } from "./job-thread.js";

// No library: a general pool sends each task by itself, which takes several times as long as a tiny job.

const WATCH_INTERVAL_MS = 100;

/** Shares jobs out among worker threads, with work stealing, and replaces a thread that hangs or dies. */
export class JobPool {
  private readonly workerFile: string;
  private size: number;
  private threads: JobThread[] = [];
  private readonly queue: Request[] = [];
  private readonly watchdog: NodeJS.Timeout;
  private planned: NodeJS.Immediate | undefined;

  constructor(workerFile: string, size: number) {
    this.workerFile = workerFile;
    this.size = size;
    this.watchdog = setInterval(() => this.killOverdue(), WATCH_INTERVAL_MS).unref();
    this.startThread();
  }

  /** The job's answer as JSON. Never rejects. */
  answer(job: Job): Promise<string> {
    this.planDispatch();
    return new Promise((resolve) => this.queue.push({ job, resolve }));
  }

  async close(): Promise<void> {
    clearInterval(this.watchdog);
    await Promise.all(this.threads.map((thread) => thread.close()));
  }

  /** Not at once, so that the jobs which were read together can go together. */
  private planDispatch(): void {
    this.planned ??= setImmediate(() => {
      this.planned = undefined;
      this.dispatch();
    });
  }

  private dispatch(): void {
    while (this.threads.length < this.size || this.threads.some(({ isIdle }) => isIdle)) {
      if (this.queue.length === 0) this.queue.push(...this.threads.flatMap((thread) => thread.takeBack()));
      if (this.queue.length === 0) return;
      const thread = this.threads.find(({ isIdle }) => isIdle) ?? this.startThread();
      const share = Math.ceil(this.queue.length / this.size);
      thread?.send(this.queue.splice(0, Math.min(thread.appetite, share)));
    }
  }

  /** Where the system refuses another thread, those that run must do; with none, the next job fails. */
  private startThread(): JobThread | undefined {
    try {
      const thread = new JobThread(this.workerFile, {
        onIdle: () => this.planDispatch(),
        onExit: (ended, unbegun) => {
          this.threads = this.threads.filter((other) => other !== ended);
          this.requeue(unbegun);
        },
      });
      this.threads.push(thread);
      return thread;
    } catch (error) {
      this.size = Math.max(1, this.threads.length);
      const request = this.threads.length === 0 ? this.queue.shift() : undefined;
      request?.resolve(failure(request.job.idJson, "internal", `no worker could start: ${reasonOf(error)}`));
      return undefined;
    }
  }

  private requeue(requests: readonly Request[]): void {
    this.queue.unshift(...requests);
    this.planDispatch();
  }

  private killOverdue(): void {
    for (const thread of this.threads.filter(({ isOverdue }) => isOverdue)) {
      this.requeue(thread.takeBack());
      // Had it just gone on to the next job, that one would take the blame.
      if (thread.isOverdue) thread.killAsOverdue();
    }
  }
}
