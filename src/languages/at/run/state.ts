import { CodeCache } from "../../../codegen/code-cache.js";
import { ProgramError } from "../../../core/errors.js";
import { ceilingError, MAX_SOURCE_LENGTH } from "../../../core/limits.js";
import type { Machine } from "../../../core/machine.js";
import { reserveItems, spendCode, spendStep } from "../../../core/work.js";
import type { AtCommand } from "../commands/define.js";
import { rejectOperands } from "../commands/dispatch.js";
import { parse } from "../syntax/parse.js";
import { Scanner } from "../syntax/scan.js";
import { manualSymbols, originalSymbols, type SymbolTable } from "../syntax/symbols.js";
import type { Node } from "../syntax/tree.js";
import { List } from "../values/list.js";
import { codePointsIfAll, codePointsOf, encode, isCharacter } from "../values/text.js";
import type { Value } from "../values/value.js";
import { FormulaInterpreter } from "./interpret-formula.js";
import { ShortCodeCache } from "./short-code-cache.js";

const LONGEST_SHORT_CODE = 100;

/** A command that waits for an operand. */
export interface Frame {
  readonly node: Node;
  /** Which operand is being evaluated; for `@`, 1 is its code. */
  stage: number;
  /** The value of a strict command's first operand. */
  first: Value;
  /** The code that an `@` runs. */
  code: Node | undefined;
  /** The values of the operands so far, kept only for a trace. */
  known: Value[] | undefined;
}

/** All that one run holds. @ has no variables, so that is what is in progress and the code that `@` has parsed. */
export class State {
  readonly machine: Machine;
  readonly symbols: SymbolTable;
  readonly frames: Frame[] = [];
  /** How many `@` are in progress. */
  depth = 0;
  private cache: CodeCache<Node> | undefined = undefined;
  private shortCache: ShortCodeCache | undefined = undefined;
  private formulas: FormulaInterpreter | undefined = undefined;

  constructor(machine: Machine) {
    this.machine = machine;
    this.symbols = machine.original ? originalSymbols : manualSymbols;
    machine.hold(this);
  }

  /** Counts a call of `@` against the limits. */
  enter(): void {
    const { meter } = this.machine;
    if (++this.depth > meter.maxDepth) meter.tooDeep();
    spendStep();
  }

  leave(): void {
    this.depth--;
  }

  /** The value of code that needs no tree, or else undefined. A literal is better parsed once and compiled. */
  runFormula(caller: Node, operand: Value): Value | undefined {
    if (caller.operands[0].value === operand) return undefined;
    this.formulas ??= new FormulaInterpreter(this.machine, this.symbols);
    return this.formulas.run(operand);
  }

  /** The tree that the `@` at `caller` runs for this operand. */
  codeFor(caller: Node, operand: Value): Node {
    const { command } = caller;
    if (!(operand instanceof List)) return rejectOperands(command, operand);
    if (operand.length > MAX_SOURCE_LENGTH) {
      throw ceilingError("memoryMb", `code holds at most ${MAX_SOURCE_LENGTH} characters`);
    }
    // Only a literal has a value before it runs, and that is the same at every call.
    if (caller.operands[0].value === operand)
      caller.code ??= this.parseString(command, codePointsOf(operand));
    const code = caller.code ?? this.parseCached(command, operand);
    spendCode(code.size);
    return code;
  }

  private parseCached(command: AtCommand, operand: List): Node {
    if (operand.length <= LONGEST_SHORT_CODE) {
      this.shortCache ??= new ShortCodeCache();
      return this.shortCache.get(codePointsOf(operand), (code) => this.parseString(command, code));
    }
    const code = codePointsIfAll(operand, isCharacter);
    // As a key, two surrogates would pass for the character that they encode.
    if (!code) return this.parseString(command, codePointsOf(operand));
    this.cache ??= new CodeCache();
    return this.cache.get(encode(code), () => this.parseString(command, code));
  }

  private parseString({ symbol }: AtCommand, code: readonly number[]): Node {
    if (code.length > LONGEST_SHORT_CODE) reserveItems(code.length);
    try {
      return parse(new Scanner(code, this.symbols));
    } catch (error) {
      if (!(error instanceof ProgramError) || error.kind !== "syntax") throw error;
      const message = `${error.message} in the code given to ${symbol}`;
      throw new ProgramError("runtime", message, error.expected, undefined, error.reason);
    }
  }
}
