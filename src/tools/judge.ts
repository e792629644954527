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

export function judgeCase(code: string, testCase: TestCase, { trim, ...options }: JudgeOptions): CaseResult {
  const limits = withDefaults(options.limits, SAFE_LIMITS);
  const result = run(code, { ...options, limits, stdin: testCase.stdin });
  const tidy = (text: string): string => (trim ? text.trimEnd() : text);
  // Golfed programs often end by failing, so a runtime error after the right output is no failure.
  const endedWell =
    testCase.exit === undefined
      ? !result.error || result.error.kind === "runtime"
      : result.exitCode === testCase.exit;
  return { passed: endedWell && tidy(result.stdout) === tidy(testCase.stdout), case: testCase, ...result };
}

/** Runs a program on each case, under limits. */
export function judge(code: string, cases: readonly TestCase[], options: JudgeOptions): Verdict {
  const results = cases.map((testCase) => judgeCase(code, testCase, options));
  const passed = results.filter((result) => result.passed).length;
  return { ...measure(normalizeText(code)), passed, failed: results.length - passed, results };
}
