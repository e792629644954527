import { isLanguageId, type LanguageId, type TestCase, type Wrapping } from "pentaglot";

export interface Case extends Omit<TestCase, "trim"> {
  /** Without it, white space at the end of the output is ignored. */
  readonly exact?: boolean;
}

/** All that a permalink holds. */
export interface Workspace extends Readonly<Wrapping> {
  readonly language: LanguageId;
  readonly original: boolean;
  readonly code: string;
  readonly stdin: string;
  readonly cases: readonly Case[];
}

export const MAX_CASES = 500;

export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

function toCase(value: unknown): Case | undefined {
  const { stdin, stdout, name = "", exit, exact = false } = fieldsOf(value);
  if (typeof stdin !== "string" || typeof stdout !== "string" || typeof name !== "string") return undefined;
  if (typeof exact !== "boolean" || (exit !== undefined && typeof exit !== "number")) return undefined;
  return {
    stdin,
    stdout,
    ...(name && { name }),
    ...(exit !== undefined && { exit }),
    ...(exact && { exact }),
  };
}

/** Checks data from a link or from storage, and keeps only the known fields that say something, in their order. */
export function toWorkspace(value: unknown): Workspace | undefined {
  const { language, original, code, stdin, cases: given, header = "", footer = "" } = fieldsOf(value);
  if (!isLanguageId(language) || typeof original !== "boolean") return undefined;
  if (typeof code !== "string" || typeof stdin !== "string") return undefined;
  if (typeof header !== "string" || typeof footer !== "string") return undefined;
  if (!Array.isArray(given) || given.length > MAX_CASES) return undefined;
  const cases = given.map(toCase).filter((item) => item !== undefined);
  if (cases.length !== given.length) return undefined;
  return { language, original, code, stdin, cases, ...(header && { header }), ...(footer && { footer }) };
}

function isSameCase(a: Case, b: Case): boolean {
  return (
    a.stdin === b.stdin &&
    a.stdout === b.stdout &&
    a.exit === b.exit &&
    (a.name ?? "") === (b.name ?? "") &&
    !a.exact === !b.exact
  );
}

export function areSameCases(a: readonly Case[], b: readonly Case[]): boolean {
  return a.length === b.length && a.every((testCase, index) => isSameCase(testCase, b[index]));
}

/** Whether the same code would mean the same in both. */
export function isSameSetting(a: Workspace, b: Workspace): boolean {
  return (
    a.language === b.language &&
    a.original === b.original &&
    (a.header ?? "") === (b.header ?? "") &&
    (a.footer ?? "") === (b.footer ?? "")
  );
}

/** Whether both run the same program on the same input. */
export function isSameRun(a: Workspace, b: Workspace): boolean {
  return isSameSetting(a, b) && a.code === b.code && a.stdin === b.stdin;
}

export function isSameWorkspace(a: Workspace, b: Workspace): boolean {
  return isSameRun(a, b) && areSameCases(a.cases, b.cases);
}
