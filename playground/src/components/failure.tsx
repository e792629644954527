import { describeDifference, firstDifference, visibleLines } from "pentaglot";
import type { VNode } from "preact";
import type { ShowPlace } from "../editor/editors.js";
import type { CaseVerdict } from "../engine/judge.js";
import { useFocusReturn } from "../hooks/use-focus-return.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { asSentence } from "../wording.js";
import type { Case } from "../workspace.js";
import { RunProblem } from "./problem.js";
import { Scroller } from "./scroller.js";

const MAX_SHOWN = 2000;

function shown(text: string): string {
  return visibleLines(text.slice(0, MAX_SHOWN));
}

/** Repeats a field's text if the field hides some of it. */
function Revealed({ title, name, text }: { title: string; name: string; text: string }): VNode | null {
  if (shown(text) === text.slice(0, MAX_SHOWN)) return null;
  return (
    <>
      <p class="hint">{title}</p>
      <Scroller name={name} text={shown(text)} />
    </>
  );
}

interface FailureProps {
  testCase: Case;
  verdict: CaseVerdict;
  control: WorkspaceControl;
  onShow: ShowPlace;
  /** Makes the cases ignore white space at the end. */
  onTrim(): void;
}

/** Why a case failed, a line for each reason. */
export function Failure({ testCase, verdict, control, onShow, onTrim }: FailureProps): VNode {
  const { stdout, error, exitCode, isNearMiss } = verdict;
  const { exact, exit } = testCase;
  const element = useFocusReturn<HTMLDivElement>();
  const tidy = (text: string): string => (exact ? text : text.trimEnd());
  const difference = stdout && firstDifference(tidy(testCase.stdout), tidy(stdout));
  return (
    <div class="printed" ref={element}>
      <Revealed title="Its input:" name="given" text={testCase.stdin} />
      <Revealed title="It should print:" name="expected" text={testCase.stdout} />
      <p class="hint">{stdout ? "It printed:" : "It printed nothing."}</p>
      {stdout && <Scroller name="actual" text={shown(stdout)} />}
      {difference && <p class="hint">{`At ${describeDifference(difference)}.`}</p>}
      {exit !== undefined && exitCode !== undefined && exitCode !== exit && (
        <p class="hint">{`It exited with status ${exitCode}, not ${exit}.`}</p>
      )}
      {isNearMiss && (
        <p class="advice hint">
          <span>Only the white space at the end differs, such as a final newline.</span>
          <button type="button" onClick={onTrim}>
            Ignore it
          </button>
        </p>
      )}
      {error &&
        ("kind" in error ? (
          <RunProblem {...{ error, control, onShow }} />
        ) : (
          <p class="hint bad">{asSentence(error.message)}</p>
        ))}
    </div>
  );
}
