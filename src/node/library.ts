import { createRequire } from "node:module";
import { provideBuiltins } from "../core/platform.js";
import { golf as golfAnywhere } from "../tools/golf/golf.js";
import { checkArguments } from "../tools/golf/options.js";

// The library as Node resolves it: the same engine, with the modules that its limits need.
provideBuiltins(createRequire(import.meta.url));

export * from "../index.js";

/** Here `jobs` needs no `startWorker`. */
export const golf: typeof golfAnywhere = async (code, cases, options) => {
  checkArguments(code, cases, options);
  if (options.jobs === undefined || options.startWorker) return golfAnywhere(code, cases, options);
  const { inThreads } = await import("./golf/threads.js");
  const workerFile = new URL("golf-worker.js", import.meta.url);
  return golfAnywhere(code, cases, { ...options, ...inThreads(workerFile, options) });
};
