import { type ExecuteOptions, execute } from "../core/execute.js";
import { platformHeap } from "../core/heap.js";
import type { Capabilities } from "../core/host.js";
import { limitsProblem } from "../core/limits.js";
import { MemoryHost } from "../core/memory-host.js";
import type { RunError } from "../core/report.js";
import { normalizeText } from "../core/source.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";

export interface RunOptions extends ExecuteOptions {
  language: LanguageId;
  stdin?: string;
  /** The shell and files are denied unless given here. */
  capabilities?: Capabilities;
}

export interface RunResult {
  stdout: string;
  stderr: string;
  exitCode: number;
  error: RunError | undefined;
}

/** Runs a program. A faulty program is a result; only a wrong call throws, a `TypeError`. */
export function run(code: string, options: RunOptions): RunResult {
  const language = getLanguage(options.language);
  const { stdin = "", limits } = options;
  if (typeof code !== "string" || typeof stdin !== "string")
    throw new TypeError("code and stdin must be strings");
  const problem = limits === undefined ? undefined : limitsProblem(limits);
  if (problem) throw new TypeError(problem);
  const host = new MemoryHost(stdin, options.capabilities, platformHeap);
  const { exitCode, error } = execute(language, normalizeText(code), host, options);
  return { stdout: host.stdout, stderr: host.stderr, exitCode, error };
}
