import type { Token } from "../../../core/language.js";
import { commandFor } from "../commands/index.js";
import { NUMBER_SYMBOL } from "../commands/syntax.js";
import { scan } from "../syntax/scan.js";

const OPENERS: Record<string, string | undefined> = { ")": "(", "}": "{" };

export function highlight(source: string): Token[] {
  return scan(source).map(({ kind, start, end, text }): Token => {
    if (kind === "number") return { kind, start, end, symbol: NUMBER_SYMBOL };
    if (kind === "bracket") return { kind, start, end, symbol: OPENERS[text] ?? text };
    if (kind !== "command") return { kind: "string", start, end, symbol: text[0] };
    const command = commandFor(text);
    if (command === undefined) return { kind: "invalid", start, end };
    return { kind: command.isControl ? "control" : "command", start, end, symbol: text };
  });
}
