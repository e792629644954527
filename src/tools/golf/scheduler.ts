import { withBackstop } from "../../core/backstop.js";
import { detachedMeter, withMeter } from "../../core/work.js";
import type { Status } from "./protocol.js";
import type { Strategy } from "./search.js";
import type { Plan } from "./strategies.js";
import type { WorkerSearch } from "./worker-search.js";

const SLICE_MS = 25;
/** A strategy that does not yield for this long is stuck in a command that reports no work. */
const STUCK_MS = 60_000;
/** A search from scratch cannot reach a program this much longer than what it has exhausted. */
const REACH_BYTES = 4;
/** Its weight then, against 1 for every other strategy; and while it can. */
const FAINT_WEIGHT = 0.25;
const HOPEFUL_WEIGHT = 3;

interface Task {
  readonly plan: Plan;
  running: Strategy | undefined;
  /** The best program when it last began; it is not begun again for the same one. */
  lastBest: string | undefined;
  isOver: boolean;
  /** The time or turns that it has had, over its weight. */
  used: number;
}

/** Shares one worker's time among the strategies. */
export class Scheduler {
  private readonly search: WorkerSearch;
  private readonly tasks: Task[];
  private readonly maxCandidates: number;
  private readonly onFault: (message: string) => void;
  private candidates = 0;
  private exhaustedBytes = 0;
  private current: Task | undefined;

  constructor(
    search: WorkerSearch,
    plans: Plan[],
    maxCandidates: number,
    onFault: (message: string) => void,
  ) {
    this.search = search;
    this.tasks = plans.map((plan) => ({
      plan,
      running: undefined,
      lastBest: undefined,
      isOver: false,
      used: 0,
    }));
    this.maxCandidates = maxCandidates;
    this.onFault = onFault;
  }

  runSlice(): Status {
    const { stackTraceLimit } = Error;
    // Most candidates end in an error, and capturing its stack costs more than running them.
    Error.stackTraceLimit = 0;
    // The watchdog skips `finally` blocks, so the meter of the run that it cuts off is dropped here.
    const isInTime = withMeter(detachedMeter(), () => withBackstop(STUCK_MS, () => this.work()));
    Error.stackTraceLimit = stackTraceLimit;
    if (!isInTime && this.current) this.abandon(this.current, "it was stuck");
    const isPolished = !this.tasks.some((task) => task.plan.role === "polish" && this.isReady(task));
    return {
      candidates: this.candidates,
      exhaustedBytes: this.exhaustedBytes,
      polished: isPolished ? this.search.best() : undefined,
      state: this.candidates >= this.maxCandidates ? "spent" : this.choose() ? "working" : "idle",
    };
  }

  private work(): void {
    let now = performance.now();
    for (const end = now + SLICE_MS; now < end && this.candidates < this.maxCandidates; ) {
      const task = this.choose();
      if (!task) return;
      this.step(task);
      const before = now;
      now = performance.now();
      task.used += (this.maxCandidates === Infinity ? now - before : 1) / this.weightOf(task);
    }
  }

  private isReady({ plan, running, lastBest, isOver }: Task): boolean {
    if (isOver) return false;
    if (plan.role === "find") return this.exhaustedBytes === 0 || this.gap() > 1;
    return running !== undefined || lastBest !== this.search.best();
  }

  private gap(): number {
    return (this.search.solution?.bytes ?? Infinity) - this.exhaustedBytes;
  }

  private weightOf({ plan }: Task): number {
    if (plan.role !== "find") return 1;
    return this.gap() > REACH_BYTES ? FAINT_WEIGHT : HOPEFUL_WEIGHT;
  }

  private choose(): Task | undefined {
    const ready = this.tasks.filter((task) => this.isReady(task));
    const polishing = ready.find(({ plan }) => plan.role === "polish");
    if (polishing || ready.length === 0) return polishing;
    const next = ready.reduce((least, task) => (task.used < least.used ? task : least));
    // One that had nothing to do does not save its turns up.
    for (const task of this.tasks) task.used = Math.max(task.used, next.used);
    return next;
  }

  private step(task: Task): void {
    this.current = task;
    try {
      if (!task.running) {
        task.lastBest = this.search.best();
        task.running = task.plan.start();
      }
      const { done, value } = task.running.next();
      if (done) {
        task.running = undefined;
        task.isOver = task.plan.role === "find";
        return;
      }
      this.candidates += Math.max(1, value.candidates);
      this.exhaustedBytes = Math.max(this.exhaustedBytes, value.exhaustedBytes ?? 0);
    } catch (error) {
      this.abandon(task, error instanceof Error ? error.message : String(error));
    }
  }

  /** The other strategies go on, and the best is kept. */
  private abandon(task: Task, reason: string): void {
    task.isOver = true;
    task.running = undefined;
    this.onFault(`${task.plan.name} failed: ${reason}`);
  }
}
