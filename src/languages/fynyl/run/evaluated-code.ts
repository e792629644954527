import { spendCode, spendStep } from "../../../core/work.js";
import { renewBlock } from "../commands/syntax.js";
import { CodeBlock, type NamedInstruction } from "../values/value.js";
import type { Environment } from "./environment.js";

/**
 * The cached code of a string. A block equals only itself, so each evaluation must make its blocks anew. An
 * escape analysis spares those that are used up where they stand, and so keeps their compiled loops.
 */
export class EvaluatedCode {
  private readonly code: CodeBlock;
  private readonly environment: Environment;
  /** The number of declared names when no block was found to escape; one more may change that. */
  private sharedAt = -1;
  /** The same for `renewing`, which is undefined if a nested block escapes. */
  private renewingAt = -1;
  private renewing: CodeBlock | undefined = undefined;

  constructor(code: CodeBlock, environment: Environment) {
    this.code = code;
    this.environment = environment;
  }

  /** The code for one evaluation. */
  instance(): CodeBlock {
    const { size } = this.environment.bindings;
    if (this.sharedAt === size) return this.code;
    const instance = this.withNewBlocks(this.code);
    if (instance === this.code) this.sharedAt = size;
    return instance;
  }

  /**
   * The code for one evaluation that runs it just once. Outermost blocks are then pushed once at most, so shared
   * code can make each anew as it pushes it, and get hot: `"{1}"e` takes a third of the time.
   */
  forOneRun(): CodeBlock {
    const { size } = this.environment.bindings;
    if (this.renewingAt !== size) {
      this.renewingAt = size;
      this.renewing = this.renewingAsItPushes(this.instance());
    }
    return this.renewing ?? this.instance();
  }

  private renewingAsItPushes(instance: CodeBlock): CodeBlock | undefined {
    const { code } = this;
    if (instance === code) return code;
    const instructions = code.instructions.slice();
    for (let index = 0; index < instructions.length; index++) {
      const original = instructions[index];
      const { value } = instance.instructions[index];
      if (value === original.value || !(value instanceof CodeBlock)) continue;
      if (value.twinOf !== original.value) return undefined;
      if (original.width === 1) instructions[index] = { ...original, command: renewBlock };
    }
    return new CodeBlock(instructions, code.text);
  }

  /** Gives the block itself if no block inside it escapes. */
  private withNewBlocks(block: CodeBlock): CodeBlock {
    const { instructions } = block;
    let renewed: NamedInstruction[] | undefined;
    spendCode(instructions.length);
    for (let index = 0; index < instructions.length; index++) {
      const { value, width } = instructions[index];
      if (!(value instanceof CodeBlock) || width > 1) continue;
      spendStep();
      let copy = this.withNewBlocks(value);
      if (copy === value && this.isUsedUp(instructions, index)) continue;
      if (copy === value) copy = value.twin();
      renewed ??= instructions.slice();
      renewed[index] = { ...instructions[index], value: copy };
      // A meta holds the block after it too.
      if (index > 0 && instructions[index - 1].value === value)
        renewed[index - 1] = { ...instructions[index - 1], value: copy };
    }
    return renewed === undefined ? block : new CodeBlock(renewed, block.text);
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
