import type { Status } from "./protocol.js";
import type { Strategy } from "./search.js";
import type { Plan } from "./strategies.js";
import type { WorkerSearch } from "./worker-search.js";

const SLICE_MS = 25;
/** Without a clock, a step counts as a turn; one of fewer candidates than this, which are whole runs, as a part of one. */
const RUNS_A_TURN = 100;
/** Shares of the time. */
const WEIGHTS = { usual: 3, longShot: 1, findingNearby: 5, findingFarOff: 2, findingInVain: 0.25 };
/** A search from scratch may well reach a program this much longer than what it has exhausted. */
const NEARBY_BYTES = 4;
/** A program longer than this seldom has a tiny equal. */
const FAR_OFF_BYTES = 40;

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
    this.work();
    Error.stackTraceLimit = stackTraceLimit;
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
      const [before, triedBefore] = [now, this.candidates];
      this.step(task);
      now = performance.now();
      const turns = Math.min(1, (this.candidates - triedBefore) / RUNS_A_TURN);
      task.used += (this.maxCandidates === Infinity ? now - before : turns) / this.weightOf(task);
    }
  }

  private isReady({ plan, running, lastBest, isOver }: Task): boolean {
    if (isOver) return false;
    if (plan.role === "find") return this.exhaustedBytes === 0 || this.gap() > 1;
    return plan.role === "once" || running !== undefined || lastBest !== this.search.best();
  }

  private gap(): number {
    return (this.search.solution?.bytes ?? Infinity) - this.exhaustedBytes;
  }

  private weightOf({ plan }: Task): number {
    if (plan.role !== "find") return plan.isLongShot ? WEIGHTS.longShot : WEIGHTS.usual;
    if (this.gap() <= NEARBY_BYTES) return WEIGHTS.findingNearby;
    return this.gap() <= FAR_OFF_BYTES ? WEIGHTS.findingFarOff : WEIGHTS.findingInVain;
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
    try {
      if (!task.running) {
        task.lastBest = this.search.best();
        task.running = task.plan.start();
      }
      const { done, value } = task.running.next();
      if (done) {
        task.running = undefined;
        task.isOver = task.plan.role === "find" || task.plan.role === "once";
        return;
      }
      this.candidates += Math.max(1, value.candidates);
      this.exhaustedBytes = Math.max(this.exhaustedBytes, value.exhaustedBytes ?? 0);
    } catch (error) {
      // The other strategies go on, and the best is kept.
      task.isOver = true;
      task.running = undefined;
      this.onFault(`${task.plan.name} failed: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
}
