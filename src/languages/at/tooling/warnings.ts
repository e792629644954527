import type { Warning } from "../../../core/language.js";
import { pasteHint } from "../../../core/source.js";
import { whatItNeeds } from "../commands/dispatch.js";
import { parseSource } from "../syntax/parse.js";
import { scan } from "../syntax/scan.js";
import { type Node, prefixOrder } from "../syntax/tree.js";

function warningAt({ command, applied, value, start }: Node, source: string): string | undefined {
  if (command.form === "meta" && applied && !command.uses[applied.command.arity]) {
    return `${command.symbol} cannot apply ${applied.command.symbol}: ${whatItNeeds(command)}`;
  }
  const hint = command.form === "numeral" ? pasteHint(source[start]) : undefined;
  return hint && `this character is the number ${value}; ${hint}`;
}

export function warnings(source: string): Warning[] {
  const found: Warning[] = [];
  for (const node of prefixOrder(parseSource(source))) {
    const message = warningAt(node, source);
    if (message) found.push({ span: { start: node.start, end: node.end }, message });
  }
  const { ignored } = scan(source);
  if (ignored) {
    found.push({
      span: ignored,
      message: "this code is ignored: a program is one expression, and it has ended",
    });
  }
  return found;
}
