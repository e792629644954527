import type { Unit } from "../../../../core/golfing/stack-space.js";
import { parse } from "../../syntax/parse.js";
import { scan } from "../../syntax/scan.js";
import type { Node } from "../../syntax/tree.js";

/** Whether the two would run together, or become shorthand. */
export function needsSpace(left: string, right: string): boolean {
  if (left === "" || right === "") return false;
  const lexemes = scan(left + right);
  const index = lexemes.findIndex(({ end }) => end > left.length);
  if (index < 0 || lexemes[index].start > left.length) return false;
  if (lexemes[index].start < left.length) return true;
  const [before, after] = [lexemes[index - 1], lexemes[index]];
  const areAdjacentCommands =
    before?.kind === "command" && after.kind === "command" && before.end === after.start;
  return areAdjacentCommands && parse(before.text + after.text)[0].kind === "shorthand";
}

/** A shorthand block and its command are one unit. */
export function sequencesOf(nodes: readonly Node[]): Unit[][] {
  const units: Unit[] = [];
  const sequences = [units];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node.kind === "block") sequences.push(...sequencesOf(node.children));
    if (node.kind === "shorthand") index++;
    units.push({ start: node.start, end: nodes[index].end, last: nodes[index].start });
  }
  return sequences;
}
