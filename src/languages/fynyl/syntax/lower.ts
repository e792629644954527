import type { Span } from "../../../core/span.js";
import { negate } from "../../../numbers/integer.js";
import { UNPLACED } from "../../../stack/values/block.js";
import type { FynylCommand } from "../commands/define.js";
import { unknownCommand } from "../commands/index.js";
import * as syntax from "../commands/syntax.js";
import { readInteger } from "../values/text/read-number.js";
import { CodeBlock, type NamedInstruction, type Value } from "../values/value.js";
import { type Lexeme, spendOnProgress } from "./scan.js";
import { type BlockNode, commandOf, entryOf, isMeta, type Node, unpairedBrackets } from "./tree.js";

/** The value of a literal; undefined for any other lexeme. */
export function literalValue({ kind, text }: Lexeme): Value | undefined {
  if (kind === "number") return text[0] === "_" ? negate(readInteger(text.slice(1))) : readInteger(text);
  if (kind === "string") return text.slice(1, -1).replaceAll('""', '"');
  if (kind === "character") return text.length > 1 ? text.slice(1) : null;
  return kind === "codePoint" ? text.codePointAt(1) : undefined;
}

function unpairedForm({ command }: NamedInstruction): FynylCommand {
  return command?.bracket === "opensArray" ? syntax.unclosedArray : syntax.unopenedArray;
}

/** White space, or a character that looks like it though it is scanned as a word, such as a no-break space. */
function isBlank(node: Node): boolean {
  return node.kind === "space" || (node.kind === "word" && !node.entry && node.text.trim() === "");
}

function soleCommandAmong(nodes: readonly Node[]): FynylCommand | undefined {
  let sole: Node | undefined;
  for (const node of nodes) {
    if (isBlank(node)) continue;
    if (sole !== undefined) return undefined;
    sole = node;
  }
  return sole && commandOf(sole);
}

/** Hears of each name that the code assigns. */
interface Declarer {
  declare(name: string, isFunction: boolean): void;
}

/** Turns nodes into the stack engine's instructions, one for each. */
export class Lowering {
  private readonly offset: number | undefined;
  private readonly names: Declarer;
  private instructionCount = 0;

  /** `offset` is where the parsed text starts in the source; text that was built at run time has none. */
  constructor(offset: number | undefined, names: Declarer) {
    this.offset = offset;
    this.names = names;
  }

  block(nodes: readonly Node[], text: string): CodeBlock {
    const instructions = new Array<NamedInstruction>(nodes.length);
    let isPlain = true;
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      if (node.kind === "unfinished") {
        instructions.pop();
        break;
      }
      const instruction = this.lower(node);
      const { command } = instruction;
      if (command !== undefined && (command.bracket !== undefined || command.feeds > 0)) isPlain = false;
      instructions[index] = instruction;
    }
    if (!isPlain) this.connect(instructions, nodes);
    return new CodeBlock(instructions, text, soleCommandAmong(nodes));
  }

  /** Gives metas their blocks, and round brackets that have no partner their other meaning. */
  private connect(instructions: NamedInstruction[], nodes: readonly Node[]): void {
    const unpaired = unpairedBrackets(nodes);
    for (let index = 0; index < instructions.length; index++) {
      const instruction = instructions[index];
      if (isMeta(nodes[index]))
        instructions[index] = this.meta(instruction, nodes[index + 1], instructions[index + 1]);
      else if (unpaired?.has(nodes[index]))
        instructions[index] = { ...instruction, command: unpairedForm(instruction) };
    }
  }

  private lower(node: Exclude<Node, { kind: "unfinished" }>): NamedInstruction {
    if (node.kind === "block") return this.instruction(node.opener, undefined, this.blockOf(node), undefined);
    if (node.kind === "assignment") {
      const { operator, name, assigns } = node;
      this.names.declare(name.text, assigns === "function");
      const span = { start: operator.start, end: name.end };
      return this.instruction(span, syntax.assignments[assigns], undefined, name.text);
    }
    if (node.kind === "word")
      return this.instruction(node, commandOf(node) ?? unknownCommand(node.text), undefined, node.text);
    const value = literalValue(node);
    const command = node.kind === "codePoint" && value === undefined ? syntax.missingCharacter : undefined;
    return this.instruction(node, command, value, node.text);
  }

  private blockOf({ body, text }: BlockNode): CodeBlock {
    return this.block(body, text);
  }

  /** The instruction after a meta stays in place, to run by itself if the meta's name is taken over. */
  private meta(meta: NamedInstruction, node: Node, next: NamedInstruction | undefined): NamedInstruction {
    if (next === undefined) return { ...meta, command: syntax.missingBlock };
    if (entryOf(node)?.passesBlock) return { ...meta, width: 2 };
    if (node.kind === "block") return { ...meta, value: next.value, width: 2 };
    const lexeme = node.kind === "assignment" ? node.name : (node as Lexeme);
    return { ...meta, value: this.block([lexeme], lexeme.text), width: 2 };
  }

  private instruction(
    span: Span,
    command: FynylCommand | undefined,
    value: Value | undefined,
    name: string | undefined,
  ): NamedInstruction {
    spendOnProgress(++this.instructionCount);
    const start = this.offset === undefined ? UNPLACED : this.offset + span.start;
    return { start, end: start + span.end - span.start, command, value, seen: undefined, name, width: 1 };
  }
}
