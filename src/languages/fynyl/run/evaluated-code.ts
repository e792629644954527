import { spendCode, spendStep } from "../../../core/work.js";
import { renewBlock } from "../commands/syntax.js";
import { CodeBlock, type NamedInstruction } from "../values/value.js";
import type { Environment } from "./environment.js";

/** A block that escapes, or that holds one which does. */
interface Escape {
  /** Of the instruction that pushes it. */
  readonly index: number;
  readonly inner: readonly Escape[];
}

function withValue(instruction: NamedInstruction, value: CodeBlock): NamedInstruction {
  const { start, end, command, seen, name, width } = instruction;
  return { start, end, command, value, seen, name, width };
}

function withNewBlocks(block: CodeBlock, escapes: readonly Escape[]): CodeBlock {
  const { instructions } = block;
  spendCode(instructions.length);
  const renewed = instructions.slice();
  for (const { index, inner } of escapes) {
    spendStep();
    const value = instructions[index].value as CodeBlock;
    const copy = inner.length === 0 ? value.twin() : withNewBlocks(value, inner);
    renewed[index] = withValue(instructions[index], copy);
    // A meta holds the block after it too.
    if (index > 0 && instructions[index - 1].value === value)
      renewed[index - 1] = withValue(instructions[index - 1], copy);
  }
  return new CodeBlock(renewed, block.text);
}

/**
 * The cached code of a string. A block equals only itself, so each evaluation must make its blocks anew. An
 * escape analysis spares those that are used up where they stand, and so keeps their compiled loops.
 */
export class EvaluatedCode {
  private readonly code: CodeBlock;
  private readonly environment: Environment;
  /** The number of declared names at the last analysis; one more may change its result. */
  private analysedAt = -1;
  private escapes: readonly Escape[] = [];
  /** Undefined if a nested block escapes. */
  private renewing: CodeBlock | undefined = undefined;

  constructor(code: CodeBlock, environment: Environment) {
    this.code = code;
    this.environment = environment;
  }

  /** The code for one evaluation. */
  instance(): CodeBlock {
    if (this.analysedAt !== this.environment.bindings.size) this.analyse();
    return this.escapes.length === 0 ? this.code : withNewBlocks(this.code, this.escapes);
  }

  /**
   * The code for one evaluation that runs it just once. Outermost blocks are then pushed once at most, so shared
   * code can make each anew as it pushes it, and get hot: `"{1}"e` takes a third of the time.
   */
  forOneRun(): CodeBlock {
    if (this.analysedAt !== this.environment.bindings.size) this.analyse();
    return this.renewing ?? this.instance();
  }

  private analyse(): void {
    this.escapes = this.escapesOf(this.code);
    this.renewing = this.renewingAsItPushes();
    this.analysedAt = this.environment.bindings.size;
  }

  private renewingAsItPushes(): CodeBlock | undefined {
    const { code, escapes } = this;
    if (escapes.length === 0) return code;
    const instructions = code.instructions.slice();
    for (const { index, inner } of escapes) {
      if (inner.length > 0) return undefined;
      instructions[index] = { ...instructions[index], command: renewBlock };
    }
    return new CodeBlock(instructions, code.text);
  }

  private escapesOf({ instructions }: CodeBlock): Escape[] {
    const escapes: Escape[] = [];
    spendCode(instructions.length);
    for (let index = 0; index < instructions.length; index++) {
      const { value, width } = instructions[index];
      if (!(value instanceof CodeBlock) || width > 1) continue;
      spendStep();
      const inner = this.escapesOf(value);
      if (inner.length > 0 || !this.isUsedUp(instructions, index)) escapes.push({ index, inner });
    }
    return escapes;
  }

  /** Knows the forms `m{…}`, `{…}.&f`, `{…}!` and its like, `{…}9*` and `{…}{…}W`. */
  private isUsedUp(instructions: readonly NamedInstruction[], index: number): boolean {
    const isMetaAt = (at: number): boolean => at >= 0 && instructions[at].width > 1;
    if (isMetaAt(index - 1) && !isMetaAt(index - 2) && this.keepsMeaning(instructions[index - 1]))
      return true;
    const at = this.afterWhiteSpace(instructions, index + 1);
    const next = instructions.at(at);
    if (next?.command?.assigns === "function") return true;
    if (next === undefined || !this.keepsMeaning(next)) return false;
    if (next.command !== undefined) return next.command.usesUpBlocks > 0;
    const last = instructions.at(this.afterWhiteSpace(instructions, at + 1));
    return last?.command?.usesUpBlocks === 2 && this.keepsMeaning(last);
  }

  private afterWhiteSpace(instructions: readonly NamedInstruction[], index: number): number {
    const next = instructions.at(index);
    const isSpace = next !== undefined && next.command === undefined && next.value === undefined;
    return isSpace && this.keepsMeaning(next) ? index + 1 : index;
  }

  private keepsMeaning({ name }: NamedInstruction): boolean {
    return this.environment.find(name) === undefined;
  }
}
