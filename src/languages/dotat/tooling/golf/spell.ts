import { isNumeral } from "../../syntax/scan.js";
import { SELF } from "../../syntax/tree.js";
import { alone, type Call, type Chain, type Leaf, nameLeaf } from "./chain.js";

const ENDS_RECEIVER = /[\t-\r .\\]/g;
const ENDS_RECEIVER_IN_BRACKETS = /[\t-\r .\\)]/g;
/** After a dot, `@` would open a comment. */
const ENDS_METHOD_NAME = /[\t-\r (\\]|(?<=^|\.)@/g;
/** The dot and the brackets. */
export const CALL_BYTES = 3;

function spellLeaf({ kind, text }: Leaf, inBrackets: boolean): string {
  if (kind !== "name") return text;
  if (text === SELF || isNumeral(text)) return `\\${text}`;
  return text.replace(inBrackets ? ENDS_RECEIVER_IN_BRACKETS : ENDS_RECEIVER, "\\$&");
}

/** The shortest source with this tree. */
export function spell({ head, calls }: Chain, inBrackets = false): string {
  let code = spellLeaf(head, inBrackets);
  for (const { name, argument } of calls) {
    code += `.${name.replace(ENDS_METHOD_NAME, "\\$&")}(${spell(argument, true)})`;
  }
  return code;
}

/** The cheapest leaf with this text. */
export function leafOfText(text: string): Leaf {
  if (text === SELF) return { kind: "self", text };
  // Under --original a longer literal would be clamped.
  return /^(0|-?[1-9]\d{0,8})$/.test(text) ? { kind: "number", text } : nameLeaf(text);
}

/** A way to spell a text so far: its extra bytes, and where it last went from a leaf to a method name or back. */
interface Path {
  readonly cost: number;
  readonly turn?: { readonly at: number; readonly earlier: Path["turn"] };
}

/** The cheapest argument with this text. Dots and closing brackets need no escape as part of a method's name. */
export function chainOfText(text: string): Chain {
  let inLeaf: Path = { cost: 0 };
  let inName: Path = { cost: Infinity };
  const turned = ({ cost, turn }: Path, at: number, toll: number): Path => ({
    cost: cost + toll,
    turn: { at, earlier: turn },
  });
  for (let at = 0; at <= text.length; at++) {
    if (inName.cost < inLeaf.cost) inLeaf = turned(inName, at, 0);
    else if (inLeaf.cost + CALL_BYTES < inName.cost) inName = turned(inLeaf, at, CALL_BYTES);
    if (text[at] === "." || text[at] === ")") inLeaf = { ...inLeaf, cost: inLeaf.cost + 1 };
    if (text[at] === "(" || text[at] === SELF) inName = { ...inName, cost: inName.cost + 1 };
  }
  const cuts = [text.length];
  for (let { turn } = inLeaf; turn; turn = turn.earlier) cuts.push(turn.at);
  cuts.reverse();
  const calls: Call[] = [];
  for (let cut = 0; cut + 2 < cuts.length; cut += 2) {
    const argument = alone(leafOfText(text.slice(cuts[cut + 1], cuts[cut + 2])));
    calls.push({ name: text.slice(cuts[cut], cuts[cut + 1]), argument, use: "text" });
  }
  return { head: leafOfText(text.slice(0, cuts[0])), calls };
}
