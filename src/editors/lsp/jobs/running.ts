import { cutShort } from "../../../core/preview.js";
import { normalizeText } from "../../../core/source.js";
import { spellPlace } from "../../../core/wrapping.js";
import { detectLanguage } from "../../../languages/detect.js";
import { formatCaseResult } from "../../../tools/case-report.js";
import { type CaseResult, judge, judgeCase, wouldPassTrimmed } from "../../../tools/judge.js";
import type { RunOptions } from "../../../tools/run.js";
import { countOf, measure } from "../../../tools/size.js";
import { messageText } from "../message-text.js";
import type { Description, TestReport } from "../protocol.js";
import { fileNameOf } from "../uri.js";
import { type CaseFile, casesOf } from "./case-file.js";
import type { Program } from "./program.js";

/** For the runs that typing causes. The seed keeps what they show from flickering. */
export const UNASKED_RUN = {
  limits: { timeMs: 1000, outputBytes: 2 ** 20, memoryMb: 64 },
  seed: 0,
} as const satisfies Partial<RunOptions>;

/** No case is begun for the code lens after this long. */
const TALLY_MS = 2000;

export function size(program: Program): string {
  return countOf(measure(normalizeText(program.code)).bytes, "byte");
}

function passing(passed: number, count: number): string {
  return `${passed}/${count} ${count === 1 ? "case" : "cases"} passed`;
}

/** How the cases fare, in a few words. `canShorten` unless one is known to fail. */
export function tally(program: Program, caseFile: CaseFile): { words: string; canShorten: boolean } {
  const { cases, problem } = casesOf(caseFile);
  if (problem) return { words: messageText(cutShort(problem, 160)), canShorten: false };
  const deadline = performance.now() + TALLY_MS;
  let [passed, failed] = [0, 0];
  for (const testCase of cases) {
    if (performance.now() > deadline) break;
    const result = judgeCase(program.code, testCase, { ...program.options, ...UNASKED_RUN });
    if (result.passed) passed++;
    else if (result.error?.kind !== "limit") failed++;
  }
  const unknown = cases.length - passed - failed;
  const words = `${passing(passed, cases.length)}${unknown > 0 ? `, ${unknown} stopped early` : ""}`;
  return { words, canShorten: failed === 0 };
}

function failureOf({ case: { stdin, stdout }, ...result }: CaseResult): string {
  const quoted = (text: string): string => JSON.stringify(cutShort(text));
  const error = result.error ? `; ${spellPlace(result.error)}: ${result.error.message}` : "";
  return `on ${quoted(stdin)}, expected ${quoted(stdout)} and printed ${quoted(result.stdout)}${error}`;
}

export function test(program: Program, caseFile: CaseFile): TestReport {
  const { cases, problem } = casesOf(caseFile);
  if (problem) return { ok: false, summary: problem, details: "" };
  const { code: source, options } = program;
  const { passed, results } = judge(source, cases, options);
  const failed = results.find((result) => !result.passed);
  const summary = [
    passing(passed, cases.length),
    failed && failureOf(failed),
    results.some(wouldPassTrimmed) && "the setting pentaglot.trim ignores white space at the end",
  ];
  const shown = { program: { ...options, source, fileName: fileNameOf(program.uri) }, trim: options.trim };
  return {
    ok: !failed,
    summary: summary.filter(Boolean).join("; "),
    details: results.map((result, index) => formatCaseResult(result, index, shown)).join(""),
  };
}

export async function describe(program: Program, caseFile: CaseFile): Promise<Description> {
  const detected = await detectLanguage(fileNameOf(program.uri), program.code);
  return { language: program.options.language, detected, stdin: casesOf(caseFile).cases[0]?.stdin ?? "" };
}
