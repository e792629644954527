import type { OutlineNode } from "../../../core/language.js";
import { cutShort, visible } from "../../../core/preview.js";
import { ABSENT, ANY_KIND, type Kinds, type StackOverload } from "../../../stack/commands/define.js";
import { possibleOverloads } from "../../../stack/commands/overloads.js";
import { commandFor, commands } from "../commands/index.js";
import { commandsFor } from "../commands/modes.js";
import { NUMBER_SYMBOL } from "../commands/syntax.js";
import { unknownCommand } from "../run/interpret.js";
import { parse } from "../syntax/parse.js";
import type { Atom, Group, Node } from "../syntax/tree.js";
import { ARRAY, BLOCK, NUMBER } from "../values/value.js";

const MOST_OPERANDS = Math.max(
  ...commands.flatMap(({ overloads }) => overloads.map(({ operands }) => operands.length)),
);
const LITERAL_KINDS = { number: NUMBER, string: ARRAY, array: ARRAY, block: BLOCK, shorthand: BLOCK };

export function outline(source: string): OutlineNode[] {
  return outlineCode(parse(source), new Array(MOST_OPERANDS).fill(ABSENT));
}

/** Follows what kinds of value are on top of the stack, which often tells a command's overload. */
function outlineCode(nodes: readonly Node[], atFirst: readonly Kinds[]): OutlineNode[] {
  let top = atFirst;
  return nodes.flatMap((node) => {
    if (node.kind !== "command") {
      top = [...top.slice(1 - MOST_OPERANDS), LITERAL_KINDS[node.kind]];
      return outlineLiteral(node, "push ");
    }
    const inManual = overloadsOf(node, top, false);
    const inOriginal = overloadsOf(node, top, true);
    top = kindsAfter([...inManual, ...inOriginal], top);
    // Where the modes differ, the description is left to the table of the chosen one.
    const modesAgree = summarize(inManual) === summarize(inOriginal);
    return outlineCommand(node, modesAgree ? summarize(inManual) : undefined);
  });
}

function overloadsOf({ text }: Atom, top: readonly Kinds[], original: boolean): StackOverload[] {
  const entry = commandsFor(original).get(text);
  return entry ? possibleOverloads(entry, top) : [];
}

function summarize(overloads: readonly StackOverload[]): string {
  return overloads.map(({ summary }) => summary).join(" / ") || "no overload takes these operands";
}

function kindsAfter(overloads: readonly StackOverload[], top: readonly Kinds[]): Kinds[] {
  let result = 0;
  for (const { implementation: behaviour, operands } of overloads) {
    if (behaviour.form === "rearrange" && overloads.every((other) => other === overloads[0])) {
      return behaviour.order.map((index) => top[top.length - operands.length + index] ?? ANY_KIND);
    }
    if (behaviour.form !== "compute") return [];
    result |= behaviour.returns ?? ANY_KIND;
  }
  return result === 0 ? [] : [result];
}

function outlineCommand({ start, end, text }: Atom, description: string | undefined): OutlineNode {
  const span = { start, end };
  return commandFor(text) ? { span, symbol: text, description } : { span, description: unknownCommand(text) };
}

function outlineLiteral(node: Node, verb: string): OutlineNode[] {
  const span = { start: node.start, end: node.end };
  switch (node.kind) {
    case "number":
      return [{ span, symbol: NUMBER_SYMBOL, description: verb + describeNumber(node.text) }];
    case "string":
      return [
        { span, symbol: node.text[0], description: `${verb}the string ${visible(cutShort(node.text))}` },
      ];
    case "command":
      return [{ span, description: `the function ${visible(node.text)}, not run` }];
    case "shorthand": {
      const inner = node.children[0] as Atom;
      return [outlineCommand(inner, `as a block: ${summarize(overloadsOf(inner, [], false))}`)];
    }
    case "block":
      return bracketed(node, `${verb}a block:`, outlineCode(node.children, []));
    case "array": {
      const { children } = node;
      const description = `${verb}an array of ${children.length} item${children.length === 1 ? "" : "s"}`;
      const items = children.flatMap((child) => outlineLiteral(child, ""));
      // The code in a block needs lines of its own; plain data does not.
      const holdsCode =
        items.some((item) => item.children) || children.some(({ kind }) => kind === "shorthand");
      return holdsCode ? bracketed(node, `${description}:`, items) : [{ span, symbol: "(", description }];
    }
  }
}

function bracketed({ kind, start, end }: Group, description: string, children: OutlineNode[]): OutlineNode[] {
  return [
    { span: { start, end: start + 1 }, symbol: kind === "array" ? "(" : "{", description, children },
    { span: { start: end - 1, end }, description: `end of the ${kind}` },
  ];
}

function describeNumber(text: string): string {
  const base = text.endsWith("x") ? 16 : text.endsWith("o") ? 8 : 10;
  const value = Number.parseInt(text, base);
  return base !== 10 && Number.isSafeInteger(value) ? `${value}` : cutShort(text);
}
