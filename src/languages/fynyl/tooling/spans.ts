import type { Span } from "../../../core/span.js";
import { type Lexeme, lexemeAt } from "../syntax/scan.js";
import type { Node } from "../syntax/tree.js";

export function firstLexeme(node: Node): Lexeme {
  if (node.kind === "assignment") return node.operator;
  return node.kind === "block" || node.kind === "unfinished" ? node.opener : node;
}

export function lastLexeme(node: Node): Lexeme {
  if (node.kind === "block") return node.closer ?? lastLexeme(node.body[node.body.length - 1]);
  if (node.kind === "assignment") return node.name;
  return node.kind === "unfinished" ? node.opener : node;
}

export function spanOf(node: Node): Span {
  return { start: firstLexeme(node).start, end: lastLexeme(node).end };
}

/** Whether it takes in any character that follows it, as a lone prefix or `'` does. */
export function wouldGrow({ text }: Lexeme): boolean {
  return lexemeAt(`${text}}`, 0).end > text.length;
}
