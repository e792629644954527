import { normalizeText, withoutShebang } from "../../core/source.js";
import type { TestCase } from "../cases.js";
import { measure } from "../size.js";
import { coincidenceWarning } from "./coincidence.js";
import { Coordinator } from "./coordinator.js";
import {
  checkArguments,
  DEFAULT_SEARCH_MEMORY_MB,
  DEFAULT_TIME_MS,
  type GolfEnding,
  type GolfOptions,
  type GolfProgress,
  type GolfResult,
} from "./options.js";
import type { Assignment } from "./protocol.js";
import { startLocalWorker } from "./worker.js";

/** Each worker stores the short programs for itself, so more would have too little memory each. */
export const MOST_JOBS = 8;
const PROGRESS_INTERVAL_MS = 100;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function assignmentsOf(
  start: string | undefined,
  given: readonly TestCase[],
  options: GolfOptions,
): Assignment[] {
  const { language, original, trim, seed, limits, header, footer } = options;
  const count = options.startWorker ? Math.min(options.jobs ?? 1, MOST_JOBS) : 1;
  const cases = given.map((testCase) => ({ ...testCase, stdin: testCase.stdin ?? "" }));
  return Array.from({ length: count }, (_, index) => ({
    start,
    cases,
    rules: { language, original, trim, seed, limits, header, footer },
    share: { index, count },
    memoryBytes: ((options.memoryMb ?? DEFAULT_SEARCH_MEMORY_MB) * 2 ** 20) / count,
    candidates: (options.candidates ?? Infinity) / count,
  }));
}

/**
 * Looks for a shorter program that passes the cases; with null for the code, for any. Whatever ends the search,
 * the result is the best so far. Only a wrong call rejects, with a `TypeError`, or a callback that throws.
 */
export async function golf(
  code: string | null | undefined,
  cases: readonly TestCase[],
  options: GolfOptions,
): Promise<GolfResult> {
  checkArguments(code, cases, options);
  const { signal, startWorker = startLocalWorker, onImprovement, onProgress } = options;
  const timeMs = options.timeMs ?? (options.candidates === undefined ? DEFAULT_TIME_MS : Infinity);
  const start = typeof code === "string" ? withoutShebang(normalizeText(code)) : undefined;
  const assignments = assignmentsOf(start, cases, options);
  const startedAt = performance.now();
  const elapsedMs = (): number => Math.round(performance.now() - startedAt);
  const progress = (): GolfProgress => ({ ...coordinator.progress(), elapsedMs: elapsedMs() });

  let end: (ending: GolfEnding) => void = () => {};
  let fail: (error: unknown) => void = () => {};
  const ended = new Promise<GolfEnding>((resolve, reject) => {
    [end, fail] = [resolve, reject];
  });
  const tell = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      fail(error);
    }
  };
  let isTimeUp = false;
  let shownAt = 0;
  const coordinator: Coordinator = new Coordinator({
    onEnd: end,
    onBest(solution): void {
      if (solution.code !== start) tell(() => onImprovement?.({ ...solution, elapsedMs: elapsedMs() }));
      if (isTimeUp) end("time");
    },
    onStatus(): void {
      if (elapsedMs() - shownAt < PROGRESS_INTERVAL_MS) return;
      shownAt = elapsedMs();
      tell(() => onProgress?.(progress()));
    },
  });
  const stop = (): void => end("stopped");
  // However short the time, the given program is judged.
  const timeOut = (): void => {
    isTimeUp = true;
    if (start === undefined || coordinator.best) end("time");
  };
  const timer = timeMs <= LONGEST_TIMER_MS ? setTimeout(timeOut, timeMs) : undefined;
  signal?.addEventListener("abort", stop);
  let ending: GolfEnding;
  try {
    if (signal?.aborted) stop();
    else for (const assignment of assignments) coordinator.enlist(startWorker(), assignment);
    ending = await ended;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    await coordinator.dismiss();
  }

  const { best, failedCases, faults } = coordinator;
  const { candidates, exhaustiveBytes } = progress();
  const doubt =
    best && best.code !== start && coincidenceWarning(assignments[0].cases, best.bytes, candidates);
  return {
    code: best?.code ?? null,
    bytes: best?.bytes ?? null,
    startBytes: start === undefined ? null : measure(start).bytes,
    exhaustiveBytes,
    endsInError: best?.endsInError ?? false,
    ending,
    failedCases,
    candidates,
    elapsedMs: elapsedMs(),
    warnings: [...(doubt ? [doubt] : []), ...faults],
  };
}
