import { type Host, runWithHost, SAFE_LIMITS } from "pentaglot";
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
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const unread = [testCase.stdin];
  let stdout = "";
  const host: Host = {
    read: () => unread.pop(),
    write(bytes): void {
      const text = decoder.decode(bytes);
      stdout += text;
      onOutput(text);
    },
    writeError: () => undefined,
  };
  const { error } = runWithHost(code, host, { language, original, limits: SAFE_LIMITS });
  const endedWell = !error || error.kind === "runtime";
  return { passed: endedWell && stdout.trimEnd() === testCase.stdout.trimEnd(), stdout, error };
}
