import { isLanguageId, type LanguageId } from "pentaglot";

export interface Case {
  readonly stdin: string;
  readonly stdout: string;
}

/** All that a permalink holds. */
export interface Workspace {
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
  const { stdin, stdout } = fieldsOf(value);
  return typeof stdin === "string" && typeof stdout === "string" ? { stdin, stdout } : undefined;
}

/** Checks data from a link or from storage, and keeps only the known fields, in their order. */
export function toWorkspace(value: unknown): Workspace | undefined {
  const { language, original, code, stdin, cases: given } = fieldsOf(value);
  if (!isLanguageId(language) || typeof original !== "boolean") return undefined;
  if (typeof code !== "string" || typeof stdin !== "string") return undefined;
  if (!Array.isArray(given) || given.length > MAX_CASES) return undefined;
  const cases = given.map(toCase).filter((item) => item !== undefined);
  return cases.length === given.length ? { language, original, code, stdin, cases } : undefined;
}

export function isSameWorkspace(a: Workspace, b: Workspace): boolean {
  return (
    a.language === b.language &&
    a.original === b.original &&
    a.code === b.code &&
    a.stdin === b.stdin &&
    a.cases.length === b.cases.length &&
    a.cases.every(
      ({ stdin, stdout }, index) => stdin === b.cases[index].stdin && stdout === b.cases[index].stdout,
    )
  );
}
