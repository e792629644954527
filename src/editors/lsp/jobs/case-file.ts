import { CaseFileError, parseCases, type TestCase } from "../../../tools/cases.js";

/** The file of cases beside a program. With neither text nor problem, it does not exist, and `name` is what it would be. */
export interface CaseFile {
  readonly name: string;
  readonly text?: string;
  /** Why it could not be read. */
  readonly problem?: string;
}

/** Where there are no cases, a sentence says why. */
export function casesOf({ name, text, problem }: CaseFile): { cases: TestCase[]; problem?: string } {
  const broken = (reason: string): string => `cannot read ${name}: ${reason}`;
  if (problem !== undefined) return { cases: [], problem: broken(problem) };
  if (text === undefined) return { cases: [], problem: `there are no cases; write them in ${name}` };
  try {
    return { cases: parseCases(text) };
  } catch (error) {
    if (error instanceof CaseFileError) return { cases: [], problem: broken(error.message) };
    throw error;
  }
}
