import type { Infix } from "../../commands/define.js";
import { bySpelling } from "../../commands/index.js";

export function infixOf(symbol: string): Infix {
  return bySpelling.get(symbol) as Infix;
}
