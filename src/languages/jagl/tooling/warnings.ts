import type { Warning } from "../../../core/language.js";
import { pasteHint } from "../../../core/source.js";
import { commandFor } from "../commands/index.js";
import { unknownCommand } from "../run/interpret.js";
import { parse } from "../syntax/parse.js";
import type { Node } from "../syntax/tree.js";

/** An unknown command in an array is only data. */
export function warnings(source: string): Warning[] {
  const found: Warning[] = [];
  const visit = (node: Node, isCode: boolean): void => {
    if ("children" in node) {
      for (const child of node.children) visit(child, node.kind !== "array");
    } else if (node.kind === "command" && isCode && commandFor(node.text) === undefined) {
      const hint = pasteHint(node.text) ?? "reaching it is an error";
      found.push({
        span: { start: node.start, end: node.end },
        message: `${unknownCommand(node.text)}: ${hint}`,
      });
    }
  };
  for (const node of parse(source)) visit(node, true);
  return found;
}
