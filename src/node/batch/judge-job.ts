import { withBackstop } from "../../core/backstop.js";
import { EXIT_FAULT } from "../../core/execute.js";
import { cutShort } from "../../core/preview.js";
import type { RunError } from "../../core/report.js";
import { normalizeText } from "../../core/source.js";
import { detachedMeter, withMeter } from "../../core/work.js";
import type { TestCase } from "../../tools/cases.js";
import { passes } from "../../tools/judge.js";
import { Rerunner } from "../../tools/rerunner.js";
import type { RunResult } from "../../tools/run.js";
import { measure } from "../../tools/size.js";
import { SHARED_BACKSTOP_MS } from "./bundle.js";
import { answerLine, type Job } from "./job.js";

/** Each case may print up to the output limit. Once an answer holds this much, the output of later cases is cut. */
const MAX_KEPT_LENGTH = 2 ** 24;
const CUT_LENGTH = 1000;

interface CaseAnswer {
  readonly name: string | undefined;
  readonly passed: boolean;
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
  readonly error: RunError | null;
  readonly timeMs: number;
  readonly truncated?: true;
}

/** A slice would keep the whole of its string alive. */
function startOf(text: string): string {
  return structuredClone(cutShort(text, CUT_LENGTH));
}

function truncated(answer: CaseAnswer): CaseAnswer {
  const { stdout, stderr } = answer;
  if (Math.max(stdout.length, stderr.length) <= CUT_LENGTH) return answer;
  return { ...answer, stdout: startOf(stdout), stderr: startOf(stderr), truncated: true };
}

function answerCases(job: Job, cases: readonly TestCase[], restartClock: () => void): CaseAnswer[] {
  const program = new Rerunner(job.code, job);
  const answers: CaseAnswer[] = [];
  let keptLength = 0;
  let startedAt = 0;
  const add = (result: RunResult): void => {
    const timeMs = Math.round((performance.now() - startedAt) * 1000) / 1000;
    const testCase = cases[answers.length];
    const passed = passes(result, testCase, job.trim);
    const answer = { name: testCase.name, passed, ...result, error: result.error ?? null, timeMs };
    answers.push(keptLength < MAX_KEPT_LENGTH ? answer : truncated(answer));
    keptLength += result.stdout.length + result.stderr.length;
  };
  // A backstop costs more than a tiny case, so one serves all the cases that begin soon after it.
  const runSome = (): void => {
    const until = performance.now() + SHARED_BACKSTOP_MS;
    do {
      restartClock();
      startedAt = performance.now();
      const result = program.run(cases[answers.length].stdin);
      if (result) add(result);
    } while (answers.length < cases.length && performance.now() < until);
  };
  const timeMs = (job.limits.timeMs ?? Infinity) + SHARED_BACKSTOP_MS;
  while (answers.length < cases.length) {
    // A run that is cut off cannot put its meter away.
    const hasEnded = withMeter(detachedMeter(), () => withBackstop(timeMs, runSome));
    if (!hasEnded && answers.length < cases.length) add(program.cutOff());
  }
  return answers;
}

/** The answer to a job with cases. Its own `error` is a syntax error, the only kind that all cases share. */
export function judgeJob(job: Job, cases: readonly TestCase[], restartClock: () => void): string {
  const answers = answerCases(job, cases, restartClock);
  const failed = answers.filter(({ passed }) => !passed).length;
  const unparsed = answers.find(({ error }) => error?.kind === "syntax");
  const verdict = {
    stdout: "",
    stderr: unparsed?.stderr ?? "",
    exitCode: failed > 0 ? EXIT_FAULT : 0,
    error: unparsed?.error ?? null,
    passed: answers.length - failed,
    failed,
    ...measure(normalizeText(job.code)),
    cases: answers,
  };
  return answerLine(job.idJson, verdict);
}
