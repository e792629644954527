// What an editor shows before anything runs: highlighting and warnings.

import type { Token, Warning } from "../../../core/language.js";
import { pasteHint } from "../../../core/source.js";
import { commandsFor } from "../commands/modes.js";
import { NUMBER_SYMBOL } from "../commands/syntax.js";
import { unknownCommand } from "../run/interpret.js";
import { type Node, parse } from "../syntax/parse.js";
import { scan } from "../syntax/scan.js";

/** These mostly steer the program. */
const CONTROL_FUNCTIONS = "fFuwoz~h";
const OPENERS: Record<string, string | undefined> = { ")": "(", "}": "{" };

const isKnown = (symbol: string): boolean => commandsFor(false).has(symbol);

export function tokenize(source: string): Token[] {
  return scan(source).map(({ kind, start, end, text }): Token => {
    if (kind === "number") return { kind, start, end, symbol: NUMBER_SYMBOL };
    if (kind === "bracket") return { kind, start, end, symbol: OPENERS[text] ?? text };
    if (kind !== "function") return { kind: "string", start, end, symbol: text[0] };
    if (!isKnown(text)) return { kind: "invalid", start, end };
    return { kind: CONTROL_FUNCTIONS.includes(text) ? "control" : "command", start, end, symbol: text };
  });
}

/** An unknown function in an array is only data. */
export function warnings(source: string): Warning[] {
  const found: Warning[] = [];
  const visit = (node: Node, isCode: boolean): void => {
    if ("children" in node) {
      for (const child of node.children) visit(child, node.kind !== "array");
    } else if (node.kind === "function" && isCode && !isKnown(node.text)) {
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
