export { displayWidth } from "./core/display-width.js";
export { applyEdits, type Edit, type Fix } from "./core/edit.js";
export type { ErrorKind } from "./core/errors.js";
export type { Allowance, Capabilities, Host, ShellResult } from "./core/host.js";
export type { Token, TokenKind } from "./core/language.js";
export { type Limits, SAFE_LIMITS } from "./core/limits.js";
export { INVISIBLE_PATTERN, visible, visibleLines } from "./core/preview.js";
export type { RunError } from "./core/report.js";
export { normalizeText } from "./core/source.js";
export type { Place, Span } from "./core/span.js";
export type { StatePanel, StateRow } from "./core/trace.js";
export type { Wrapping, WrappingPart } from "./core/wrapping.js";
export {
  catalog,
  isLanguageId,
  LANGUAGE_IDS,
  type LanguageId,
  type LanguageInfo,
} from "./languages/catalog.js";
export { type AnswerOptions, formatAnswer } from "./tools/answer.js";
export { CaseFileError, caseFilesOf, parseCases, type TestCase } from "./tools/cases.js";
export * from "./tools/check.js";
export * from "./tools/complete.js";
export { type Difference, describeDifference, firstDifference } from "./tools/difference.js";
export * from "./tools/doc.js";
export * from "./tools/editing/index.js";
export * from "./tools/explain.js";
export * from "./tools/golf/index.js";
export {
  type CaseResult,
  isRightOutput,
  type JudgeOptions,
  judge,
  judgeCase,
  passes,
  type Verdict,
  wouldPassTrimmed,
} from "./tools/judge.js";
export { type Moment, Recording, type RecordingOptions } from "./tools/recording.js";
export { Repl } from "./tools/repl.js";
export { type RunOptions, type RunResult, run, runWithHost } from "./tools/run.js";
export { describeSize, measure, type Size } from "./tools/size.js";
export { tokenize } from "./tools/tokenize.js";
export { formatState, type TraceStep, trace } from "./tools/trace.js";
