import type { TestCase } from "../../tools/cases.js";
import { golf } from "../../tools/golf/golf.js";
import { checkArguments, type GolfOptions, type GolfResult } from "../../tools/golf/options.js";
import { inThreads } from "./threads.js";

export { serveGolf } from "../../tools/golf/worker.js";

/** `golf`, with worker threads for its `jobs` unless the caller brings other workers. */
export function golfOnNode(
  code: string | null | undefined,
  cases: readonly TestCase[],
  options: GolfOptions,
  workerFile: URL,
): Promise<GolfResult> {
  checkArguments(code, cases, options);
  const usesThreads = options.jobs !== undefined && !options.startWorker;
  return golf(code, cases, usesThreads ? { ...options, ...inThreads(workerFile, options) } : options);
}
