import { bySymbol } from "../../../core/commands.js";
import type { Token, TokenKind } from "../../../core/language.js";
import { isWhiteSpace } from "../../../core/white-space.js";
import type { Instruction } from "../commands/define.js";
import { instructions, numberLiteral, stringLiteral } from "../commands/index.js";
import { conflicts } from "../commands/original.js";
import { CLOSE_BRACE, OPEN_BRACE } from "../values/ascii.js";
import { decode } from "../values/text.js";

/** The character that stands for 0; those after it, up to U+FFFF, count on from there. */
export const FIRST_NUMBER = 0x1000;

export type InstructionSet = ReadonlyMap<number, Instruction>;

function instructionSet(overlay: readonly Instruction[]): InstructionSet {
  return new Map(
    Array.from(bySymbol(instructions, overlay), ([symbol, entry]) => [symbol.charCodeAt(0), entry]),
  );
}

export const manualSet = instructionSet([]);
export const originalSet = instructionSet(conflicts);

/** Steps through code a token at a time. It reads code points, because that is what `@` is given. */
export class Scanner {
  /** The span of the token, in UTF-16 units. */
  start: number;
  end: number;
  /** The token's first character. */
  codePoint = 0;
  /** Undefined if the character means nothing. */
  instruction: Instruction | undefined;
  /** The contents of the last string, and whether the end of the code cut it off. */
  text: number[] | undefined;
  isInString = false;

  private readonly code: readonly number[];
  private readonly set: InstructionSet;
  private index = 0;

  constructor(code: readonly number[], set: InstructionSet, offset = 0) {
    this.code = code;
    this.set = set;
    this.start = offset;
    this.end = offset;
  }

  /** Moves to the next token, if there is one; if not, the span is the empty one after the last. */
  advance(): boolean {
    const { code } = this;
    let { index } = this;
    while (index < code.length && isWhiteSpace(code[index])) index++;
    const found = index < code.length;
    if (found) this.end += index - this.index;
    this.start = this.end;
    this.index = index;
    if (!found) return false;
    const codePoint = this.take();
    this.codePoint = codePoint;
    this.instruction =
      codePoint >= FIRST_NUMBER && codePoint <= 0xffff ? numberLiteral : this.set.get(codePoint);
    if (codePoint === OPEN_BRACE) this.takeString();
    return true;
  }

  private take(): number {
    const codePoint = this.code[this.index++];
    this.end += codePoint > 0xffff ? 2 : 1;
    return codePoint;
  }

  private takeString(): void {
    const first = this.index;
    let depth = 1;
    while (depth > 0 && this.index < this.code.length) {
      const codePoint = this.take();
      if (codePoint === OPEN_BRACE) depth++;
      else if (codePoint === CLOSE_BRACE) depth--;
    }
    this.isInString = depth > 0;
    this.text = this.code.slice(first, this.isInString ? this.index : this.index - 1);
  }
}

function kindOf(instruction: Instruction): TokenKind {
  if (instruction === stringLiteral) return "string";
  if (instruction === numberLiteral || typeof instruction.constant === "number") return "number";
  return instruction.form === "strict" || instruction.form === "literal" || instruction.form === "newline"
    ? "command"
    : "control";
}

/** The tokens of the program's one expression; all that follows it is one comment. */
function scan(source: string): { tokens: Token[]; isInString: boolean } {
  const scanner = new Scanner(decode(source), manualSet);
  const tokens: Token[] = [];
  let missingOperands = 1;
  let followsEach = false;
  while (missingOperands > 0 && scanner.advance()) {
    const { start, end, instruction } = scanner;
    if (!instruction) {
      tokens.push({ start, end, kind: "invalid" });
      continue;
    }
    tokens.push({ start, end, kind: kindOf(instruction), symbol: instruction.symbol });
    if (!followsEach) missingOperands += instruction.arity - 1;
    followsEach = !followsEach && instruction.form === "each";
  }
  const { isInString } = scanner;
  if (scanner.advance()) {
    let end = source.length;
    while (isWhiteSpace(source.charCodeAt(end - 1))) end--;
    tokens.push({ start: scanner.start, end, kind: "comment" });
  }
  return { tokens, isInString };
}

export function tokenize(source: string): Token[] {
  return scan(source).tokens;
}

export function isUnfinished(source: string): boolean {
  return scan(source).isInString;
}
