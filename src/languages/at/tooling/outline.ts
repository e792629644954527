import type { OutlineNode } from "../../../core/language.js";
import { cutShort, QUOTED_LENGTH, visible } from "../../../core/preview.js";
import { parseSource } from "../syntax/parse.js";
import { type Node, prefixOrder } from "../syntax/tree.js";
import type { List } from "../values/list.js";
import { inferOverloads } from "./infer.js";

const LITERAL_FORMS = new Set(["constant", "numeral", "quote"]);

/** Before the operands of a branch, which has three. */
const BRANCH_LEADS = [undefined, "then ", "else "];

/** A string without ASCII is often a way to write a vector of large numbers. */
function describeString({ pattern }: List): string {
  const head = pattern.slice(0, QUOTED_LENGTH).map(Number);
  const characters = String.fromCodePoint(...head);
  const text = visible(cutShort(`"${characters}"`, QUOTED_LENGTH));
  const isNumbers = /^[^ -~]+$/.test(characters);
  return isNumbers ? `${text} = ${cutShort(`[${head.join(" ")}]`, QUOTED_LENGTH)}` : text;
}

/** Where the table's phrases would be too general. */
function describe({ command, value, applied, start, end }: Node): string | undefined {
  if (command.form === "numeral") return `${value}`;
  if (command.form === "quote") return describeString(value as List);
  if (start === end) return `implied: ${command.impliedAs}`;
  return command.form === "meta" && applied ? command.uses[applied.command.arity]?.phrase : undefined;
}

export function outline(source: string): OutlineNode[] {
  const nodes = [...prefixOrder(parseSource(source))];
  const overloads = inferOverloads(nodes);
  const outlineOf = (node: Node, children: OutlineNode[]): OutlineNode => {
    const { start, end, command } = node;
    // With one overload the table says the same, and knows the mode.
    const inferred = command.overloads.length > 1 ? overloads.get(node)?.phrase : undefined;
    return {
      span: { start, end },
      symbol: command.symbol,
      description: describe(node) ?? inferred,
      role: LITERAL_FORMS.has(command.form) ? "literal" : undefined,
      children:
        command.form === "branch"
          ? children.map((child, index) => ({ ...child, lead: BRANCH_LEADS[index] }))
          : children,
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
