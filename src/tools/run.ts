import { type ExecuteOptions, execute, type Outcome } from "../core/execute.js";
import { platformHeap } from "../core/heap.js";
import type { Capabilities, Host } from "../core/host.js";
import { limitsProblem } from "../core/limits.js";
import { MemoryHost } from "../core/memory-host.js";
import type { RunError } from "../core/report.js";
import { WrappedSource, type Wrapping } from "../core/wrapping.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";
import { conflictsReached, withConflictHint } from "./conflict-hint.js";

export interface RunOptions extends ExecuteOptions, Wrapping {
  language: LanguageId;
  stdin?: string;
  /** The shell and files are denied unless given here. */
  capabilities?: Capabilities;
  /** Hears standard output while the program runs, a piece at a time. */
  onOutput?: (text: string) => void;
}

export interface RunResult {
  stdout: string;
  stderr: string;
  exitCode: number;
  error: RunError | undefined;
}

/** Runs a program. A faulty program is a result; only a wrong call throws, a `TypeError`. */
export function run(code: string, options: RunOptions): RunResult {
  return runToEnd(code, options).result;
}

/** Like `run`, and tells whether the program reached its end, with no command left unfinished. */
export function runToEnd(code: string, options: RunOptions): { result: RunResult; isComplete: boolean } {
  const { stdin = "" } = options;
  if (typeof stdin !== "string") throw new TypeError("stdin must be a string");
  const host = new MemoryHost(stdin, options.capabilities, platformHeap);
  host.onOutput = options.onOutput;
  const { exitCode, error, halted } = outcomeOf(code, host, options);
  return {
    result: { stdout: host.stdout, stderr: host.stderr, exitCode, error },
    isComplete: !halted && !error,
  };
}

type HostOptions = Omit<RunOptions, "stdin" | "capabilities" | "onOutput">;

/** Like `run`, with input and output that stream through a host of the caller's. */
export function runWithHost(
  code: string,
  host: Host,
  options: HostOptions,
): Pick<RunResult, "exitCode" | "error"> {
  const { exitCode, error } = outcomeOf(code, host, options);
  return { exitCode, error };
}

function outcomeOf(code: string, host: Host, options: HostOptions): Outcome {
  const language = getLanguage(options.language);
  if (typeof code !== "string") throw new TypeError("the code must be a string");
  if (typeof (options.header ?? "") !== "string") throw new TypeError("the header must be a string");
  if (typeof (options.footer ?? "") !== "string") throw new TypeError("the footer must be a string");
  const problem = options.limits === undefined ? undefined : limitsProblem(options.limits);
  if (problem) throw new TypeError(problem);
  const source = WrappedSource.of(code, options);
  const outcome = execute(language, source, host, options);
  if (!outcome.error) return outcome;
  const conflicts = options.original ? [] : conflictsReached(language, source, outcome);
  return { ...outcome, ...withConflictHint(outcome, conflicts, host, options) };
}
