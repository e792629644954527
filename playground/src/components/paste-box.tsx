import { CaseFileError, parseCases, visible } from "pentaglot";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { fromTestCase } from "../cases.js";
import { asSentence, countOf } from "../wording.js";
import { type Case, MAX_CASES } from "../workspace.js";
import { Button } from "./button.js";

interface Reading {
  readonly cases: readonly Case[];
  readonly problem?: string;
}

function read(text: string): Reading {
  if (text.trim() === "") return { cases: [] };
  try {
    const cases = parseCases(text).map(fromTestCase);
    if (cases.length <= MAX_CASES) return { cases };
    return { cases: [], problem: `these are ${cases.length} cases, and the page holds at most ${MAX_CASES}` };
  } catch (error) {
    if (error instanceof CaseFileError) return { cases: [], problem: error.message };
    throw error;
  }
}

export function goToPasteBox(): void {
  document.querySelector<HTMLElement>(".paste-box textarea")?.focus();
}

interface PasteBoxProps {
  presentCount: number;
  onTake(cases: readonly Case[], replaces: boolean): void;
}

/** Takes cases as a challenge lists them, or as a case file has them. */
export function PasteBox({ presentCount, onTake }: PasteBoxProps): VNode {
  const [text, setText] = useState("");
  const { cases, problem } = useMemo(() => read(text), [text]);
  const isFull = presentCount + cases.length > MAX_CASES;
  return (
    <div class="paste-box">
      <textarea
        aria-label="Cases to paste"
        aria-describedby="paste-status"
        aria-invalid={problem !== undefined}
        placeholder={'Paste a challenge\'s cases, one a line:\n3 -> 9\n"two\\nlines" -> 2'}
        rows={Math.max(3, text.split("\n", 10).length)}
        spellcheck={false}
        autocapitalize="off"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <p id="paste-status" class="hint bad" aria-live="polite">
        {problem && asSentence(visible(problem))}
        {isFull && `The page holds at most ${MAX_CASES} cases, so these can only replace the others.`}
      </p>
      {cases.length > 0 && (
        <div class="toolbar">
          <Button class="primary" isOff={isFull} onClick={() => onTake(cases, false)}>
            {`Add ${countOf(cases.length, "case")}`}
          </Button>
          {presentCount > 0 && <Button onClick={() => onTake(cases, true)}>Replace the others</Button>}
        </div>
      )}
    </div>
  );
}
