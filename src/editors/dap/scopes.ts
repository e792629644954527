import { visible } from "../../core/preview.js";
import type { StatePanel, StateRow } from "../../core/trace.js";

/** A scope, or a variable in one. */
export interface Entry {
  readonly name: string;
  readonly value: string;
  readonly children?: readonly Entry[];
}

function spell({ value, status }: StateRow): string {
  return status === "pending" ? `${visible(value)} (not evaluated)`.trimStart() : visible(value);
}

/** Each call holds its arguments, and shows them while it is folded. */
function callEntries(rows: readonly StateRow[]): Entry[] {
  const calls: { row: StateRow; children: Entry[] }[] = [];
  for (const row of rows) {
    if (row.indent) calls.at(-1)?.children.push({ name: visible(row.label), value: spell(row) });
    else calls.push({ row, children: [] });
  }
  return calls.map(({ row, children }) => ({
    name: visible(row.label),
    value: [spell(row), ...children.map(({ name, value }) => `${name} = ${value}`)]
      .filter(Boolean)
      .join(", "),
    children: children.length > 0 ? children : undefined,
  }));
}

function entriesOf({ kind, rows, omitted = 0 }: StatePanel): Entry[] {
  switch (kind) {
    case "frames":
      return callEntries(rows);
    case "stack":
      return rows.map((row, index) => ({ name: `${omitted + index}`, value: spell(row) }));
    case "tree":
      // Indented and not nested, since an editor would fold the tree again at each step.
      return rows.map((row) => ({
        name: `${"· ".repeat(row.indent ?? 0)}${visible(row.label)}`,
        value: spell(row) || "(in progress)",
      }));
    default:
      return rows.map((row) => ({ name: visible(row.label) || "value", value: spell(row) }));
  }
}

/** The end of the output that a scope shows. */
const OUTPUT_LENGTH = 1000;

/** A scope for each panel. An editor's console keeps what a step back has undone, so the output is one too. */
export function scopesOf(panels: readonly StatePanel[], stdout: string): Entry[] {
  const scopes = panels.map((panel) => {
    const omission = panel.omitted ? [{ name: "…", value: `${panel.omitted} more` }] : [];
    return { name: panel.title, value: "", children: [...omission, ...entriesOf(panel)] };
  });
  const shown = `${stdout.length > OUTPUT_LENGTH ? "…" : ""}${JSON.stringify(stdout.slice(-OUTPUT_LENGTH))}`;
  const output = stdout === "" ? [] : [{ name: "so far", value: visible(shown) }];
  return [...scopes, { name: "Output", value: "", children: output }];
}

/** The innermost parameter of that name, or else the variable. */
export function lookUp(panels: readonly StatePanel[], name: string): string | undefined {
  const rowsOf = (kind: StatePanel["kind"]): readonly StateRow[] =>
    panels.find((panel) => panel.kind === kind)?.rows ?? [];
  const calls = rowsOf("frames");
  const parameters = calls.slice(calls.findLastIndex(({ indent }) => !indent) + 1);
  const row = [...parameters, ...rowsOf("variables")].find(({ label }) => label === name);
  return row && spell(row);
}
