import type { VNode } from "preact";
import type { CaseVerdict } from "../engine/judge.js";
import type { Session } from "../hooks/use-session.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { type Case, MAX_CASES } from "../workspace.js";
import { Card } from "./card.js";
import { Failure } from "./failure.js";
import { TextField } from "./text-field.js";

interface CaseRowProps {
  number: number;
  testCase: Case;
  verdict: CaseVerdict | undefined;
  /** Without a case, it is removed. */
  onChange(testCase?: Case): void;
}

function CaseRow({ number, testCase, verdict, onChange }: CaseRowProps): VNode {
  const outcome = verdict ? (verdict.passed ? "pass" : "fail") : "untested";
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
      <button
        type="button"
        class="quiet icon"
        aria-label={`Remove case ${number}`}
        onClick={() => onChange()}
      >
        ×
      </button>
      {verdict && !verdict.passed && <Failure testCase={testCase} verdict={verdict} />}
    </li>
  );
}

export function CasesCard({ control, session }: { control: WorkspaceControl; session: Session }): VNode {
  const { cases } = control.workspace;
  const verdicts = cases.map((testCase) => session.verdicts.get(testCase));
  const passed = verdicts.filter((verdict) => verdict?.passed).length;
  const summary = (
    <span class="aside" role="status">
      {verdicts.some(Boolean) && `${passed} of ${cases.length} pass`}
    </span>
  );
  return (
    <Card name="cases" title="Test cases" aside={summary}>
      {cases.length === 0 && <p class="hint">A case pairs an input with the output that it should give.</p>}
      {cases.length > 0 && (
        <p class="case case-titles hint" aria-hidden="true">
          <span>Input</span>
          <span>Expected output</span>
        </p>
      )}
      <ol class="cases">
        {cases.map((testCase, index) => (
          <CaseRow
            key={index}
            number={index + 1}
            testCase={testCase}
            verdict={verdicts[index]}
            onChange={(changed) =>
              control.edit({ cases: cases.toSpliced(index, 1, ...(changed ? [changed] : [])) })
            }
          />
        ))}
      </ol>
      <div class="toolbar">
        <button
          type="button"
          disabled={cases.length >= MAX_CASES}
          onClick={() => control.edit({ cases: [...cases, { stdin: "", stdout: "" }] })}
        >
          Add case
        </button>
        <button type="button" disabled={cases.length === 0} onClick={session.runCases}>
          Run cases
        </button>
      </div>
    </Card>
  );
}
