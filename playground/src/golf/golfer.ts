// The search has a script of its own, so that a visit that never golfs does not load it. One worker leads, which keeps
// the search's code and its messages out of the page; the others search, each at the far end of a port.

import { expose } from "comlink";
import {
  type GolfProgress,
  type GolfResult,
  type GolfWorker,
  golf,
  type Improvement,
  serveGolf,
} from "pentaglot";
import { toTestCase } from "../cases.js";
import type { Workspace } from "../workspace.js";

/** The ending travels with the rest, so that it cannot overtake an improvement. */
export type GolfNews =
  | { readonly progress: GolfProgress }
  | { readonly improvement: Improvement }
  | { readonly result: GolfResult };

/** For all the workers together. A tab that takes too much is ended without a word. */
const MEMORY_MB = 512;

const stopping = new AbortController();
let searchers: readonly MessagePort[] = [];

function workerBehind(port: MessagePort): GolfWorker {
  port.start();
  return {
    postMessage: (order) => port.postMessage(order),
    addEventListener: (type, listener) => port.addEventListener(type, listener),
    terminate: () => port.close(),
  };
}

const golfer = {
  search(leader: MessagePort): void {
    serveGolf(leader);
    leader.start();
  },

  /** Empty code asks for a program from the cases alone. */
  async lead(task: Workspace, timeMs: number, ports: MessagePort[], page: MessagePort): Promise<void> {
    const { code, cases, language, original, header, footer } = task;
    const tell = (news: GolfNews): void => page.postMessage(news);
    const waiting = ports.map(workerBehind);
    searchers = ports;
    const result = await golf(code || null, cases.map(toTestCase), {
      language,
      original,
      header,
      footer,
      timeMs,
      memoryMb: MEMORY_MB,
      jobs: ports.length,
      startWorker: () => waiting.shift() as GolfWorker,
      signal: stopping.signal,
      onProgress: (progress) => tell({ progress }),
      onImprovement: (improvement) => tell({ improvement }),
    });
    tell({ result });
  },

  /** Only the page hears of a worker's failure. */
  lose(index: number, message: string): void {
    searchers[index]?.dispatchEvent(new ErrorEvent("error", { message }));
  },

  stop: (): void => stopping.abort(),
};

export type Golfer = typeof golfer;

expose(golfer);
postMessage("ready");
