import type { Edit } from "../../../core/edit.js";
import { formatWords, onlyConsumes, type Word } from "../../../stack/tooling/format.js";
import { parse } from "../syntax/parse.js";
import { isUnclosedQuote } from "../syntax/scan.js";
import { entryOf, isMeta, type Node, unpairedBrackets } from "../syntax/tree.js";
import { CodeUses } from "./code-uses.js";
import { lastLexeme, spanOf, wouldGrow } from "./spans.js";

/**
 * White space is a token, which a meta, `@`, `#` or `&` can take. Blocks that may be shown keep their text, and
 * so does a program that is unfinished or may give white space a meaning.
 */
export function format(source: string, indent: string): Edit[] {
  const program = parse(source);
  const uses = new CodeUses(program);
  const namesSpace = [...uses.names.keys()].some((name) => name.trim() === "");
  if (namesSpace || uses.mayAssignUnseen || isUnfinished(program)) return [];
  const words: Word[] = [];
  addWords(program, uses, words);
  return formatWords(source, words, indent);
}

function isUnfinished(nodes: readonly Node[]): boolean {
  return nodes.some((node) => {
    if (node.kind === "block") return isUnfinished(node.body);
    return node.kind === "unfinished" || (node.kind === "word" && isUnclosedQuote(node.text));
  });
}

function addWords(nodes: readonly Node[], uses: CodeUses, words: Word[]): void {
  const unpaired = unpairedBrackets(nodes);
  let followsBlock = false;
  let isTaken = false;
  nodes.forEach((node, index) => {
    const { start, end } = spanOf(node);
    if (node.kind === "block" && node.closer && !uses.mayShow(node)) {
      words.push({ start, end: node.opener.end, bracket: "opens", clings: followsBlock });
      addWords(node.body, uses, words);
      words.push({ start: node.closer.start, end, bracket: "closes", endsPhrase: isTaken });
    } else if (node.kind !== "space") {
      const bracket = isTaken || unpaired?.has(node) ? undefined : entryOf(node)?.bracket;
      const command = uses.commandAt(node);
      const isAssignment = node.kind === "assignment";
      const runsBlock = followsBlock && command !== undefined;
      words.push({
        start,
        end,
        bracket: bracket === "opensArray" ? "opens" : bracket === "closesArray" ? "closes" : undefined,
        clings: runsBlock || isAssignment,
        endsPhrase: runsBlock || isAssignment || (command && onlyConsumes(command)),
        needs: needsOf(node, nodes[index + 1]),
      });
    }
    if (node.kind !== "space") followsBlock = node.kind === "block" && !isTaken;
    isTaken = !isTaken && isMeta(node);
  });
}

function needsOf(node: Node, next: Node | undefined): Word["needs"] {
  const last = lastLexeme(node);
  if (last.kind === "space") return "noSpace";
  if (!isMeta(node) && !wouldGrow(last)) return undefined;
  return next?.kind === "space" ? "space" : "noSpace";
}
