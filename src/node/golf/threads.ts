import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { MOST_JOBS } from "../../tools/golf/golf.js";
import { DEFAULT_SEARCH_MEMORY_MB, type GolfOptions } from "../../tools/golf/options.js";
import type { GolfWorker } from "../../tools/golf/protocol.js";

/** A worker's heap may pass its share of the memory by this factor, and this much for a candidate's run. */
const HEAP_SLACK = 1.25;
const RUNNING_MB = 64;
/** Workers beyond these pay for their own running out of the default memory, which keeps the whole under 2 GB. */
const FREE_JOBS = 2;

function startThread(workerFile: string | URL, heapMb: number): GolfWorker {
  // Flags such as --input-type, which suit the caller's script, would stop the worker's.
  const worker = new Worker(workerFile, { execArgv: [], resourceLimits: { maxOldGenerationSizeMb: heapMb } });
  return {
    postMessage: (message) => worker.postMessage(message),
    terminate: () => worker.terminate(),
    addEventListener(type, listener): void {
      if (type === "message") worker.on("message", (data) => listener({ data }));
      else worker.on("error", listener).on("exit", () => listener({ message: "it exited" }));
    },
  };
}

/** The options that make `golf` use worker threads: at most one for each core, since they never wait. */
export function inThreads(
  workerFile: string | URL,
  { jobs: wanted = Infinity, memoryMb: allowed }: Pick<GolfOptions, "jobs" | "memoryMb">,
): Pick<GolfOptions, "jobs" | "memoryMb" | "startWorker"> {
  const jobs = Math.min(wanted, availableParallelism(), MOST_JOBS);
  const memoryMb = allowed ?? DEFAULT_SEARCH_MEMORY_MB - RUNNING_MB * Math.max(0, jobs - FREE_JOBS);
  return {
    jobs,
    memoryMb,
    startWorker: () => startThread(workerFile, (HEAP_SLACK * memoryMb) / jobs + RUNNING_MB),
  };
}
