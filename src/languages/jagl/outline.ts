import type { CommandDoc } from "../../core/commands.js";
import type { OutlineNode, Token, Warning } from "../../core/language.js";
import { cutShort, visible } from "../../core/preview.js";
import { pasteHint } from "../../core/source.js";
import { commandsFor } from "./modes.js";
import { type Atom, type Group, type Node, parse } from "./parse.js";
import { unknownFunction } from "./runtime.js";
import { NUMBER_SYMBOL } from "./table/syntax.js";
import { scan } from "./tokenize.js";

/** These only ever steer the program. */
const CONTROL_FUNCTIONS = "fFuwoz~h";
const OPENERS: Record<string, string | undefined> = { ")": "(", "}": "{" };

const entryOf = (symbol: string): CommandDoc | undefined => commandsFor(false).get(symbol);

export function tokenize(source: string): Token[] {
  return scan(source).map(({ kind, start, end, text }): Token => {
    if (kind === "number") return { kind, start, end, symbol: NUMBER_SYMBOL };
    if (kind === "bracket") return { kind, start, end, symbol: OPENERS[text] ?? text };
    if (kind !== "function") return { kind: "string", start, end, symbol: text[0] };
    if (!entryOf(text)) return { kind: "invalid", start, end };
    return { kind: CONTROL_FUNCTIONS.includes(text) ? "control" : "command", start, end, symbol: text };
  });
}

export function outline(source: string): OutlineNode[] {
  return outlineCode(parse(source));
}

function outlineCode(nodes: readonly Node[]): OutlineNode[] {
  return nodes.flatMap((node, index) => {
    if (node.kind !== "function") return outlineLiteral(node, "push ");
    return outlineFunction(node, "", nodes.slice(Math.max(0, index - 3), index));
  });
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
    case "function":
      return [{ span, description: `the function ${visible(node.text)}, not run` }];
    case "shorthand":
      return [outlineFunction(node.children[0] as Atom, "as a block: ", [])];
    case "block":
      return bracketed(node, "{", `${verb}a block:`, "end of the block", outlineCode(node.children));
    case "array": {
      const description = `${verb}an array of ${node.children.length} item${node.children.length === 1 ? "" : "s"}`;
      const items = node.children.flatMap((child) => outlineLiteral(child, ""));
      // The code in a block needs lines of its own; plain data does not.
      const holdsCode =
        items.some((item) => item.children) || node.children.some(({ kind }) => kind === "shorthand");
      return holdsCode
        ? bracketed(node, "(", `${description}:`, "end of the array", items)
        : [{ span, symbol: "(", description }];
    }
  }
}

function bracketed(
  { start, end }: Group,
  symbol: string,
  opening: string,
  closing: string,
  children: OutlineNode[],
): OutlineNode[] {
  return [
    { span: { start, end: start + 1 }, symbol, description: opening, children },
    { span: { start: end - 1, end }, description: closing },
  ];
}

function describeNumber(text: string): string {
  const base = text.endsWith("x") ? 16 : text.endsWith("o") ? 8 : 10;
  const value = Number.parseInt(text, base);
  return base !== 10 && Number.isSafeInteger(value) ? `${value}` : cutShort(text);
}

const LITERAL_TYPES = {
  number: "number",
  string: "array",
  array: "array",
  block: "block",
  shorthand: "block",
};

/** The literals just before a function often tell which overload it will use. */
function outlineFunction({ start, end, text }: Atom, prefix: string, before: readonly Node[]): OutlineNode {
  const span = { start, end };
  const entry = entryOf(text);
  if (!entry) return { span, description: unknownFunction(text) };
  // What a conflicting function does depends on the mode, which only the table knows.
  if (commandsFor(true).get(text) !== entry && prefix === "") return { span, symbol: text };
  const literals = before.slice(before.findLastIndex(({ kind }) => kind === "function") + 1);
  const types = literals.map(({ kind }) => LITERAL_TYPES[kind as keyof typeof LITERAL_TYPES]);
  const summaries: string[] = [];
  for (const { operands, summary } of entry.overloads) {
    const known = operands.map((_, index) => types[types.length - operands.length + index]);
    if (operands.some(({ name }, index) => known[index] && name !== known[index] && name !== "value"))
      continue;
    summaries.push(summary);
    if (operands.every(({ name }, index) => known[index] || name === "value")) break;
  }
  const description = summaries.join(" / ") || "nothing: it does not take these operands";
  return { span, symbol: text, description: prefix + description };
}

export function warnings(source: string): Warning[] {
  const found: Warning[] = [];
  const visit = (node: Node, isCode: boolean): void => {
    if ("children" in node) {
      for (const child of node.children) visit(child, node.kind !== "array");
    } else if (node.kind === "function" && isCode && !entryOf(node.text)) {
      const hint = pasteHint(node.text) ?? "reaching it is an error";
      found.push({
        span: { start: node.start, end: node.end },
        message: `${unknownFunction(node.text)}: ${hint}`,
      });
    }
  };
  for (const node of parse(source)) visit(node, true);
  return found;
}
