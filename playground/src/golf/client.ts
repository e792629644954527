import { type Remote, transfer, wrap } from "comlink";
import type { GolfProgress, GolfResult, Improvement } from "pentaglot";
import { WorkerScript } from "../engine/spawn.js";
import type { Workspace } from "../workspace.js";
import type { Golfer, GolfNews } from "./golfer.js";
import workerUrl from "./golfer.ts?worker&url";

const MOST_SEARCHERS = 8;

const script = new WorkerScript(workerUrl);

/** Fetches the search ahead of need, so that it works offline too. */
export function prepareGolf(): void {
  void script.prepare();
}

export interface GolfListener {
  onProgress(progress: GolfProgress): void;
  onImprovement(improvement: Improvement): void;
  onEnd(result: GolfResult): void;
  onFailure(error: Error): void;
}

/** Where there are cores to spare, one is left for the page. */
function searcherCount(): number {
  const cores = navigator.hardwareConcurrency || 2;
  return Math.min(cores > 2 ? cores - 1 : cores, MOST_SEARCHERS);
}

/** One search, in workers of its own that end with it. */
export class GolfSearch {
  private readonly workers = Array.from({ length: 1 + searcherCount() }, () => script.spawn());
  private readonly news = new MessageChannel();
  private leader: Remote<Golfer> | undefined;
  private isStopped = false;
  private isOver = false;

  constructor(task: Workspace, timeMs: number, listener: GolfListener) {
    this.news.port1.onmessage = ({ data }: MessageEvent<GolfNews>): void => {
      if ("progress" in data) listener.onProgress(data.progress);
      else if ("improvement" in data) listener.onImprovement(data.improvement);
      else {
        this.abandon();
        listener.onEnd(data.result);
      }
    };
    this.begin(task, timeMs).catch((error: Error) => {
      if (!this.isOver) listener.onFailure(error);
      this.abandon();
    });
  }

  /** Ends it with the best so far. */
  stop(): void {
    this.isStopped = true;
    if (!this.isOver) void this.leader?.stop();
  }

  /** Ends it unheard. */
  abandon(): void {
    this.isOver = true;
    this.news.port1.onmessage = null;
    this.news.port1.close();
    // A failure to start is reported by `begin`.
    for (const started of this.workers) started.then((worker) => worker.terminate()).catch(() => undefined);
  }

  private async begin(task: Workspace, timeMs: number): Promise<void> {
    const [first, ...searchers] = await Promise.all(this.workers);
    const leader = wrap<Golfer>(first);
    const ports = searchers.map((worker, index) => {
      const { port1, port2 } = new MessageChannel();
      worker.onerror = (event): void => {
        event.preventDefault();
        void leader.lose(index, event.message);
      };
      void wrap<Golfer>(worker).search(transfer(port2, [port2]));
      return port1;
    });
    this.leader = leader;
    if (this.isStopped) this.stop();
    const page = this.news.port2;
    await leader.lead(task, timeMs, transfer(ports, ports), transfer(page, [page]));
  }
}
