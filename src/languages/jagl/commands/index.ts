import { bySymbol } from "../../../core/commands.js";
import { arrayCommands } from "./arrays.js";
import { controlCommands } from "./control.js";
import type { JaglCommand } from "./define.js";
import { inputOutputCommands } from "./input-output.js";
import { numberCommands } from "./numbers.js";
import { stackCommands } from "./stack.js";
import { textCommands } from "./text.js";

export const commands: readonly JaglCommand[] = [
  ...numberCommands,
  ...arrayCommands,
  ...controlCommands,
  ...stackCommands,
  ...inputOutputCommands,
  ...textCommands,
];

const table = bySymbol(commands);

/** The manual's entry. Its traits hold in both modes, so parsing and highlighting need no other. */
export function commandFor(symbol: string): JaglCommand | undefined {
  return table.get(symbol);
}
