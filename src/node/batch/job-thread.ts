import { Worker } from "node:worker_threads";
import { limitError } from "../../core/limits.js";
import { reasonOf } from "../system-error.js";
import { type Bundle, bundleOf, overdueMs, withdraw } from "./bundle.js";
import { failure, type Job } from "./job.js";

/** How long after its time limit a job's worker is killed. A run stops itself well before that. */
const GRACE_MS = 2000;
/** Bundles grow while they take less than this, so that slow jobs still go one by one, in order. */
const QUICK_BUNDLE_MS = 30;
const MAX_BUNDLE_JOBS = 64;
/** Half of V8's own choice, which takes a fifth off a long batch's memory and costs tiny jobs no time. */
const YOUNG_GENERATION_MB = 24;

export interface Request {
  readonly job: Job;
  resolve(answer: string): void;
}

/** What a thread tells its pool. */
export interface ThreadListener {
  onIdle(): void;
  /** With the requests that it never began. */
  onExit(thread: JobThread, unbegun: Request[]): void;
}

/** One worker thread and the jobs that it has yet to answer. A hang or a crash costs the running job only. */
export class JobThread {
  /** How many jobs its next bundle should have at most. */
  appetite = 1;
  private readonly worker: Worker;
  private pending: Request[] = [];
  private bundle: Bundle | undefined;
  private sentAt = 0;
  private ending: "overdue" | Error | undefined;

  constructor(workerFile: string, listener: ThreadListener) {
    this.worker = new Worker(workerFile, {
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    this.worker.on("message", (answer: string) => {
      this.pending.shift()?.resolve(answer);
      if (!this.isIdle) return;
      const wasQuick = performance.now() - this.sentAt < QUICK_BUNDLE_MS;
      this.appetite = wasQuick ? Math.min(2 * this.appetite, MAX_BUNDLE_JOBS) : Math.ceil(this.appetite / 2);
      listener.onIdle();
    });
    this.worker.on("error", (error) => {
      this.ending ??= error;
    });
    // Node delivers all of a worker's messages before this.
    this.worker.on("exit", () => {
      const [running, ...unbegun] = this.pending;
      running?.resolve(this.answerForLost(running.job));
      listener.onExit(this, unbegun);
    });
  }

  get isIdle(): boolean {
    return this.pending.length === 0 && this.ending === undefined;
  }

  send(requests: Request[]): void {
    this.pending = requests;
    this.bundle = bundleOf(requests.map(({ job }) => job));
    this.sentAt = performance.now();
    this.worker.postMessage(this.bundle);
  }

  /** Gives up the requests that wait behind the running one. */
  takeBack(): Request[] {
    const count = this.bundle ? withdraw(this.bundle) : 0;
    return this.pending.splice(this.pending.length - count);
  }

  get isOverdue(): boolean {
    return this.bundle !== undefined && overdueMs(this.bundle) > GRACE_MS;
  }

  killAsOverdue(): void {
    this.ending ??= "overdue";
    void this.close();
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private answerForLost({ idJson, limits }: Job): string {
    return this.ending === "overdue"
      ? failure(idJson, "limit", limitError("timeMs", limits.timeMs ?? 0).message)
      : failure(idJson, "internal", `the worker failed: ${reasonOf(this.ending ?? "it exited")}`);
  }
}
