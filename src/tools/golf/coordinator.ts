import type { GolfEnding, GolfProgress } from "./options.js";
import {
  type Assignment,
  dataOf,
  type GolfWorker,
  isBetter,
  type Order,
  type Report,
  type Solution,
  type Status,
} from "./protocol.js";

/** With a second order waiting, a worker never waits for this thread. */
const ORDERS_AHEAD = 2;

interface Member {
  readonly worker: GolfWorker;
  status: Status;
  unanswered: number;
  /** The best that it was last told of. */
  told: Solution | undefined;
  isDead: boolean;
}

export interface Listener {
  onBest(solution: Solution): void;
  onStatus(): void;
  onEnd(ending: GolfEnding): void;
}

/** Shares the best program among workers of any kind, merges what they have exhausted, and knows when they are done. */
export class Coordinator {
  best: Solution | undefined;
  failedCases: number[] = [];
  readonly faults = new Set<string>();
  private readonly members: Member[] = [];
  private readonly listener: Listener;
  private isOver = false;

  constructor(listener: Listener) {
    this.listener = listener;
  }

  enlist(worker: GolfWorker, assignment: Assignment): void {
    const status: Status = { candidates: 0, exhaustedBytes: 0, polished: undefined, state: "working" };
    const member: Member = { worker, status, unanswered: 0, told: undefined, isDead: false };
    this.members.push(member);
    worker.addEventListener("message", (event) => this.hear(member, dataOf(event)));
    worker.addEventListener("error", (event: { message?: string }) => this.bury(member, event.message));
    worker.postMessage({ kind: "begin", assignment } satisfies Order);
    this.keepBusy(member);
  }

  /** A dead worker's share stays where it was, so that its loss never raises the exhaustive length. */
  progress(): Omit<GolfProgress, "elapsedMs"> {
    const statuses = this.members.map(({ status }) => status);
    const exhausted =
      statuses.length === 0 ? 0 : Math.min(...statuses.map((status) => status.exhaustedBytes));
    return {
      candidates: statuses.reduce((sum, status) => sum + status.candidates, 0),
      exhaustiveBytes: exhausted,
    };
  }

  /** Ends the workers, whatever they are doing. */
  async dismiss(): Promise<void> {
    this.isOver = true;
    await Promise.all(this.members.map(({ worker }) => worker.terminate()));
  }

  private hear(member: Member, report: Report): void {
    if (this.isOver) return;
    switch (report.kind) {
      case "found":
        if (!isBetter(report.solution, this.best)) return;
        this.best = report.solution;
        this.listener.onBest(report.solution);
        return;
      case "startFails":
        // Under load, a slow program may meet its time limit in one worker only.
        if (this.best) this.bury(member, "the given program did not pass every time");
        else this.refuse(report.failedCases);
        return;
      case "fault":
        this.faults.add(report.message);
        return;
      case "status":
        member.status = report.status;
        member.unanswered--;
        this.listener.onStatus();
        this.proceed();
    }
  }

  private refuse(failedCases: number[]): void {
    this.failedCases = failedCases;
    this.listener.onEnd("startFails");
  }

  private bury(member: Member, reason = "it could not be started"): void {
    if (this.isOver || member.isDead) return;
    member.isDead = true;
    member.worker.terminate();
    this.faults.add(`a worker was lost: ${reason}`);
    this.proceed();
  }

  private proceed(): void {
    if (this.isOver) return;
    const living = this.members.filter(({ isDead }) => !isDead);
    for (const member of living) this.keepBusy(member);
    const ending = this.endingOf(living);
    if (ending) this.listener.onEnd(ending);
  }

  private keepBusy(member: Member): void {
    const { state } = member.status;
    const hasNews = state === "idle" && member.told !== this.best;
    const wanted = state === "working" ? ORDERS_AHEAD : hasNews ? member.unanswered + 1 : 0;
    for (; member.unanswered < wanted; member.unanswered++) {
      member.told = this.best;
      member.worker.postMessage({ kind: "continue", best: this.best } satisfies Order);
    }
  }

  private endingOf(living: readonly Member[]): GolfEnding | undefined {
    const { best } = this;
    if (living.length === 0) return "crashed";
    const { exhaustiveBytes } = this.progress();
    const isProven = best && (best.bytes === 0 || (exhaustiveBytes > 0 && best.bytes <= exhaustiveBytes + 1));
    if (isProven && living.every(({ status }) => status.polished === best.code)) return "shortest";
    if (living.some(({ unanswered }) => unanswered > 0)) return undefined;
    return living.some(({ status }) => status.state === "spent") ? "candidates" : "finished";
  }
}
