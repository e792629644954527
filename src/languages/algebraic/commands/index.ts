import { controlCommands } from "./control.js";
import type { AlgebraicCommand } from "./define.js";
import { numberCommands } from "./numbers.js";
import { syntaxCommands } from "./syntax.js";

export const commands: readonly AlgebraicCommand[] = [
  ...numberCommands,
  ...controlCommands,
  ...syntaxCommands,
];

export const bySpelling: ReadonlyMap<string, AlgebraicCommand> = new Map(
  commands.flatMap((command) => command.spellings.map((spelling) => [spelling, command])),
);
