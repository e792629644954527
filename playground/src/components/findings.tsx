import { type Finding, visible } from "pentaglot";
import type { VNode } from "preact";
import { type Editors, placeShower } from "../editor/editors.js";
import type { Analysis } from "../engine/analysis.js";
import { partOf } from "../parts.js";
import { Problem } from "./problem.js";

/** What `check` has found, each with its fix if it has one. */
export function Findings({ analysis, editors }: { analysis: Analysis | undefined; editors: Editors }): VNode {
  const findings = analysis?.findings ?? [];
  const mistakes = findings.filter(({ category }) => category !== "conflict");
  const conflicts = findings.filter(({ category }) => category === "conflict");

  function row(finding: Finding): VNode {
    const { fix, span, message, category, severity } = finding;
    const part = partOf(finding);
    return (
      <div class="finding" key={`${part} ${span.start} ${message}`}>
        <Problem
          problem={finding}
          tone={category === "conflict" ? "note" : severity}
          onShow={placeShower(editors)}
        />
        {fix && analysis && (
          <button
            type="button"
            class="fix"
            onClick={() => editors[part].applyFix(fix, analysis.parts[part].text)}
          >
            {visible(fix.title)}
          </button>
        )}
      </div>
    );
  }

  return (
    <div class="findings" aria-live="polite">
      {mistakes.map(row)}
      {conflicts.length > 0 && (
        <details>
          <summary>{`Commands that differ under --original: ${conflicts.length}`}</summary>
          {conflicts.map(row)}
        </details>
      )}
    </div>
  );
}
