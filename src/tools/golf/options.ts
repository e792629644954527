import { type Limits, limitsProblem } from "../../core/limits.js";
import type { Wrapping } from "../../core/wrapping.js";
import type { LanguageId } from "../../languages/catalog.js";
import { getLanguage } from "../../languages/registry.js";
import type { TestCase } from "../cases.js";
import type { GolfWorker } from "./protocol.js";

export const DEFAULT_TIME_MS = 30_000;
export const DEFAULT_SEARCH_MEMORY_MB = 1024;

/** How a program is judged. */
export interface Rules extends Wrapping {
  language: LanguageId;
  original?: boolean;
  /** Ignores white space at the end of the output. */
  trim?: boolean;
  seed?: number;
  /** For each run of a program on a case, as in `judge`. */
  limits?: Limits;
}

export interface GolfOptions extends Rules {
  /** How long to search: 30 s, unless `candidates` is given. */
  timeMs?: number;
  /** Stops after about this many candidates. With one job and no `timeMs`, the result is repeatable. */
  candidates?: number;
  /** How many workers to start. On Node, `Infinity` is one for each core; left out, the search runs in this thread. */
  jobs?: number;
  /** What all the workers may store, together. */
  memoryMb?: number;
  /** Starts a worker that calls `serveGolf`. Node has its own. */
  startWorker?: () => GolfWorker;
  /** Ends the search, which then gives the best so far. */
  signal?: AbortSignal;
  /** Hears each program that is better than the given one and all before it. */
  onImprovement?: (improvement: Improvement) => void;
  /** Called about ten times a second. */
  onProgress?: (progress: GolfProgress) => void;
}

export interface GolfProgress {
  readonly elapsedMs: number;
  readonly candidates: number;
  /** No program of the search's alphabet up to this size passes, but for the one found. 0 where there is no such search. */
  readonly exhaustiveBytes: number;
}

export interface Improvement {
  readonly code: string;
  readonly bytes: number;
  /** Whether it ends in an error, after the right output, on some case. */
  readonly endsInError: boolean;
  readonly elapsedMs: number;
}

/** `shortest`: no shorter program of the alphabet passes. `finished`: nothing was left to try. */
export type GolfEnding =
  "time" | "candidates" | "stopped" | "shortest" | "finished" | "startFails" | "crashed";

export interface GolfResult extends GolfProgress {
  /** The shortest program that passed, which may be the given one; null if none did. */
  readonly code: string | null;
  readonly bytes: number | null;
  /** The size of the given program. */
  readonly startBytes: number | null;
  readonly endsInError: boolean;
  readonly ending: GolfEnding;
  /** The indexes of the cases that the given program fails, up to the first on which it meets a limit. */
  readonly failedCases: number[];
  /** Sentences for the user, such as that the cases are too few. */
  readonly warnings: string[];
}

function demand(isRight: boolean, problem: string): void {
  if (!isRight) throw new TypeError(problem);
}

function checkCases(cases: readonly TestCase[]): void {
  demand(Array.isArray(cases) && cases.length > 0, "cases must be an array of at least one case");
  cases.forEach((testCase: Partial<TestCase> | undefined, index) => {
    const { stdin = "", stdout, exit = 0 } = testCase ?? {};
    demand(typeof stdout === "string", `cases[${index}].stdout must be a string`);
    demand(typeof stdin === "string", `cases[${index}].stdin must be a string`);
    demand(typeof exit === "number", `cases[${index}].exit must be a number`);
  });
}

/** Throws a `TypeError` that names the wrong argument. */
export function checkArguments(code: unknown, cases: readonly TestCase[], options: GolfOptions): void {
  demand(typeof options === "object" && options !== null, "the options must be an object with a language");
  getLanguage(options.language);
  demand(typeof (code ?? "") === "string", "the code must be a string, or null to find a program");
  checkCases(cases);
  const problem = options.limits === undefined ? undefined : limitsProblem(options.limits);
  if (problem) throw new TypeError(problem);
  for (const name of ["header", "footer"] as const) {
    demand(typeof (options[name] ?? "") === "string", `${name} must be a string`);
  }
  for (const name of ["timeMs", "candidates", "memoryMb"] as const) {
    const { [name]: value = 0 } = options;
    demand(typeof value === "number" && value >= 0, `${name} must be a number, 0 or more`);
  }
  for (const name of ["startWorker", "onImprovement", "onProgress"] as const) {
    demand(options[name] === undefined || typeof options[name] === "function", `${name} must be a function`);
  }
  const { jobs = 1, signal } = options;
  demand(
    jobs === Infinity || (Number.isInteger(jobs) && jobs >= 1),
    "jobs must be a whole number, 1 or more",
  );
  demand(
    signal === undefined || typeof signal?.addEventListener === "function",
    "signal must be an AbortSignal",
  );
}
