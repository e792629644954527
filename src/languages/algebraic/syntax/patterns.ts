import { pace } from "./bounds.js";
import type { Item } from "./parse-heads.js";
import type { Head } from "./tree.js";

/** Stands for an operand in a pattern; no symbol is a letter. */
const OPERAND = "x";

/** A node of the tree that all patterns share: the way to it spells their common start. */
export class PatternNode {
  /** Operands and symbols on the way here. */
  readonly length: number;
  /** The definition whose pattern ends here. */
  head: Head | undefined;
  private readonly followsSymbol: boolean;
  private readonly edges = new Map<string, PatternNode>();

  constructor(length: number, followsSymbol: boolean) {
    this.length = length;
    this.followsSymbol = followsSymbol;
  }

  afterOperand(): PatternNode | undefined {
    return this.edges.get(OPERAND);
  }

  afterSymbol(symbol: Item): PatternNode | undefined {
    return this.edges.get(edgeFor(symbol, this.followsSymbol));
  }

  extend(part: Item): PatternNode {
    const edge = edgeFor(part, this.followsSymbol);
    const next = this.edges.get(edge) ?? new PatternNode(this.length + 1, part.kind === "symbol");
    this.edges.set(edge, next);
    return next;
  }
}

/** Between two symbols of one pattern white space counts, so `! !x` never means `!!x`. */
function edgeFor(part: Item, followsSymbol: boolean): string {
  if (part.kind === "variable") return OPERAND;
  return followsSymbol && part.gap !== "none" ? ` ${part.text}` : part.text;
}

/** A pattern without the names of its operands. */
export function patternKey(parts: readonly Item[]): string {
  return parts.map((part, index) => edgeFor(part, parts[index - 1]?.kind === "symbol")).join("");
}

export function patternTree(operators: readonly Head[]): PatternNode {
  const root = new PatternNode(0, false);
  let count = 0;
  for (const head of operators) {
    let node = root;
    for (const part of head.parts) {
      pace(count++);
      node = node.extend(part);
    }
    node.head = head;
  }
  return root;
}
