import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useAnalyst } from "../hooks/use-analyst.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { Card } from "./card.js";
import { Scroller } from "./scroller.js";

const MAX_SHOWN = 100_000;

export function ExplanationCard({
  control: { workspace, generation },
}: {
  control: WorkspaceControl;
}): VNode {
  // Values need a run, so the choice lapses when other work opens: a link must never run by itself.
  const [valuesFor, setValuesFor] = useState<number>();
  const withValues = valuesFor === generation;
  const explanation = useAnalyst((engine) => engine.explain(workspace, withValues), [workspace, withValues]);
  const toggle = (
    <label class="aside">
      <input
        type="checkbox"
        checked={withValues}
        onChange={() => setValuesFor(withValues ? undefined : generation)}
      />
      Show values
    </label>
  );
  return (
    <Card name="explanation" title="Explanation" aside={toggle}>
      {explanation?.text ? (
        <Scroller name="explanation" text={explanation.text.slice(0, MAX_SHOWN)} />
      ) : (
        <p class="hint">
          {explanation?.error ? "Mend the syntax error to see it." : "Each command is explained here."}
        </p>
      )}
    </Card>
  );
}
