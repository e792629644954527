import { describeDifference, firstDifference, visibleLines } from "pentaglot";
import type { VNode } from "preact";
import type { CaseVerdict } from "../engine/judge.js";
import type { Case } from "../workspace.js";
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
      <span class="hint">{title}</span>
      <Scroller name={name} text={shown(text)} />
    </>
  );
}

/** Why a case failed. */
export function Failure({ testCase, verdict }: { testCase: Case; verdict: CaseVerdict }): VNode {
  const { stdout, error } = verdict;
  const difference = stdout && firstDifference(testCase.stdout.trimEnd(), stdout.trimEnd());
  return (
    <div class="printed">
      <Revealed title="Its input:" name="given" text={testCase.stdin} />
      <Revealed title="It should print:" name="expected" text={testCase.stdout} />
      <span class="hint">{stdout ? "It printed:" : "It printed nothing."}</span>
      {stdout && <Scroller name="actual" text={shown(stdout)} />}
      {difference && <p class="hint">{`At ${describeDifference(difference)}.`}</p>}
      {error && <p class="hint">{visibleLines(error.message)}</p>}
    </div>
  );
}
