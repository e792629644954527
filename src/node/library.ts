import { createRequire } from "node:module";
import { provideBuiltins } from "../core/platform.js";
import type * as Golf from "../tools/golf/index.js";

// The library as Node resolves it: the same engine, with the modules that its limits need.
provideBuiltins(createRequire(import.meta.url));

export { coincidenceWarning, GOLF_CAVEAT } from "../tools/golf/coincidence.js";
export * from "../tools/index.js";

// The searches are a quarter of the library, so they load at their first use.

/** Here `jobs` needs no `startWorker`. */
export const golf: typeof Golf.golf = async (code, cases, options) => {
  const { golfOnNode } = await import("./golf/library.js");
  return golfOnNode(code, cases, options, new URL("golf-worker.js", import.meta.url));
};

/** A port of Node's keeps its messages until something listens. */
export const serveGolf: typeof Golf.serveGolf = (port) => {
  void import("./golf/library.js").then((library) => library.serveGolf(port));
};
