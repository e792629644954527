import { parentPort } from "node:worker_threads";
import { EXIT_LIMIT } from "../../core/execute.js";
import { type RunResult, run } from "../library.js";
import { serveBundles } from "./bundle.js";
import { answerLine, type Job } from "./job.js";
import { judgeJob } from "./judge-job.js";

/** About a millisecond, which a longer job spends twice. */
const BRIEF_STEPS = 5000;
/** A shared backstop ends sooner than this, so a job that it lets finish has kept its own limit. */
const BRIEF_MS = 500;
/** Parsing comes before most steps are counted, so a long program is never brief. */
const BRIEF_LENGTH = 10_000;

/** A line of JSON crosses threads faster than an object. */
function lineOf({ idJson }: Job, { stdout, stderr, exitCode, error }: RunResult): string {
  return answerLine(idJson, { stdout, stderr, exitCode, error: error ?? null });
}

function answer(job: Job, restartClock: () => void): string {
  return job.cases ? judgeJob(job, job.cases, restartClock) : lineOf(job, run(job.code, job));
}

/** Runs a job for a few steps, without a time limit and so without a backstop of its own. */
function tryBriefly(job: Job): string | undefined {
  const { timeMs = Infinity, steps = Infinity } = job.limits;
  if (timeMs < BRIEF_MS || job.code.length > BRIEF_LENGTH) return undefined;
  const limits = { ...job.limits, timeMs: undefined, steps: Math.min(steps, BRIEF_STEPS) };
  const result = run(job.code, { ...job, limits });
  return result.exitCode === EXIT_LIMIT ? undefined : lineOf(job, result);
}

if (parentPort) serveBundles(parentPort, answer, tryBriefly);
