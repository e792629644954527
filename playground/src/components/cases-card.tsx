import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ShowPlace } from "../editor/editors.js";
import { hasHelloCase } from "../examples.js";
import type { Session } from "../hooks/use-session.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { type Case, MAX_CASES } from "../workspace.js";
import { Button } from "./button.js";
import { Card } from "./card.js";
import { CaseRow } from "./case-row.js";
import { Failure } from "./failure.js";
import { goToPasteBox, PasteBox } from "./paste-box.js";

interface CasesCardProps {
  control: WorkspaceControl;
  session: Session;
  onShow: ShowPlace;
}

export function CasesCard({ control, session, onShow }: CasesCardProps): VNode {
  const { workspace } = control;
  const { cases } = workspace;
  const [isPasting, setPasting] = useState(false);
  const toolbar = useRef<HTMLDivElement>(null);
  const verdicts = cases.map((testCase) => session.verdicts.get(testCase));
  const passed = verdicts.filter((verdict) => verdict?.passed).length;
  const kept = isPasting && hasHelloCase(workspace) ? [] : cases;
  const exactCount = cases.filter(({ exact }) => exact).length;
  useLayoutEffect(() => void (isPasting && goToPasteBox()), [isPasting]);

  /** For when what has the focus is about to go. */
  function focusToolbar(): void {
    toolbar.current?.querySelector("button")?.focus({ preventScroll: true });
  }

  function takePasted(pasted: readonly Case[], replaces: boolean): void {
    // With an input, Run has something to read.
    const stdin = workspace.stdin || pasted[0].stdin;
    if (replaces) control.open({ ...workspace, stdin, cases: pasted }, true, "Replaced the cases.");
    else control.edit({ stdin, cases: [...kept, ...pasted] });
    setPasting(false);
    focusToolbar();
  }

  function remove(index: number): void {
    // Any other row's button stays, and becomes that of the next case.
    if (index === cases.length - 1) focusToolbar();
    control.edit({ cases: cases.toSpliced(index, 1) });
  }

  function setExact(exact: boolean): void {
    const changed = cases.map((testCase) => ({ ...testCase, exact }));
    control.edit({ cases: changed });
    if (verdicts.some(Boolean)) session.runCases(changed);
  }

  const summary = (
    <span class="aside" role="status">
      {verdicts.some(Boolean) && `${passed} of ${cases.length} pass`}
    </span>
  );
  return (
    <Card name="cases" title="Test cases" aside={summary}>
      {cases.length > 0 && (
        <p class="case case-titles hint" aria-hidden="true">
          <span>Input</span>
          <span>Expected output</span>
        </p>
      )}
      <ol class="cases">
        {cases.map((testCase, index) => {
          const verdict = verdicts[index];
          return (
            <CaseRow
              key={index}
              number={index + 1}
              {...{ testCase, verdict }}
              onChange={(changed) => control.edit({ cases: cases.with(index, changed) })}
              onRemove={() => remove(index)}
            >
              {verdict && !verdict.passed && (
                <Failure {...{ testCase, verdict, control, onShow }} onTrim={() => setExact(false)} />
              )}
            </CaseRow>
          );
        })}
      </ol>
      {(isPasting || cases.length === 0) && <PasteBox presentCount={kept.length} onTake={takePasted} />}
      <div class="toolbar" ref={toolbar}>
        <Button isOff={cases.length === 0} onClick={() => session.runCases()}>
          Run cases
        </Button>
        <Button
          isOff={cases.length >= MAX_CASES}
          onClick={() =>
            control.edit({ cases: [...cases, { stdin: "", stdout: "", exact: cases.at(-1)?.exact }] })
          }
        >
          Add case
        </Button>
        {cases.length > 0 && (
          <>
            <button type="button" aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
              Paste cases
            </button>
            <label class="aside push">
              <input
                type="checkbox"
                checked={exactCount === 0}
                indeterminate={exactCount > 0 && exactCount < cases.length}
                onChange={() => setExact(exactCount === 0)}
              />
              Ignore white space at the end
            </label>
          </>
        )}
      </div>
    </Card>
  );
}
