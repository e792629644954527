import { bySymbol } from "../../core/commands.js";
import { conflicts } from "./original.js";
import type { JaglCommand } from "./table/forms.js";
import { functions } from "./table/index.js";

const asInManual = bySymbol(functions);
const asInOriginal = bySymbol(functions, conflicts);

export function commandsFor(original: boolean): ReadonlyMap<string, JaglCommand> {
  return original ? asInOriginal : asInManual;
}
