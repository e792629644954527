import { type StatePanel, type StateRow, visible } from "pentaglot";
import type { VNode } from "preact";
import { Drawn } from "./drawn.js";

const MAX_INDENT = 14;

function Row({ row: { label, value, indent = 0, status } }: { row: StateRow }): VNode {
  return (
    <li
      class={`${status ?? ""} ${indent > 0 ? "inner" : "outer"}`}
      style={{ "--indent": Math.min(indent, MAX_INDENT) }}
    >
      {label && (
        <span class="label">
          <Drawn text={visible(label)} />
        </span>
      )}
      {value && <span class="value">{visible(value)}</span>}
      {status === "pending" && <span class="tag">not evaluated</span>}
    </li>
  );
}

/** The style sheet draws each kind in its own way: a row of cells, a table, nested frames or a tree. */
export function StatePanelView({ panel: { kind, title, rows, omitted } }: { panel: StatePanel }): VNode {
  return (
    <div class={`state state-${kind}`}>
      <h3>{kind === "stack" ? `${title}, bottom to top` : title}</h3>
      {rows.length === 0 && <p class="hint">Empty</p>}
      <ol>
        {omitted ? <li class="omitted">{`… ${omitted.toLocaleString("en")} more`}</li> : null}
        {rows.map((row, index) => (
          <Row key={index} row={row} />
        ))}
      </ol>
    </div>
  );
}
