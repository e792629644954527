import type { Warning } from "../../../core/language.js";
import { unknownCommandMessage } from "../run/mismatch.js";
import { parse } from "../syntax/parse.js";
import type { Lexeme } from "../syntax/scan.js";
import { assignedNames, commandOf, isMeta, type Node, unpairedBrackets } from "../syntax/tree.js";

export function warnings(source: string): Warning[] {
  const program = parse(source);
  const names = assignedNames(program);
  const found: Warning[] = [];
  const warn = ({ start, end }: Lexeme, message: string | undefined): void => {
    if (message !== undefined) found.push({ span: { start, end }, message });
  };

  function visit(nodes: readonly Node[]): void {
    const unpaired = unpairedBrackets(nodes);
    for (const node of nodes) {
      if (node.kind === "block") {
        visit(node.body);
      } else if (node.kind === "unfinished") {
        const lack =
          node.opener.entry?.bracket === "opensBlock" ? "is never closed" : "lacks a token after it";
        warn(node.opener, `${node.opener.text} ${lack}, so the code from here on is ignored`);
      } else if (node.kind !== "assignment" && !names.has(node.text)) {
        warn(node, problemWith(node, unpaired?.has(node) ?? false, node === nodes.at(-1)));
      }
    }
  }

  visit(program);
  return found;
}

function problemWith(lexeme: Lexeme, isUnpaired: boolean, isLast: boolean): string | undefined {
  const { kind, text, entry } = lexeme;
  const takesCharacter = kind === "character" || kind === "codePoint";
  if (takesCharacter && text.length === 1) return `${text} has no character after it on its line`;
  if (kind !== "word" || entry?.preset !== undefined) return undefined;
  if (isUnpaired && entry?.bracket === "opensArray")
    return `${text} is never closed, so it only clears the stack`;
  if (isUnpaired) return `${text} has no ( before it`;
  if (isLast && isMeta(lexeme)) return `the meta ${text} has no token or block after it`;
  return commandOf(lexeme) ? undefined : unknownCommandMessage(text);
}
