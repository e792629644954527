import type { OutlineNode, Warning } from "../../../core/language.js";
import { cutShort, visible } from "../../../core/preview.js";
import { pasteHint } from "../../../core/source.js";
import { canFollowEach, WHAT_EACH_TAKES } from "../commands/each.js";
import { numberLiteral, stringLiteral } from "../commands/index.js";
import { type Node, parse } from "../syntax/parse.js";
import { manualSet, Scanner, tokenize } from "../syntax/scan.js";
import type { Vector } from "../values/list.js";
import { decode } from "../values/text.js";
import { inferOverloads } from "./infer.js";

/** The nodes of a program in the order of the source, without the instructions that follow `#`. */
function nodesOf(source: string): Node[] {
  const nodes: Node[] = [];
  const waiting = [parse(new Scanner(decode(source), manualSet))];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    waiting.push(...node.operands.toReversed());
  }
  return nodes;
}

/** Where the table's summaries would be too general. */
function describe({ instruction, value, applied, start, end }: Node, source: string): string | undefined {
  if (instruction === numberLiteral) return `the number ${value}`;
  if (instruction === stringLiteral) {
    if ((value as Vector).length === 0) return "the empty string";
    return `the string ${visible(cutShort(source.slice(start, end)))}`;
  }
  if (start === end) return "the rest of the input, implied by the end of the program";
  if (applied?.instruction.arity === 1) return "map over each item of the vector";
  if (applied?.instruction.arity === 2) return "fold the vector from the left";
  return undefined;
}

export function outline(source: string): OutlineNode[] {
  const nodes = nodesOf(source);
  const overloads = inferOverloads(nodes);
  const outlineOf = (node: Node, children: OutlineNode[]): OutlineNode => {
    const { start, end, instruction } = node;
    // With one overload the table says the same, and knows the mode.
    const inferred = instruction.overloads.length > 1 ? overloads.get(node)?.summary : undefined;
    return {
      span: { start, end },
      symbol: instruction.symbol,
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

function nodeWarning({ instruction, applied, value, start, end }: Node, source: string): Warning | undefined {
  if (applied && !canFollowEach(applied.instruction)) {
    return {
      span: { start, end },
      message: `# cannot apply ${applied.instruction.symbol}: ${WHAT_EACH_TAKES}`,
    };
  }
  const hint = instruction === numberLiteral ? pasteHint(source[start]) : undefined;
  return hint
    ? { span: { start, end }, message: `this character is the number ${value}; ${hint}` }
    : undefined;
}

export function warnings(source: string): Warning[] {
  const found = nodesOf(source).flatMap((node) => nodeWarning(node, source) ?? []);
  const last = tokenize(source).at(-1);
  if (last?.kind === "comment") {
    const span = { start: last.start, end: last.end };
    found.push({ span, message: "this code is ignored: a program is one expression, and it has ended" });
  }
  return found;
}
