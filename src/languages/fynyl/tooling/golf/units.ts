import type { Unit } from "../../../../core/golfing/stack-space.js";
import { scan } from "../../syntax/scan.js";
import { entryOf, isMeta, type Node, unpairedBrackets } from "../../syntax/tree.js";
import { spanOf } from "../spans.js";

export function needsSpace(left: string, right: string): boolean {
  return left !== "" && right !== "" && !scan(left + right).some(({ start }) => start === left.length);
}

/** A meta with its block is one unit, and so is an array. Blocks without braces are not looked into. */
export function sequencesOf(nodes: readonly Node[]): Unit[][] {
  const unpaired = unpairedBrackets(nodes);
  const units: Unit[] = [];
  const sequences = [units];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.kind === "space") continue;
    const { start } = spanOf(node);
    let last = start;
    if (isMeta(node) && index + 1 < nodes.length) {
      index++;
    } else if (entryOf(node)?.bracket === "opensArray" && !unpaired?.has(node)) {
      const first = index + 1;
      index = partnerOf(nodes, index);
      last = spanOf(nodes[index]).start;
      sequences.push(...sequencesOf(nodes.slice(first, index)));
    }
    const closing = nodes[index];
    if (closing.kind === "block" && closing.closer) sequences.push(...sequencesOf(closing.body));
    units.push({ start, end: spanOf(closing).end, last });
  }
  return sequences;
}

function partnerOf(nodes: readonly Node[], opening: number): number {
  let index = opening;
  for (let depth = 1; depth > 0; ) {
    const bracket = entryOf(nodes[++index])?.bracket;
    if (isMeta(nodes[index])) index++;
    else if (bracket === "opensArray") depth++;
    else if (bracket === "closesArray") depth--;
  }
  return index;
}
