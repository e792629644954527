import { type Place, type RunError, visible } from "pentaglot";
import type { VNode } from "preact";

interface ProblemProps {
  problem: Omit<RunError, "kind">;
  tone: "error" | "warning" | "note";
  onShow(place: Place): void;
}

/** A message that leads to its place in the code. */
export function Problem({ problem, tone, onShow }: ProblemProps): VNode {
  const { line, column, message, expected } = problem;
  return (
    <button type="button" class={`problem ${tone}`} title="Show in the code" onClick={() => onShow(problem)}>
      <code>{`${line}:${column}`}</code>
      <span>
        {visible(message)}
        {expected && <small>{visible(expected)}</small>}
      </span>
    </button>
  );
}
