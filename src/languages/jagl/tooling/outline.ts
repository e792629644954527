import type { OutlineNode } from "../../../core/language.js";
import { cutShort, QUOTED_LENGTH, visible } from "../../../core/preview.js";
import { ABSENT, type Likely } from "../../../stack/commands/define.js";
import { describeOverloads, LikelyStack } from "../../../stack/tooling/likely-stack.js";
import type { JaglCommand } from "../commands/define.js";
import { commandsFor } from "../commands/modes.js";
import { NUMBER_SYMBOL } from "../commands/syntax.js";
import { unknownCommand } from "../run/interpret.js";
import { parse } from "../syntax/parse.js";
import type { Atom, Group, Node } from "../syntax/tree.js";
import { ARRAY, BLOCK, NUMBER } from "../values/value.js";

const LITERAL_KINDS = { number: NUMBER, string: ARRAY, array: ARRAY, block: BLOCK, shorthand: BLOCK };

export function outline(source: string, original = false): OutlineNode[] {
  return new Outliner(source, original).code(parse(source), new LikelyStack(BLOCK, ABSENT));
}

/** A literal is pushed, unless it is an item of an array. */
type Setting = "code" | "array";

class Outliner {
  private readonly source: string;
  private readonly commands: ReadonlyMap<string, JaglCommand>;

  constructor(source: string, original: boolean) {
    this.source = source;
    this.commands = commandsFor(original);
  }

  code(nodes: readonly Node[], stack: LikelyStack): OutlineNode[] {
    return nodes.flatMap((node, index) => {
      if (node.kind === "command") return this.command(node, stack);
      if (node.kind !== "block" && node.kind !== "shorthand") {
        stack.push(likelyValueOf(node));
        return this.data(node, "code");
      }
      const next = nodes.at(index + 1);
      const inside = stack.insideBlock(next?.kind === "command" ? this.commands.get(next.text) : undefined);
      const lines = this.block(node, inside, "code");
      stack.push({ kinds: BLOCK, items: inside.pop().kinds });
      return lines;
    });
  }

  private command({ start, end, text }: Atom, stack: LikelyStack): OutlineNode {
    const span = { start, end };
    const command = this.commands.get(text);
    if (!command) return { span, description: unknownCommand(text) };
    const possible = stack.overloadsOf(command);
    stack.follow(command, possible);
    return { span, symbol: text, description: describeOverloads(command, possible) };
  }

  private block(node: Group, inside: LikelyStack, setting: Setting): OutlineNode[] {
    const lines = this.code(node.children, inside);
    if (node.kind === "shorthand") return [{ ...lines[0], lead: "block: " }];
    return bracketed(node, "block:", setting, lines);
  }

  private data(node: Node, setting: Setting): OutlineNode[] {
    const span = { start: node.start, end: node.end };
    const verb = setting === "code" ? "push " : "";
    const literal = (symbol: string | undefined, text: string): OutlineNode[] => [
      { span, symbol, role: roleIn(setting), description: verb + visible(cutShort(text, QUOTED_LENGTH)) },
    ];
    switch (node.kind) {
      case "number":
        return literal(NUMBER_SYMBOL, inDecimal(node.text));
      case "string":
        return literal(node.text[0], node.text);
      case "command":
        return literal(undefined, `${node.text}, not run`);
      case "array": {
        const items = node.children.flatMap((child) => this.data(child, "array"));
        // The code in a block needs lines of its own; plain data does not.
        if (items.some(({ children, lead }) => children || lead))
          return bracketed(node, "array:", setting, items);
        const head = this.source.slice(node.start, Math.min(node.end, node.start + QUOTED_LENGTH + 1));
        return literal("(", head.replace(/\s/g, " "));
      }
      default:
        return this.block(node, new LikelyStack(BLOCK), setting);
    }
  }
}

function roleIn(setting: Setting): OutlineNode["role"] {
  return setting === "code" ? "literal" : "heading";
}

function likelyValueOf(node: Exclude<Node, { kind: "command" }>): Likely {
  const kindOf = ({ kind }: Node): number => (kind === "command" ? 0 : LITERAL_KINDS[kind]);
  if (node.kind !== "array")
    return { kinds: kindOf(node), items: node.kind === "string" ? NUMBER : undefined };
  return { kinds: ARRAY, items: node.children.reduce((all, item) => all | kindOf(item), 0) || undefined };
}

function bracketed(
  { kind, start, end }: Group,
  description: string,
  setting: Setting,
  children: OutlineNode[],
): OutlineNode[] {
  const symbol = kind === "array" ? "(" : "{";
  return [
    { span: { start, end: start + 1 }, symbol, description, role: roleIn(setting), children },
    { span: { start: end - 1, end }, description: `end of the ${kind}`, role: "closer" },
  ];
}

function inDecimal(text: string): string {
  const base = text.endsWith("x") ? 16 : text.endsWith("o") ? 8 : 10;
  const value = Number.parseInt(text, base);
  return base !== 10 && Number.isSafeInteger(value) ? `${value}` : text;
}
