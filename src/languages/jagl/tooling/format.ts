import type { Edit } from "../../../core/edit.js";
import { formatWords, onlyConsumes, type Word } from "../../../stack/tooling/format.js";
import { commandFor } from "../commands/index.js";
import { parse } from "../syntax/parse.js";
import type { Node } from "../syntax/tree.js";

/** A block is printed from its items, so white space matters only in that shorthand has none. */
export function format(source: string, indent: string): Edit[] {
  const words: Word[] = [];
  addWords(parse(source), words);
  return formatWords(source, words, indent);
}

function addWords(nodes: readonly Node[], words: Word[]): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const { start, end } = node;
    const followsBlock = nodes[index - 1]?.kind === "block";
    if (node.kind === "shorthand") {
      words.push({ start, end: nodes[++index].end, endsPhrase: true });
    } else if ("children" in node) {
      words.push({ start, end: start + 1, bracket: "opens", clings: followsBlock && node.kind === "block" });
      addWords(node.children, words);
      words.push({ start: end - 1, end, bracket: "closes" });
    } else {
      const command = node.kind === "command" ? commandFor(node.text) : undefined;
      const runsBlock = command !== undefined && followsBlock;
      words.push({
        start,
        end,
        clings: runsBlock,
        endsPhrase: runsBlock || (command && onlyConsumes(command)),
      });
    }
  }
}
