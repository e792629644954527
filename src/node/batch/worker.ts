import { run } from "../../tools/run.js";
import type { Answer, Job } from "./job.js";

/** Gives the answer as a line of JSON, which crosses threads faster than an object. */
export function answerJob({ id, code, ...options }: Job): string {
  const { stdout, stderr, exitCode, error = null } = run(code, options);
  return JSON.stringify({ id, stdout, stderr, exitCode, error } satisfies Answer);
}
