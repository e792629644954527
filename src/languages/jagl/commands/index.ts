import { arrayCommands } from "./arrays.js";
import { controlCommands } from "./control.js";
import type { JaglCommand } from "./define.js";
import { numberCommands } from "./numbers.js";
import { stackCommands } from "./stack.js";
import { textCommands } from "./text.js";

export const functions: readonly JaglCommand[] = [
  ...numberCommands,
  ...arrayCommands,
  ...controlCommands,
  ...stackCommands,
  ...textCommands,
];
