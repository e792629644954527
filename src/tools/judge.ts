import { SAFE_LIMITS, withDefaults } from "../core/limits.js";
import { normalizeText } from "../core/source.js";
import type { TestCase } from "./cases.js";
import { type RunOptions, type RunResult, run } from "./run.js";
import { measure, type Size } from "./size.js";

export interface JudgeOptions extends Omit<RunOptions, "stdin"> {
  /** Ignores white space at the end of the output. */
  trim?: boolean;
}

export interface CaseResult extends RunResult {
  readonly passed: boolean;
  readonly case: TestCase;
}

export interface Verdict extends Size {
  readonly passed: number;
  readonly failed: number;
  readonly results: CaseResult[];
}

export function isRightOutput(stdout: string, testCase: TestCase, trim = false): boolean {
  return trim || testCase.trim ? stdout.trimEnd() === testCase.stdout.trimEnd() : stdout === testCase.stdout;
}

/** Whether a run on the case's input printed the right output and ended as the case allows. */
export function passes(
  { stdout, exitCode, error }: Omit<RunResult, "stderr">,
  testCase: TestCase,
  trim = false,
): boolean {
  // Golfed programs often end by failing, so a runtime error after the right output is no failure.
  const endedWell =
    testCase.exit === undefined ? !error || error.kind === "runtime" : exitCode === testCase.exit;
  return endedWell && isRightOutput(stdout, testCase, trim);
}

/** Whether a case failed only on the white space at the end of its output. */
export function wouldPassTrimmed(result: CaseResult): boolean {
  return !result.passed && passes(result, result.case, true);
}

export function judgeCase(code: string, testCase: TestCase, { trim, ...options }: JudgeOptions): CaseResult {
  const limits = withDefaults(options.limits, SAFE_LIMITS);
  const result = run(code, { ...options, limits, stdin: testCase.stdin });
  return { passed: passes(result, testCase, trim), case: testCase, ...result };
}

/** Runs a program on each case, under limits. */
export function judge(code: string, cases: readonly TestCase[], options: JudgeOptions): Verdict {
  const results = cases.map((testCase) => judgeCase(code, testCase, options));
  const passed = results.filter((result) => result.passed).length;
  return { ...measure(normalizeText(code)), passed, failed: results.length - passed, results };
}
