import type { Assignable, Entry, FynylCommand } from "../commands/define.js";
import type { Lexeme } from "./scan.js";

/** `{…}`, `@x` or `#xy`. */
export interface BlockNode {
  readonly kind: "block";
  readonly opener: Lexeme;
  readonly body: readonly Node[];
  readonly closer: Lexeme | undefined;
  /** The source of the body. */
  readonly text: string;
}

/** `&x` or `.&x`. */
export interface Assignment {
  readonly kind: "assignment";
  readonly operator: Lexeme;
  readonly name: Lexeme;
  readonly assigns: Assignable;
}

/** A form that lacks its end. Neither it nor the rest of its block runs. */
export interface Unfinished {
  readonly kind: "unfinished";
  readonly opener: Lexeme;
  readonly end: number;
}

/** Metas and round brackets stay flat, since whether they act is known only when they are reached. */
export type Node = Lexeme | BlockNode | Assignment | Unfinished;

/** The table's entry, if the node is a word that has one. */
export function entryOf(node: Node | undefined): Entry | undefined {
  return node?.kind === "word" ? node.entry : undefined;
}

/** The same, if the entry is one that runs. */
export function commandOf(node: Node): FynylCommand | undefined {
  const entry = entryOf(node);
  return entry?.isSyntax ? undefined : entry;
}

export function isMeta(node: Node): boolean {
  return Boolean(entryOf(node)?.feeds);
}

/** The round brackets of one block that have no partner in it. */
export function unpairedBrackets(nodes: readonly Node[]): Set<Node> | undefined {
  const unpaired: Node[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const bracket = entryOf(node)?.bracket;
    if (isMeta(node)) index++;
    else if (bracket === "closesArray" && entryOf(unpaired.at(-1))?.bracket === "opensArray") unpaired.pop();
    else if (bracket === "opensArray" || bracket === "closesArray") unpaired.push(node);
  }
  return unpaired.length > 0 ? new Set(unpaired) : undefined;
}

/** The names that the code assigns, and what it first makes of each. */
export function assignedNames(
  nodes: readonly Node[],
  names = new Map<string, Assignable>(),
): Map<string, Assignable> {
  for (const node of nodes) {
    if (node.kind === "block") assignedNames(node.body, names);
    if (node.kind === "assignment" && !names.has(node.name.text)) names.set(node.name.text, node.assigns);
  }
  return names;
}
