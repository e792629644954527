import { WorkerSearch } from "../../src/tools/golf/worker-search.js";

/**
 * Runs one strategy in this thread until it returns, or reaches `candidates`, `timeMs`, `untilExhausted` bytes
 * or a program of `untilBytes`. The other options are `judge`'s, with `cases`, and `start` for a program to shorten.
 */
export function drive(strategyOf, options) {
  const {
    start,
    cases,
    share = { index: 0, count: 1 },
    memoryBytes = 2 ** 29,
    candidates: maxCandidates = Infinity,
    timeMs = Infinity,
    untilExhausted = Infinity,
    untilBytes = -1,
    onProgress,
    ...rules
  } = options;
  const found = [];
  const assignment = { start, cases, rules, share, memoryBytes, candidates: maxCandidates };
  const search = new WorkerSearch(assignment, ({ code }) => found.push(code));
  if (typeof start === "string" && search.submit(start).length > 0)
    throw new Error(`${start} fails its cases`);
  const deadline = performance.now() + timeMs;
  const { stackTraceLimit } = Error;
  let [candidates, exhaustedBytes] = [0, 0];
  // As in a worker, where candidates' errors capture no stack.
  Error.stackTraceLimit = process.env.GOLF_STACKS ? stackTraceLimit : 0;
  try {
    for (const progress of strategyOf(search)) {
      candidates += Math.max(1, progress.candidates);
      exhaustedBytes = progress.exhaustedBytes ?? exhaustedBytes;
      onProgress?.({ candidates, exhaustedBytes, code: search.best() });
      if (candidates >= maxCandidates || exhaustedBytes >= untilExhausted || performance.now() >= deadline)
        break;
      if (search.solution?.bytes <= untilBytes) break;
    }
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
  return { code: search.best(), bytes: search.solution?.bytes, found, candidates, exhaustedBytes };
}
