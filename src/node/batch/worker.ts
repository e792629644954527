import { run } from "../library.js";
import type { Answer } from "./job.js";
import { type Task, timed } from "./stopwatch.js";

/** Gives the answer as a line of JSON, which crosses threads faster than an object. */
export function answerJob({ job: { id, code, ...options }, stopwatch }: Task): string {
  const { stdout, stderr, exitCode, error = null } = timed(stopwatch, () => run(code, options));
  return JSON.stringify({ id, stdout, stderr, exitCode, error } satisfies Answer);
}
