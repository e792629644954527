import type { OutlineNode, Warning } from "../../core/language.js";
import { cutShort, visible } from "../../core/preview.js";
import { pasteHint } from "../../core/source.js";
import { numberLiteral, stringLiteral } from "./commands/index.js";
import { canFollowEach, WHAT_EACH_TAKES } from "./each.js";
import { type Node, parse } from "./parse.js";
import { decode } from "./text.js";
import { manualSet, Scanner, tokenize } from "./tokenize.js";
import type { Vector } from "./values.js";

function parseSource(source: string): Node {
  return parse(new Scanner(decode(source), manualSet));
}

/** Where the table's summary would be too general. */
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
  const roots: OutlineNode[] = [];
  const waiting: [node: Node, siblings: OutlineNode[]][] = [[parseSource(source), roots]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, siblings] = next;
    const { start, end, instruction, applied, operands } = node;
    const children: OutlineNode[] = [];
    siblings.push({
      span: { start, end },
      symbol: instruction.symbol,
      description: describe(node, source),
      children,
    });
    for (const operand of operands.toReversed()) waiting.push([operand, children]);
    if (applied) waiting.push([applied, children]);
  }
  return roots;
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
  const found: Warning[] = [];
  const waiting = [parseSource(source)];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const warning = nodeWarning(node, source);
    if (warning) found.push(warning);
    waiting.push(...node.operands.toReversed());
  }
  const last = tokenize(source).at(-1);
  if (last?.kind === "comment") {
    const span = { start: last.start, end: last.end };
    found.push({ span, message: "this code is ignored: a program is one expression, and it has ended" });
  }
  return found;
}
