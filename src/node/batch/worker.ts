import { parentPort } from "node:worker_threads";
import { run } from "../library.js";
import { serveBundles } from "./bundle.js";
import { answerLine, type Job } from "./job.js";

/** Gives the answer as a line of JSON, which crosses threads faster than an object. */
function answerJob({ idJson, code, ...options }: Job): string {
  const { stdout, stderr, exitCode, error = null } = run(code, options);
  return answerLine(idJson, { stdout, stderr, exitCode, error });
}

if (parentPort) serveBundles(parentPort, answerJob);
