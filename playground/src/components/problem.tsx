import { type RunError, visible } from "pentaglot";
import type { VNode } from "preact";
import type { ShowPlace } from "../editor/editors.js";
import { useFocusReturn } from "../hooks/use-focus-return.js";
import type { WorkspaceControl } from "../hooks/use-workspace.js";
import { withoutFlags } from "../wording.js";
import { Drawn } from "./drawn.js";

interface ProblemProps {
  problem: Omit<RunError, "kind">;
  tone: "error" | "warning" | "note";
  onShow: ShowPlace;
}

/** A message that leads to its place in the code, the header or the footer. */
export function Problem({ problem, tone, onShow }: ProblemProps): VNode {
  const { part, line, column, message, expected } = problem;
  return (
    <button type="button" class={`problem ${tone}`} title="Show in the code" onClick={() => onShow(problem)}>
      <code>{`${part ? `${part} ` : ""}${line}:${column}`}</code>
      <span>
        <Drawn text={visible(message)} />
        {expected && <small>{visible(expected)}</small>}
      </span>
    </button>
  );
}

function ConflictHint({ symbols, onFollow }: { symbols: readonly string[]; onFollow(): void }): VNode {
  const element = useFocusReturn<HTMLParagraphElement>();
  return (
    <p class="advice hint" ref={element}>
      <span>
        The author's interpreter gives another meaning to <code>{symbols.join(" ")}</code>, and the author's
        own programs need it.
      </span>
      <button type="button" onClick={onFollow}>
        Follow the author's interpreter
      </button>
    </p>
  );
}

interface RunProblemProps {
  error: RunError;
  control: WorkspaceControl;
  onShow: ShowPlace;
}

/** The error that a run ended with. */
export function RunProblem({ error, control, onShow }: RunProblemProps): VNode {
  return (
    <>
      <Problem problem={withoutFlags(error)} tone="error" onShow={onShow} />
      {error.conflicts && !control.workspace.original && (
        <ConflictHint symbols={error.conflicts} onFollow={() => control.edit({ original: true })} />
      )}
    </>
  );
}
