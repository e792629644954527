import { controlCommands } from "./control.js";
import type { AtCommand } from "./define.js";
import { inputOutputCommands } from "./input-output.js";
import { metaCommands } from "./metas.js";
import { numberCommands } from "./numbers.js";
import { syntaxCommands } from "./syntax.js";

/** In the order of the reference page. */
export const commands: readonly AtCommand[] = [
  ...syntaxCommands,
  ...numberCommands,
  ...metaCommands,
  ...controlCommands,
  ...inputOutputCommands,
];
