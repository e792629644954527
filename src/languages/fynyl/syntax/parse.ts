import { nestingError } from "../../../core/errors.js";
import { type Lexeme, scan, spendOnProgress } from "./scan.js";

export const MAX_NESTING = 1000;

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
}

/** A form that lacks its end. Neither it nor the rest of its block runs. */
export interface Unfinished {
  readonly kind: "unfinished";
  readonly opener: Lexeme;
  readonly end: number;
}

/** Metas and round brackets stay flat, since whether they act is known only when they are reached. */
export type Node = Lexeme | BlockNode | Assignment | Unfinished;

/** The lexemes that a prefix takes, whatever they are. */
function reachOf(prefix: string): number {
  return prefix === "#" ? 2 : prefix === "@" || prefix === "&" || prefix === ".&" ? 1 : 0;
}

/** The only syntax error is too deep a nesting. */
export function parse(source: string): Node[] {
  const lexemes = scan(source);
  const closers = pairBraces(lexemes);

  function parseRange(from: number, to: number, depth: number): Node[] {
    if (depth > MAX_NESTING) throw nestingError(MAX_NESTING, lexemes[from - 1].start);
    const nodes: Node[] = [];
    for (let index = from; index < to; index++) {
      spendOnProgress(index + 1);
      const lexeme = lexemes[index];
      const isBrace = lexeme.text === "{";
      const last = isBrace ? (closers.get(index) ?? to) : index + reachOf(lexeme.text);
      if (last === index) {
        nodes.push(lexeme);
      } else if (last >= to) {
        nodes.push({ kind: "unfinished", opener: lexeme, end: lexemes[to - 1].end });
      } else if (lexeme.text.endsWith("&")) {
        nodes.push({ kind: "assignment", operator: lexeme, name: lexemes[last] });
      } else {
        const bodyEnd = isBrace ? last : last + 1;
        nodes.push({
          kind: "block",
          opener: lexeme,
          body: parseRange(index + 1, bodyEnd, depth + 1),
          closer: isBrace ? lexemes[last] : undefined,
          text: source.slice(lexeme.end, lexemes[bodyEnd - 1].end),
        });
      }
      index = last;
    }
    return nodes;
  }

  return parseRange(0, lexemes.length, 0);
}

function pairBraces(lexemes: readonly Lexeme[]): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  lexemes.forEach(({ text }, index) => {
    if (text === "{") open.push(index);
    else if (text === "}" && open.length > 0) spendOnProgress(closers.set(open.pop() as number, index).size);
  });
  return closers;
}

export function isWord(node: Node | undefined, text: string): boolean {
  return node?.kind === "word" && node.text === text;
}

export function isMeta(node: Node): boolean {
  return (
    node.kind === "word" && (node.text === ".m" || (node.text.length === 1 && "mzvVtf".includes(node.text)))
  );
}

/** The round brackets of one block that have no partner in it. */
export function unpairedBrackets(nodes: readonly Node[]): Set<Node> | undefined {
  const unpaired: Node[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (isMeta(node)) index++;
    else if (isWord(node, ")") && isWord(unpaired.at(-1), "(")) unpaired.pop();
    else if (isWord(node, "(") || isWord(node, ")")) unpaired.push(node);
  }
  return unpaired.length > 0 ? new Set(unpaired) : undefined;
}

/** The names that the code assigns, and what it first makes of each. */
export function assignedNames(
  nodes: readonly Node[],
  names = new Map<string, "variable" | "function">(),
): Map<string, "variable" | "function"> {
  for (const node of nodes) {
    if (node.kind === "block") assignedNames(node.body, names);
    if (node.kind === "assignment" && !names.has(node.name.text)) {
      names.set(node.name.text, node.operator.text === "&" ? "variable" : "function");
    }
  }
  return names;
}
