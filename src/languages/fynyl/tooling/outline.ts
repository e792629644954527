import type { OutlineNode } from "../../../core/language.js";
import { cutShort, QUOTED_LENGTH } from "../../../core/preview.js";
import type { Span } from "../../../core/span.js";
import type { Likely } from "../../../stack/commands/define.js";
import { ANYTHING, describeOverloads, LikelyStack } from "../../../stack/tooling/likely-stack.js";
import type { Assignable, FynylCommand } from "../commands/define.js";
import { unclosedArray } from "../commands/syntax.js";
import { unknownCommandMessage } from "../run/mismatch.js";
import { MAX_NESTING, parse } from "../syntax/parse.js";
import type { Lexeme } from "../syntax/scan.js";
import {
  type Assignment,
  assignedNames,
  type BlockNode,
  commandOf,
  entryOf,
  isMeta,
  type Node,
  unpairedBrackets,
} from "../syntax/tree.js";
import { ARRAY, BLOCK, INTEGER, NIL, STRING } from "../values/value.js";

const RARE_KINDS = BLOCK | NIL;

const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** The names of a whole program. */
interface Names {
  readonly all: ReadonlyMap<string, Assignable>;
  /** What was last assigned to each, in the order of the text. */
  readonly assigned: Map<string, { readonly assigns: Assignable; readonly value: Likely }>;
}

export function outline(source: string): OutlineNode[] {
  const program = parse(source);
  const names = { all: assignedNames(program), assigned: new Map() };
  return new Outliner(names, new LikelyStack(RARE_KINDS, NIL), 0, false).outline(program);
}

/** Outlines one block. */
class Outliner {
  private readonly names: Names;
  private stack: LikelyStack;
  private readonly depth: number;
  /** Whether the block may run after the assignments that follow it. */
  private readonly isDeferred: boolean;

  constructor(names: Names, stack: LikelyStack, depth: number, isDeferred: boolean) {
    this.names = names;
    this.stack = stack;
    this.depth = depth;
    this.isDeferred = isDeferred;
  }

  outline(nodes: readonly Node[]): OutlineNode[] {
    const unpaired = unpairedBrackets(nodes);
    const all: OutlineNode[] = [];
    let lines = all;
    const openArrays: { readonly lines: OutlineNode[]; readonly stack: LikelyStack }[] = [];
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index];
      const isCommand = node.kind === "word" && !this.isName(node.text);
      const bracket = isCommand && !unpaired?.has(node) ? node.entry?.bracket : undefined;
      const depth = this.depth + openArrays.length + 1;
      const outer = bracket === "closesArray" ? openArrays.pop() : undefined;
      if (isCommand && outer) {
        outer.stack.push({ kinds: ARRAY, items: this.stack.kindsOfAll() });
        outer.lines.push(this.word(node));
        ({ lines, stack: this.stack } = outer);
      } else if (isCommand && bracket === "opensArray") {
        const children: OutlineNode[] = [];
        openArrays.push({ lines, stack: this.stack });
        this.stack = this.stack.insideBlock();
        lines.push({ ...this.word(node), children });
        if (depth < MAX_NESTING) lines = children;
      } else if (isCommand && node.entry?.bracket === "opensArray") {
        lines.push({ ...this.word(node), description: unclosedArray.overloads[0].phrase });
      } else if (isCommand && isMeta(node) && index + 1 < nodes.length) {
        lines.push(this.meta(node, nodes[++index], depth));
      } else {
        lines.push(...this.lines(node, depth));
      }
    }
    return all;
  }

  private isName(text: string): boolean {
    return (this.isDeferred ? this.names.all : this.names.assigned).has(text);
  }

  private lines(node: Node, depth: number): OutlineNode[] {
    switch (node.kind) {
      case "block": {
        const children = new Outliner(this.names, this.stack.insideBlock(), depth, true).outline(node.body);
        this.stack.push({ kinds: BLOCK });
        return bracketed(node, "literal", children);
      }
      case "assignment":
        return [this.assignment(node)];
      case "unfinished": {
        const span = { start: node.opener.start, end: node.end };
        return [{ span, description: "unfinished, and so ignored", role: "heading" }];
      }
      default:
        if (this.isName(node.text)) return [this.name(node)];
        if (node.kind === "space") return [];
        return [node.kind === "word" ? this.word(node) : this.literal(node)];
    }
  }

  private meta(meta: Lexeme, argument: Node, depth: number): OutlineNode {
    const command = commandOf(meta) as FynylCommand;
    const inner = new Outliner(this.names, this.stack.insideBlock(command), depth, this.isDeferred);
    let children: OutlineNode[];
    if (argument.kind === "word" && entryOf(argument)?.passesBlock) {
      children = [
        { span: spanOf(argument), symbol: argument.text, description: "the block on top", role: "heading" },
      ];
    } else {
      // Of an assignment, a meta takes only the name.
      children =
        argument.kind === "block"
          ? bracketed(argument, "part", inner.outline(argument.body))
          : inner.lines(argument.kind === "assignment" ? argument.name : argument, depth);
      this.stack.push({ kinds: BLOCK, items: inner.stack.pop().kinds });
    }
    this.stack.follow(command, this.stack.overloadsOf(command));
    return { span: spanOf(meta), symbol: command.symbol, description: command.overloads[0].phrase, children };
  }

  private assignment({ operator, name, assigns }: Assignment): OutlineNode {
    this.names.assigned.set(name.text, { assigns, value: this.stack.pop() });
    const description = `${operator.entry?.overloads[0].phrase} ${cutShort(name.text, QUOTED_LENGTH)}`;
    return { span: { start: operator.start, end: name.end }, symbol: operator.text, description };
  }

  private name(lexeme: Lexeme): OutlineNode {
    const { text } = lexeme;
    const { assigns, value } = this.names.assigned.get(text) ?? {
      assigns: this.names.all.get(text),
      value: ANYTHING,
    };
    if (assigns === "function") this.stack.forget();
    else this.stack.push(value);
    const verb = assigns === "function" ? "call" : "push";
    return { span: spanOf(lexeme), description: `${verb} ${cutShort(text, QUOTED_LENGTH)}` };
  }

  private literal(lexeme: Lexeme): OutlineNode {
    const { kind, text } = lexeme;
    const shown = {
      number: cutShort(text, QUOTED_LENGTH).replace("_", "-"),
      string: cutShort(text, QUOTED_LENGTH),
      character: text.length > 1 ? `"${text.slice(1)}"` : "nil",
      codePoint: text.length > 1 ? `${text.codePointAt(1)}` : "nothing: an error",
    }[kind as Exclude<typeof kind, "space" | "word">];
    this.stack.push({ kinds: kind === "number" || kind === "codePoint" ? INTEGER : STRING });
    return {
      span: spanOf(lexeme),
      symbol: lexeme.entry?.symbol,
      description: `push ${shown}`,
      role: "literal",
    };
  }

  private word(lexeme: Lexeme): OutlineNode {
    const { text: symbol, entry } = lexeme;
    const span = spanOf(lexeme);
    if (entry?.preset !== undefined) {
      this.stack.push({ kinds: STRING });
      return { span, symbol, description: `push ${entry.overloads[0].phrase}`, role: "literal" };
    }
    const command = commandOf(lexeme);
    if (command === undefined) return { span, description: unknownCommandMessage(symbol) };
    const possible = this.stack.overloadsOf(command);
    this.stack.follow(command, possible);
    return { span, symbol, description: describeOverloads(command, possible) };
  }
}

function bracketed(
  { opener, closer }: BlockNode,
  role: "literal" | "part",
  children: OutlineNode[],
): OutlineNode[] {
  const start = { span: spanOf(opener), symbol: opener.text, description: "block:", role, children };
  if (!closer) return [start];
  return [
    start,
    { span: spanOf(closer), symbol: closer.text, description: "end of the block", role: "closer" },
  ];
}
