import type { Span } from "../../../core/span.js";
import { parseInteger } from "../../../numbers/integer.js";
import { ANY_KIND, type StackCommand } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import { UNPLACED } from "../../../stack/values/block.js";
import { commandFor } from "../commands/index.js";
import * as syntax from "../commands/syntax.js";
import { type Binding, isBound } from "../run/environment.js";
import { BLOCK, CodeBlock, type NamedInstruction, type Value } from "../values/value.js";
import { type BlockNode, isMeta, isWord, type Node, unpairedBrackets } from "./parse.js";
import { type Lexeme, spendOnProgress } from "./scan.js";

/** The value of a literal; undefined for any other lexeme. */
export function literalValue({ kind, text }: Lexeme): Value | undefined {
  if (kind === "number") return parseInteger(text.startsWith("_") ? `-${text.slice(1)}` : text);
  if (kind === "string") return text.slice(1, -1).replaceAll('""', '"');
  if (kind === "character") return text.length > 1 ? text.slice(1) : null;
  return kind === "codePoint" ? text.codePointAt(1) : undefined;
}

/** Turns syntax into instructions for the stack state. */
export class Lowering {
  private readonly offset: number | undefined;
  private readonly declare: (name: string, isFunction: boolean) => void;
  private instructionCount = 0;

  /** `offset` is where the parsed text starts in the source; text that was built at run time has none. */
  constructor(offset: number | undefined, declare: (name: string, isFunction: boolean) => void) {
    this.offset = offset;
    this.declare = declare;
  }

  block(nodes: readonly Node[], text: string): CodeBlock {
    const unpaired = unpairedBrackets(nodes);
    const instructions: NamedInstruction[] = [];
    for (const node of nodes) {
      if (node.kind !== "unfinished") instructions.push(this.lower(node, unpaired?.has(node) ?? false));
    }
    for (let index = 0; index < instructions.length; index++) {
      if (isMeta(nodes[index]))
        instructions[index] = this.meta(instructions[index], nodes[index + 1], instructions[index + 1]);
    }
    return new CodeBlock(instructions, text);
  }

  private lower(node: Exclude<Node, { kind: "unfinished" }>, isUnpaired: boolean): NamedInstruction {
    if (node.kind === "block") return this.instruction(node.opener, undefined, this.blockOf(node), undefined);
    if (node.kind === "assignment") {
      const { operator, name } = node;
      const isFunction = operator.text === ".&";
      this.declare(name.text, isFunction);
      const span = { start: operator.start, end: name.end };
      return this.instruction(span, isFunction ? syntax.define : syntax.assign, undefined, name.text);
    }
    if (node.kind === "word") {
      const command = isUnpaired
        ? node.text === "("
          ? syntax.unclosedArray
          : syntax.unopenedArray
        : commandFor(node.text);
      return this.instruction(node, command, undefined, node.text);
    }
    const command = node.text === "`" ? syntax.missingCharacter : undefined;
    return this.instruction(node, command, literalValue(node), node.text);
  }

  private blockOf({ body, text }: BlockNode): CodeBlock {
    return this.block(body, text);
  }

  /** The instruction after a meta stays in place, to run by itself if the meta's name is taken over. */
  private meta(meta: NamedInstruction, node: Node, next: NamedInstruction | undefined): NamedInstruction {
    if (next === undefined) return { ...meta, command: syntax.missingBlock };
    if (isWord(node, "~")) return { ...meta, width: 2 };
    if (node.kind === "block") return { ...meta, value: next.value, width: 2 };
    const lexeme = node.kind === "assignment" ? node.name : (node as Lexeme);
    return { ...meta, value: this.block([lexeme], lexeme.text), width: 2 };
  }

  private instruction(
    span: Span,
    command: StackCommand | undefined,
    value: Value | undefined,
    name: string | undefined,
  ): NamedInstruction {
    spendOnProgress(++this.instructionCount);
    const start = this.offset === undefined ? UNPLACED : this.offset + span.start;
    return { start, end: start + span.end - span.start, command, value, seen: undefined, name, width: 1 };
  }
}

export function emitAssignment(compiler: Compiler, binding: Binding, isFunction: boolean): void {
  compiler.scope(() => {
    const value = compiler.pop();
    const parts = isFunction ? `undefined, ${value}` : `${value}, undefined`;
    compiler.line(compiler.stack.setUp);
    compiler.line(`state.names.assign(${compiler.constant(binding)}, ${parts});`);
  });
}

/**
 * Emits a token that some code assigns, for what it is now or is likely to become, behind a test of that.
 * Gives false if the token's own meaning is still to be emitted.
 */
export function emitBinding(
  compiler: Compiler,
  binding: Binding,
  { width }: NamedInstruction,
  isExpected: boolean,
): boolean {
  const name = compiler.constant(binding);
  if (!isBound(binding) && (width > 1 || !isExpected)) {
    compiler.leaveIf(`${name}.value !== undefined || ${name}.code !== undefined`);
    return false;
  }
  const { value, code } = binding;
  if (value !== undefined || (code === undefined && !binding.isFunction)) {
    compiler.leaveIf(`${name}.value === undefined`);
    compiler.push(`${name}.value`);
    return true;
  }
  const known = code instanceof CodeBlock ? compiler.constant(code) : undefined;
  compiler.leaveIf(known ? `${name}.code !== ${known}` : `${name}.code === undefined`);
  compiler.line(compiler.mark());
  compiler.run(
    known ? { code: known, kinds: BLOCK, constant: code } : { code: `${name}.code`, kinds: ANY_KIND },
  );
  return true;
}
