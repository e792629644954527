import { bySymbol } from "../../../core/commands.js";
import type { AtCommand } from "../commands/define.js";
import { commands } from "../commands/index.js";
import { conflicts } from "../commands/original.js";

export function codePointOf(symbol: string): number {
  return symbol.codePointAt(0) as number;
}

/** The commands of one mode, by the characters that stand for them. */
export class SymbolTable {
  /** Stands for each operand that is missing at the end of the code. */
  readonly implied: AtCommand;
  private readonly byCodePoint: (AtCommand | undefined)[] = [];
  private readonly numerals: readonly (AtCommand & { form: "numeral" })[];

  constructor(overlay: readonly AtCommand[]) {
    const entries = [...bySymbol(commands, overlay).values()];
    this.implied = entries.find(({ impliedAs }) => impliedAs) as AtCommand;
    this.numerals = entries.filter((entry) => entry.form === "numeral");
    for (const entry of entries)
      if (entry.form !== "numeral") this.byCodePoint[codePointOf(entry.symbol)] = entry;
  }

  find(codePoint: number): AtCommand | undefined {
    const { byCodePoint } = this;
    return (codePoint < byCodePoint.length && byCodePoint[codePoint]) || this.findNumeral(codePoint);
  }

  private findNumeral(codePoint: number): AtCommand | undefined {
    for (const entry of this.numerals) {
      if (codePoint >= codePointOf(entry.symbol) && codePoint <= entry.lastCodePoint) return entry;
    }
    return undefined;
  }
}

export const manualSymbols = new SymbolTable([]);
export const originalSymbols = new SymbolTable(conflicts);
