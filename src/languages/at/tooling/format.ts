import type { Edit } from "../../../core/edit.js";
import { type Gap, Layout, NEW_LINE, NOTHING, SPACE, SPACE_OR_LINE } from "../../../core/editing/layout.js";
import { parseSource } from "../syntax/parse.js";
import { scan } from "../syntax/scan.js";
import type { Node } from "../syntax/tree.js";

/** An operand with at most this many instructions is read at a glance, and is written without spaces. */
const SMALL = 6;

type Task =
  { readonly node: Node; readonly gap: Gap; readonly isTight: boolean } | "indent" | "dedent" | "end";

/**
 * Draws the tree. An instruction of one operand touches it. Several operands have spaces between them if all are
 * small, and otherwise a line each.
 */
export function format(source: string, indent: string): Edit[] {
  const layout = new Layout(source, indent);
  const tasks: Task[] = [{ node: parseSource(source), gap: NOTHING, isTight: false }];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    if (task === "end") layout.endGroup();
    else if (typeof task === "string") layout.indent(task === "indent" ? 1 : -1);
    else if (task.node.end > task.node.start) {
      const { node, gap, isTight } = task;
      const { applied, operands } = node;
      const isSpread = !isTight && operands.length > 1;
      layout.gap(gap);
      if (isSpread) layout.beginGroup();
      layout.text(node);
      if (applied && applied.end > applied.start) layout.text(applied);
      const inner = isSpread ? spread(node) : operands.map((each) => ({ node: each, gap: NOTHING, isTight }));
      tasks.push(...inner.reverse());
    }
  }
  if (scan(source).ignored) layout.keepEnd();
  return layout.edits();
}

function isSmall({ size }: Node): boolean {
  return size <= SMALL;
}

function spread({ command, operands }: Node): Task[] {
  const separator = operands.every(isSmall) ? SPACE_OR_LINE : NEW_LINE;
  const tasks: Task[] = operands.map((node, index) => ({
    node,
    gap: index === 0 ? SPACE : separator,
    isTight: isSmall(node),
  }));
  const last = operands[operands.length - 1];
  // A run of statements nests to the right, but reads as a column.
  if (command.form !== "sequence" || last.command !== command) return ["indent", ...tasks, "dedent", "end"];
  return ["indent", tasks[0], "dedent", "end", { node: last, gap: NEW_LINE, isTight: false }];
}
