import { bySymbol, type CommandDoc, command } from "../../../core/commands.js";
import type { StackCommand } from "../../../stack/commands/define.js";
import { arrays } from "./arrays.js";
import { comparisons } from "./comparison.js";
import { controlCommands } from "./control.js";
import { conversions } from "./conversion.js";
import { inputOutput } from "./input-output.js";
import { metas } from "./metas.js";
import { arithmetic } from "./numbers.js";
import { stackCommands } from "./stack.js";
import { brackets, syntaxForms } from "./syntax.js";

const runnable = [
  ...brackets,
  ...stackCommands,
  ...arithmetic,
  ...comparisons,
  ...conversions,
  ...arrays,
  ...controlCommands,
  ...metas,
  ...inputOutput,
];

export const commands: readonly CommandDoc[] = [...syntaxForms, ...runnable];

const table = bySymbol(runnable);

export function isCommand(symbol: string): boolean {
  return table.has(symbol);
}

/** An unknown command has no overloads. */
export function commandFor(symbol: string): StackCommand {
  return table.get(symbol) ?? command(symbol, "unknown", []);
}
