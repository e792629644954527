import { type Limits, limitsProblem, withDefaults } from "../../core/limits.js";
import type { RunError } from "../../core/report.js";
import type { Wrapping } from "../../core/wrapping.js";
import { isLanguageId, type LanguageId, unknownLanguage } from "../../languages/catalog.js";
import { toCase } from "../../tools/case-formats/json.js";
import { CaseFileError, parseCases, type TestCase } from "../../tools/cases.js";
import type { Line } from "./lines.js";

export interface Job extends Wrapping {
  /** The id, ready to be written back. */
  readonly idJson: string;
  readonly language: LanguageId;
  readonly code: string;
  readonly stdin: string;
  readonly original: boolean;
  readonly seed: number | undefined;
  /** With cases, for each of them. */
  readonly limits: Limits;
  readonly cases?: readonly TestCase[];
  readonly trim?: boolean;
}

export type JobDefaults = Pick<Job, "original" | "seed" | "limits" | "header" | "footer" | "trim"> & {
  readonly language?: LanguageId;
};

/** An error that is not the program's: `job` for a bad line, `internal` for a worker that died. */
export interface BatchError {
  readonly kind: "job" | "internal" | "limit";
  readonly message: string;
}

interface Answer {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
  readonly error: RunError | BatchError | null;
}

const EXIT_CODES: Record<BatchError["kind"], number> = { job: 2, internal: 70, limit: 124 };

export function answerLine(idJson: string, answer: Answer): string {
  return `{"id":${idJson},${JSON.stringify(answer).slice(1)}`;
}

export function failure(idJson: string, kind: BatchError["kind"], message: string): string {
  return answerLine(idJson, {
    stdout: "",
    stderr: `${message}\n`,
    exitCode: EXIT_CODES[kind],
    error: { kind, message },
  });
}

export const JOB_FIELDS: readonly string[] = [
  "id",
  "language",
  "code",
  "stdin",
  "original",
  "seed",
  "limits",
  "header",
  "footer",
  "cases",
  "trim",
];

/** A list as in a JSON case file, or the text of any case file. */
function casesOf(value: unknown): TestCase[] | string {
  try {
    if (Array.isArray(value)) return value.map((item, index) => toCase(item, `case ${index + 1}`));
    return typeof value === "string"
      ? parseCases(value)
      : '"cases" must be an array, or the text of a case file';
  } catch (error) {
    if (error instanceof CaseFileError) return `in "cases", ${error.message}`;
    throw error;
  }
}

/** The job on a line, or the answer that says what is wrong with it. */
export function parseJob(
  line: Line,
  defaults: JobDefaults,
  onUnknownFields: (names: string[], lineNumber: number) => void,
): Job | string {
  if ("problem" in line) return failure("null", "job", line.problem);
  let idJson = "null";
  const reject = (problem: string): string => failure(idJson, "job", `line ${line.number}: ${problem}`);
  let fields: unknown;
  try {
    fields = JSON.parse(line.text.trim());
    if (typeof fields !== "object" || fields === null || Array.isArray(fields))
      return reject("a job is a JSON object");
    // An id that cannot be written back, being nested too deeply, must fail here.
    if ("id" in fields) idJson = JSON.stringify(fields.id);
  } catch (error) {
    return reject(`not valid JSON: ${(error as Error).message}`);
  }
  const unknown = Object.keys(fields).filter((name) => !JOB_FIELDS.includes(name));
  if (unknown.length > 0) onUnknownFields(unknown, line.number);
  const given = fields as Record<string, unknown>;
  // Field by field, since merging objects takes longer than a tiny job runs.
  const setting = (name: keyof JobDefaults): unknown => given[name] ?? defaults[name];
  const { code } = given;
  const stdin = given.stdin ?? "";
  const [language, original, seed] = [setting("language"), setting("original"), setting("seed")];
  const [header, footer, trim] = [setting("header"), setting("footer"), setting("trim")];
  const limits = setting("limits");
  if (!isLanguageId(language)) return reject(unknownLanguage(language ?? null));
  if (typeof code !== "string") return reject('"code" must be a string');
  if (typeof stdin !== "string") return reject('"stdin" must be a string');
  if (typeof original !== "boolean") return reject('"original" must be true or false');
  if (seed !== undefined && typeof seed !== "number") return reject('"seed" must be a number');
  if (header !== undefined && typeof header !== "string") return reject('"header" must be a string');
  if (footer !== undefined && typeof footer !== "string") return reject('"footer" must be a string');
  if (trim !== undefined && typeof trim !== "boolean") return reject('"trim" must be true or false');
  const cases = (given.cases ?? null) === null ? undefined : casesOf(given.cases);
  if (typeof cases === "string") return reject(cases);
  const hasLimits = limits !== defaults.limits;
  const problem = hasLimits && limitsProblem(limits);
  if (problem) return reject(problem);
  const allLimits = hasLimits ? withDefaults(limits as Limits, defaults.limits) : defaults.limits;
  const job = { idJson, language, code, stdin, original, seed, limits: allLimits };
  // Every field takes time to cross to a worker, even an undefined one.
  return header || footer || cases ? { ...job, header, footer, cases, trim } : job;
}
