// The library but for golfing, which Node loads only at its first use.

export { displayWidth } from "../core/display-width.js";
export { applyEdits, type Edit, type Fix } from "../core/edit.js";
export type { ErrorKind } from "../core/errors.js";
export type { Allowance, Capabilities, Host, ShellResult } from "../core/host.js";
export type { Token, TokenKind } from "../core/language.js";
export { type Limits, SAFE_LIMITS } from "../core/limits.js";
export { INVISIBLE_PATTERN, visible, visibleLines } from "../core/preview.js";
export type { RunError } from "../core/report.js";
export { normalizeText } from "../core/source.js";
export type { Place, Span } from "../core/span.js";
export type { StatePanel, StateRow } from "../core/trace.js";
export type { Wrapping, WrappingPart } from "../core/wrapping.js";
export {
  catalog,
  isLanguageId,
  LANGUAGE_IDS,
  type LanguageId,
  type LanguageInfo,
} from "../languages/catalog.js";
export { type AnswerOptions, formatAnswer } from "./answer.js";
export { CaseFileError, caseFilesOf, parseCases, type TestCase } from "./cases.js";
export { type CheckOptions, type CheckResult, check, type Finding } from "./check.js";
export { type Candidate, type Candidates, complete } from "./complete.js";
export { type Difference, describeDifference, firstDifference } from "./difference.js";
export {
  type CommandHelp,
  type DocOptions,
  type Effect,
  findCommands,
  listCommands,
  type OverloadHelp,
} from "./doc.js";
export * from "./editing/index.js";
export {
  type ExplainedCommand,
  type ExplainOptions,
  type Explanation,
  type ExplanationRow,
  explain,
} from "./explain.js";
export {
  type CaseResult,
  isRightOutput,
  type JudgeOptions,
  judge,
  judgeCase,
  passes,
  type Verdict,
  wouldPassTrimmed,
} from "./judge.js";
export { type Moment, Recording, type RecordingOptions } from "./recording.js";
export { Repl } from "./repl.js";
export { type RunOptions, type RunResult, run, runWithHost } from "./run.js";
export { describeSize, measure, type Size } from "./size.js";
export { tokenize } from "./tokenize.js";
export { formatState, type TraceStep, trace } from "./trace.js";
