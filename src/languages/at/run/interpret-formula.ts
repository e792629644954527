import { isWhiteSpace } from "../../../core/ascii.js";
import type { Machine } from "../../../core/machine.js";
import { spendCode } from "../../../core/work.js";
import { apply } from "../commands/dispatch.js";
import { codePointOf, type SymbolTable } from "../syntax/symbols.js";
import { List } from "../values/list.js";
import type { Value } from "../values/value.js";

/** In characters, which bounds the native stack that a formula takes. */
const LONGEST_FORMULA = 100;

/**
 * Runs formulas: code of only numbers and strict commands, which is what `@` is mostly given to calculate. Every
 * command runs once, in order, so no tree is needed, and a new formula takes two thirds of the time.
 */
export class FormulaInterpreter {
  private readonly machine: Machine;
  private readonly symbols: SymbolTable;
  private code: readonly number[] = [];
  private index = 0;

  constructor(machine: Machine, symbols: SymbolTable) {
    this.machine = machine;
    this.symbols = symbols;
  }

  /** Declines, before it runs anything, all but one whole formula. */
  run(text: Value): Value | undefined {
    if (!(text instanceof List) || text.length > LONGEST_FORMULA) return undefined;
    const { pattern } = text;
    if (text.denominator !== 1 || text.slope !== 0 || pattern.length !== text.length) return undefined;
    let missingOperands = 1;
    for (let index = 0; index < pattern.length; index++) {
      const item = pattern[index];
      if (typeof item !== "number" || item < 0) return undefined;
      if (isWhiteSpace(item)) continue;
      const command = this.symbols.find(item);
      if (!command || missingOperands === 0) return undefined;
      if (command.form !== "constant" && command.form !== "strict" && command.form !== "numeral")
        return undefined;
      missingOperands += command.arity - 1;
    }
    if (missingOperands > 0) return undefined;
    spendCode(pattern.length);
    this.code = pattern as readonly number[];
    this.index = 0;
    return this.nextValue();
  }

  private nextValue(): Value {
    const codePoint = this.code[this.index++];
    const command = this.symbols.find(codePoint);
    if (!command) return this.nextValue();
    if (command.form === "constant") return command.value;
    if (command.form === "numeral") return codePoint - codePointOf(command.symbol);
    const x = command.arity > 0 ? this.nextValue() : null;
    const y = command.arity > 1 ? this.nextValue() : null;
    return apply(command, x, y, this.machine);
  }
}
