import { bySymbol } from "../../../core/commands.js";
import type { JaglCommand } from "./define.js";
import { commands } from "./index.js";
import { conflicts } from "./original.js";

const asInManual = bySymbol(commands);
const asInOriginal = bySymbol(commands, conflicts);

export function commandsFor(original: boolean): ReadonlyMap<string, JaglCommand> {
  return original ? asInOriginal : asInManual;
}
