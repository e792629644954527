import { visible } from "pentaglot";
import type { ComponentChildren, VNode } from "preact";
import type { CaseVerdict } from "../engine/judge.js";
import type { Case } from "../workspace.js";
import { TextField } from "./text-field.js";

interface CaseRowProps {
  number: number;
  testCase: Case;
  verdict: CaseVerdict | undefined;
  onChange(testCase: Case): void;
  onRemove(): void;
  children: ComponentChildren;
}

export function CaseRow({ number, testCase, verdict, onChange, onRemove, children }: CaseRowProps): VNode {
  const { name, exit } = testCase;
  const outcome = verdict ? (verdict.passed ? "pass" : "fail") : "untested";
  const notes = [name && visible(name), exit !== undefined && `must exit with status ${exit}`].filter(
    Boolean,
  );
  return (
    <li class="case">
      <span class={`verdict ${outcome}`}>{verdict ? outcome : `#${number}`}</span>
      <TextField
        label={`Input of case ${number}`}
        placeholder="Input"
        value={testCase.stdin}
        onChange={(stdin) => onChange({ ...testCase, stdin })}
      />
      <TextField
        label={`Expected output of case ${number}`}
        placeholder="Expected output"
        value={testCase.stdout}
        onChange={(stdout) => onChange({ ...testCase, stdout })}
      />
      <button type="button" class="quiet icon" aria-label={`Remove case ${number}`} onClick={onRemove}>
        ×
      </button>
      {notes.length > 0 && <p class="case-notes hint">{notes.join("; ")}</p>}
      {children}
    </li>
  );
}
