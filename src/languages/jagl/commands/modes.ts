import { bySymbol } from "../../../core/commands.js";
import type { JaglCommand } from "./define.js";
import { functions } from "./index.js";
import { conflicts } from "./original.js";

const asInManual = bySymbol(functions);
const asInOriginal = bySymbol(functions, conflicts);

export function commandsFor(original: boolean): ReadonlyMap<string, JaglCommand> {
  return original ? asInOriginal : asInManual;
}
