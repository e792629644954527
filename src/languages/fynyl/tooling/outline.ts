import type { OutlineNode } from "../../../core/language.js";
import { cutShort } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import { ANY_KIND, type Kinds, type StackOverload } from "../../../stack/commands/define.js";
import { possibleOverloads } from "../../../stack/commands/overloads.js";
import type { Assignable, FynylCommand } from "../commands/define.js";
import { unknownCommandMessage } from "../run/mismatch.js";
import { MAX_NESTING, parse } from "../syntax/parse.js";
import type { Lexeme } from "../syntax/scan.js";
import {
  assignedNames,
  type BlockNode,
  commandOf,
  entryOf,
  isMeta,
  type Node,
  unpairedBrackets,
} from "../syntax/tree.js";
import { BLOCK, INTEGER, STRING } from "../values/value.js";

const spanOf = ({ start, end }: Span): Span => ({ start, end });

export function outline(source: string): OutlineNode[] {
  const program = parse(source);
  return new Outliner(assignedNames(program), 0).outline(program);
}

/** Outlines one block. It follows the kinds on top of the stack, to name the overload that will run. */
class Outliner {
  private readonly names: ReadonlyMap<string, Assignable>;
  private readonly depth: number;
  private kinds: Kinds[] = [];

  constructor(names: ReadonlyMap<string, Assignable>, depth: number) {
    this.names = names;
    this.depth = depth;
  }

  outline(nodes: readonly Node[]): OutlineNode[] {
    const unpaired = unpairedBrackets(nodes);
    // The lines of the block, and those of each array that is open in it.
    const levels: OutlineNode[][] = [[]];
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const bracket = unpaired?.has(node) ? undefined : entryOf(node)?.bracket;
      if (bracket === "closesArray") levels.pop();
      const lines = levels[levels.length - 1];
      const depth = this.depth + levels.length;
      if (node.kind === "word" && bracket === "opensArray") {
        const children: OutlineNode[] = [];
        lines.push({ ...this.word(node), children });
        levels.push(depth < MAX_NESTING ? children : lines);
      } else if (
        node.kind === "word" &&
        isMeta(node) &&
        index + 1 < nodes.length &&
        !this.names.has(node.text)
      ) {
        lines.push(this.meta(node, nodes[++index], depth));
      } else {
        lines.push(...this.lines(node, "push a block", depth));
      }
    }
    return levels[0];
  }

  private lines(node: Node, blockDescription: string, depth: number): OutlineNode[] {
    switch (node.kind) {
      case "block":
        this.kinds.push(BLOCK);
        return this.block(node, blockDescription, depth);
      case "assignment": {
        const { operator, name, assigns } = node;
        this.kinds.pop();
        const span = { start: operator.start, end: name.end };
        return [
          { span, symbol: operator.text, description: `pop into the ${assigns} ${cutShort(name.text)}` },
        ];
      }
      case "unfinished":
        return [
          { span: { start: node.opener.start, end: node.end }, description: "unfinished, and so ignored" },
        ];
      default:
        if (this.names.has(node.text)) return [this.name(node)];
        if (node.kind === "space") return [];
        return [node.kind === "word" ? this.word(node) : this.literal(node)];
    }
  }

  private block({ opener, body, closer }: BlockNode, description: string, depth: number): OutlineNode[] {
    const children = new Outliner(this.names, depth).outline(body);
    const start = { span: spanOf(opener), symbol: opener.text, description: `${description}:`, children };
    return closer
      ? [start, { span: spanOf(closer), symbol: closer.text, description: "end of the block" }]
      : [start];
  }

  private meta(meta: Lexeme, argument: Node, depth: number): OutlineNode {
    const { symbol, overloads, leaves } = commandOf(meta) as FynylCommand;
    const children =
      argument.kind === "word" && argument.entry?.passesBlock
        ? [{ span: spanOf(argument), symbol: argument.text, description: "the block on top of the stack" }]
        : new Outliner(this.names, depth).lines(argument, "the block", depth);
    this.kinds = leaves === undefined ? [] : [leaves];
    return { span: spanOf(meta), symbol, description: overloads[0].phrase, children };
  }

  private name(lexeme: Lexeme): OutlineNode {
    const { text } = lexeme;
    const action = this.names.get(text) === "function" ? "call the function" : "push the variable";
    const command = commandOf(lexeme);
    const before = command ? ` (before it is assigned: ${command.name})` : "";
    this.kinds = this.names.get(text) === "function" || before ? [] : [...this.kinds.slice(-2), ANY_KIND];
    return { span: spanOf(lexeme), description: `${action} ${cutShort(text)}${before}` };
  }

  private literal(lexeme: Lexeme): OutlineNode {
    const { kind, text } = lexeme;
    const shown = {
      number: cutShort(text).replace("_", "-"),
      string: `the string ${cutShort(text)}`,
      character: text.length > 1 ? `the string "${text.slice(1)}"` : "nil",
      codePoint:
        text.length > 1 ? `${text.codePointAt(1)}, the code point of ${text.slice(1)}` : "nothing: an error",
    }[kind as Exclude<typeof kind, "space" | "word">];
    this.kinds.push(kind === "number" || kind === "codePoint" ? INTEGER : STRING);
    return { span: spanOf(lexeme), symbol: lexeme.entry?.symbol, description: `push ${shown}` };
  }

  private word(lexeme: Lexeme): OutlineNode {
    const { text: symbol } = lexeme;
    const span = spanOf(lexeme);
    const preset = lexeme.entry?.preset;
    if (preset !== undefined) {
      this.kinds.push(STRING);
      return { span, symbol, description: `push "${preset}"` };
    }
    const command = commandOf(lexeme);
    if (command === undefined) return { span, description: unknownCommandMessage(symbol) };
    const possible = possibleOverloads(command, this.kinds);
    const only = possible.length === 1 ? possible[0] : undefined;
    this.follow(only);
    if (command.leaves !== undefined) this.kinds.push(command.leaves);
    return { span, symbol, description: only?.summary ?? command.name };
  }

  private follow(overload: StackOverload | undefined): void {
    const behaviour = overload?.implementation;
    if (!overload || !behaviour || behaviour.form === "control" || behaviour.form === "stack") {
      this.kinds = [];
      return;
    }
    const taken = overload.operands.map(() => this.kinds.pop() ?? ANY_KIND).reverse();
    if (behaviour.form === "rearrange") this.kinds.push(...behaviour.order.map((index) => taken[index]));
    else if (behaviour.form === "compute") this.kinds.push(behaviour.returns ?? ANY_KIND);
  }
}
