import type { Explanation } from "pentaglot";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { analyst, Overrun } from "../engine/client.js";
import { TIME_LIMITS_MS } from "../engine/time-limits.js";
import { useAnalyst } from "../hooks/use-analyst.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import type { Workspace } from "../workspace.js";
import { Card } from "./card.js";
import { Drawn } from "./drawn.js";
import { Scroller } from "./scroller.js";

const MAX_SHOWN = 100_000;

interface Explained extends Pick<Explanation, "text" | "error"> {
  /** Why the values that were asked for are missing. */
  readonly failure?: string;
}

async function explained(workspace: Workspace, withValues: boolean): Promise<Explained> {
  const startedAt = performance.now();
  const plain = await analyst.call((engine) => engine.explain(workspace, false));
  if (!withValues || plain.error) return plain;
  // The engine's limit covers the run alone, and a long program takes time to lay out as well.
  const timeMs = TIME_LIMITS_MS.liveExplanation + Math.ceil(performance.now() - startedAt);
  return analyst
    .call((engine) => engine.explain(workspace, true), timeMs)
    .catch((error: Error) => ({
      ...plain,
      failure: error instanceof Overrun ? "the run took too long" : error.message,
    }));
}

export function ExplanationCard({
  control: { workspace, generation },
}: {
  control: WorkspaceControl;
}): VNode {
  // Values need a run, so the choice lapses when other work opens: a link must never run by itself.
  const [valuesFor, setValuesFor] = useState<number>();
  const withValues = valuesFor === generation;
  const explanation = useAnalyst(() => explained(workspace, withValues), [workspace, withValues]);
  const text = explanation?.text.slice(0, MAX_SHOWN);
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
      {explanation?.failure && <p class="hint">{`No values: ${explanation.failure}.`}</p>}
      {text ? (
        <Scroller name="explanation" text={text}>
          <Drawn text={text} isExplanation />
        </Scroller>
      ) : (
        <p class="hint">
          {explanation?.error ? "Mend the syntax error to see it." : "Each command is explained here."}
        </p>
      )}
    </Card>
  );
}
