import { judgeCase } from "pentaglot";
import type { Case, Workspace } from "../workspace.js";

export interface CaseVerdict {
  readonly passed: boolean;
  readonly stdout: string;
  readonly error: { readonly message: string } | undefined;
}

/** Judges as `pentaglot test --trim` does, and reports the output as it is printed. */
export function judge(
  { code, language, original }: Workspace,
  testCase: Case,
  onOutput: (text: string) => void,
): CaseVerdict {
  const { passed, stdout, error } = judgeCase(code, testCase, { language, original, trim: true, onOutput });
  return { passed, stdout, error };
}
