import { judgeCase, type RunError, wouldPassTrimmed } from "pentaglot";
import { toTestCase } from "../cases.js";
import type { Case, Workspace } from "../workspace.js";

export interface CaseVerdict {
  readonly passed: boolean;
  readonly stdout: string;
  /** A run whose worker had to be ended has only a message, and no status. */
  readonly error: RunError | { readonly message: string } | undefined;
  readonly exitCode?: number;
  /** Whether it failed only on the white space at the end. */
  readonly isNearMiss?: boolean;
}

/** Judges as `pentaglot test` does, and reports the output as it is printed. */
export function judge(
  { code, language, original, header, footer }: Workspace,
  testCase: Case,
  onOutput: (text: string) => void,
): CaseVerdict {
  const result = judgeCase(code, toTestCase(testCase), { language, original, header, footer, onOutput });
  const { passed, stdout, error, exitCode } = result;
  return { passed, stdout, error, exitCode, isNearMiss: wouldPassTrimmed(result) };
}
