import type { OutlineNode } from "../../../core/language.js";
import { cutShort, visible } from "../../../core/preview.js";
import { parseSource } from "../syntax/parse.js";
import { type Node, prefixOrder } from "../syntax/tree.js";
import type { List } from "../values/list.js";
import { inferOverloads } from "./infer.js";

/** Where the table's summaries would be too general. */
function describe({ command, value, applied, start, end }: Node, source: string): string | undefined {
  if (command.form === "numeral") return `the number ${value}`;
  if (command.form === "quote") {
    if ((value as List).length === 0) return "the empty string";
    return `the string ${visible(cutShort(source.slice(start, end)))}`;
  }
  if (start === end) return `${command.impliedAs}, implied by the end of the program`;
  return command.form === "meta" && applied ? command.uses[applied.command.arity]?.phrase : undefined;
}

export function outline(source: string): OutlineNode[] {
  const nodes = [...prefixOrder(parseSource(source))];
  const overloads = inferOverloads(nodes);
  const outlineOf = (node: Node, children: OutlineNode[]): OutlineNode => {
    const { start, end, command } = node;
    // With one overload the table says the same, and knows the mode.
    const inferred = command.overloads.length > 1 ? overloads.get(node)?.summary : undefined;
    return {
      span: { start, end },
      symbol: command.symbol,
      description: describe(node, source) ?? inferred,
      children,
    };
  };
  // Read backwards, prefix code is postfix: each node finds its operands on the stack.
  const stack: OutlineNode[] = [];
  for (const node of nodes.reverse()) {
    const operands = node.operands.map(() => stack.pop() as OutlineNode);
    stack.push(outlineOf(node, node.applied ? [outlineOf(node.applied, []), ...operands] : operands));
  }
  return stack;
}
