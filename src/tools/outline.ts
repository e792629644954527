import type { ProgramError } from "../core/errors.js";
import { asProgramError } from "../core/execute.js";
import { hinted } from "../core/hints.js";
import type { Language, OutlineNode } from "../core/language.js";
import { checkSourceLength } from "../core/source.js";

export interface FlatNode {
  readonly node: OutlineNode;
  readonly depth: number;
}

/** A program's outline, each node before its children, or its syntax error. */
export function flatOutline(
  language: Language,
  source: string,
  original?: boolean,
): FlatNode[] | ProgramError {
  const flat: FlatNode[] = [];
  const pending: FlatNode[] = [];
  const add = (nodes: readonly OutlineNode[], depth: number): void => {
    for (let index = nodes.length - 1; index >= 0; index--) pending.push({ node: nodes[index], depth });
  };
  try {
    checkSourceLength(source);
    add(language.outline(source, original), 0);
  } catch (thrown) {
    return hinted(asProgramError(thrown), language.hintAt, source);
  }
  for (let next = pending.pop(); next; next = pending.pop()) {
    flat.push(next);
    add(next.node.children ?? [], next.depth + 1);
  }
  return flat;
}
