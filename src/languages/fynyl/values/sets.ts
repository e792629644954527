import { spendStep } from "../../../core/work.js";
import { Float } from "../../../numbers/float.js";
import { absolute } from "../../../numbers/integer.js";
import { List } from "./list.js";
import { inspect, type Style, spellNested } from "./print.js";
import { spendOnText } from "./text/characters.js";
import { digitsInRadix } from "./text/format-number.js";
import { CodeBlock, type Value } from "./value.js";

/** So few items are searched sooner than a set is made of them. */
const FEW_ITEMS = 8;

type Membership = (item: Value) => boolean;

/** Here numbers match only if their types do too: 1 is not 1.0. */
export function without(list: List, unwanted: List): List {
  const isUnwanted = membershipOf(unwanted);
  const kept: Value[] = [];
  for (let index = 0; index < list.length; index++) {
    const item = list.at(index);
    spendOnItem(item);
    if (!isUnwanted(item)) kept.push(item);
  }
  return new List(kept);
}

function membershipOf(list: List): Membership {
  const { start, length } = list;
  if (list.buffer === undefined)
    return (item) => typeof item === "number" && item >= start && item - start < length;
  const items = list.slice();
  if (length <= FEW_ITEMS && !items.some(needsSpelling)) return (item) => items.includes(item);
  const plain = new Set<Value>();
  const spelled = new Set<string>();
  const style = keyStyle();
  for (const item of items) {
    spendOnItem(item);
    if (needsSpelling(item)) spelled.add(spellNested(item, style));
    else plain.add(item);
  }
  return (item) =>
    needsSpelling(item) ? spelled.size > 0 && spelled.has(spellNested(item, style)) : plain.has(item);
}

/** Spells two values alike only if they match. */
function keyStyle(): Style {
  const blockNumbers = new Map<CodeBlock, number>();
  function spellAtom(atom: Value): string {
    if (typeof atom === "bigint") return `${atom < 0 ? "-" : ""}0x${digitsInRadix(absolute(atom), 16)}`;
    if (!(atom instanceof CodeBlock))
      return inspect(atom instanceof Float ? new Float(atom.value + 0) : atom);
    if (!blockNumbers.has(atom)) blockNumbers.set(atom, blockNumbers.size);
    return `{${blockNumbers.get(atom)}}`;
  }
  return { open: "(", separator: " ", close: ")", spellAtom };
}

/** V8 hashes only the lowest 64 bits of a BigInt, so a set of them can take quadratic time. */
function needsSpelling(item: Value): boolean {
  return typeof item === "object" || typeof item === "bigint";
}

function spendOnItem(item: Value): void {
  spendStep();
  if (typeof item === "string") spendOnText(item);
}
