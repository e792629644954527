import { isWhiteSpace } from "../../../core/ascii.js";
import type { Span } from "../../../core/span.js";
import type { AtCommand } from "../commands/define.js";
import { decode } from "../values/text.js";
import { codePointOf, manualSymbols, type SymbolTable } from "./symbols.js";

/** One character, or a whole string. The span is in UTF-16 units. */
export interface Lexeme extends Span {
  /** Undefined if the character means nothing. */
  readonly command: AtCommand | undefined;
}

/** Steps through code, and is itself the current lexeme. It reads code points, because that is what `@` is given. */
export class Scanner implements Lexeme {
  start: number;
  end: number;
  command: AtCommand | undefined;
  /** The lexeme's first character. */
  codePoint = 0;
  /** The contents of the last string, and whether the end of the code cut it off. */
  text: number[] | undefined;
  isInString = false;
  readonly symbols: SymbolTable;

  private readonly code: readonly number[];
  private index = 0;

  constructor(code: readonly number[], symbols: SymbolTable, offset = 0) {
    this.code = code;
    this.symbols = symbols;
    this.start = offset;
    this.end = offset;
  }

  /** Moves to the next lexeme, if there is one; if not, the span is the empty one after the last. */
  advance(): boolean {
    const { code } = this;
    let { index } = this;
    while (index < code.length && isWhiteSpace(code[index])) index++;
    const found = index < code.length;
    if (found) this.end += index - this.index;
    this.start = this.end;
    this.index = index;
    if (!found) return false;
    this.codePoint = this.take();
    this.command = this.symbols.find(this.codePoint);
    if (this.command?.form === "quote") this.takeString(this.codePoint, codePointOf(this.command.closer));
    return true;
  }

  private take(): number {
    const codePoint = this.code[this.index++];
    this.end += codePoint > 0xffff ? 2 : 1;
    return codePoint;
  }

  private takeString(opener: number, closer: number): void {
    const first = this.index;
    let depth = 1;
    while (depth > 0 && this.index < this.code.length) {
      const codePoint = this.take();
      if (codePoint === closer) depth--;
      else if (codePoint === opener) depth++;
    }
    this.isInString = depth > 0;
    this.text = this.code.slice(first, this.isInString ? this.index : this.index - 1);
  }
}

interface ScannedProgram {
  /** Those of the program's one expression. */
  readonly lexemes: readonly Lexeme[];
  /** How many operands the end of the code leaves implied. */
  readonly missingOperands: number;
  /** Whether the expression ends inside a string. */
  readonly isInString: boolean;
  /** What follows the expression, without the white space around it. */
  readonly ignored: Span | undefined;
}

/** Finds the end of the expression by counting operands, so that it also reads code that does not parse. */
export function scan(source: string): ScannedProgram {
  const scanner = new Scanner(decode(source), manualSymbols);
  const lexemes: Lexeme[] = [];
  let missingOperands = 1;
  let isApplied = false;
  while (missingOperands > 0 && scanner.advance()) {
    const { start, end, command } = scanner;
    lexemes.push({ start, end, command });
    if (!command) continue;
    if (!isApplied) missingOperands += command.arity - 1;
    isApplied = !isApplied && command.form === "meta";
  }
  const { isInString } = scanner;
  if (!scanner.advance()) return { lexemes, missingOperands, isInString, ignored: undefined };
  let end = source.length;
  while (isWhiteSpace(source.charCodeAt(end - 1))) end--;
  return { lexemes, missingOperands, isInString, ignored: { start: scanner.start, end } };
}
