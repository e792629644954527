import { cutShort, PREVIEW_LENGTH } from "../../../core/preview.js";
import { previewInteger } from "../../../numbers/integer.js";
import { isNumeral } from "../syntax/scan.js";
import { type CallNode, type Node, SELF } from "../syntax/tree.js";
import { treeOf } from "./expression.js";
import { CURRIED, EXPRESSION, METHOD, NIL, NUMBER, RUN } from "./method-table.js";
import { type Curried, type Draft, type Held, type Instance, isInstance, type Value } from "./value.js";

/** Of a longer chain only the last calls are shown: its start cannot be found in bounded time. */
const MAX_CHAIN = 100;
const MAX_METHODS = 8;

function previewName(name: string, special: RegExp): string {
  return cutShort(name).replace(special, "\\$&").replaceAll("\n", "↵");
}

function previewLeaf(leaf: Exclude<Node, CallNode>): string {
  if (leaf.kind !== "name") return leaf.kind === "self" ? SELF : previewInteger(leaf.value);
  if (leaf.text?.isLongRope()) return `<${leaf.text.length} characters>`;
  const name = previewName(leaf.name, /[\s.)\\]/g);
  return name === SELF || isNumeral(name) ? `\\${name}` : name;
}

function spell(tree: Node, room: number): string {
  const calls: CallNode[] = [];
  let head = tree;
  for (; head.kind === "call" && calls.length < MAX_CHAIN; head = head.receiver) calls.push(head);
  let code = head.kind === "call" ? "…" : previewLeaf(head);
  for (let call = calls.pop(); call && code.length <= room; call = calls.pop()) {
    code += `.${previewName(call.selector.name, /[\s(\\]/g)}(`;
    code += `${spell(call.argument, room - code.length)})`;
  }
  return code;
}

/** A tree as code, cut short. */
export function previewTree(tree: Node): string {
  return cutShort(spell(tree, PREVIEW_LENGTH));
}

function shortName(name: string): string {
  return cutShort(name, 20);
}

function previewBase(value: Instance): string {
  switch (value.table.kind) {
    case NIL:
      return "nil";
    case NUMBER:
      return previewInteger(value.number);
    case EXPRESSION: {
      const tree = treeOf(value);
      return tree ? `«${previewTree(tree)}»` : "<expression>";
    }
    case METHOD:
      return `<defining ${shortName((value.payload as Draft).name)}>`;
    case CURRIED: {
      const { definition, count } = value.payload as Curried;
      return `<${shortName(definition.name)} with ${count} of ${definition.parameters.names.length} arguments>`;
    }
    default:
      return `<${(value.payload as Held).symbol} with 1 of 2 arguments>`;
  }
}

/** An object, then the methods that were defined on it and, after a minus, those that were removed. */
export function previewValue(value: Value): string {
  if (!isInstance(value)) return value === null ? "nil" : cutShort(previewInteger(value));
  const entries = value.table.someEntries(MAX_METHODS + 1);
  const names = entries
    .slice(0, MAX_METHODS)
    .filter(({ name, definition }) => !(name === RUN && definition && value.table.kind === EXPRESSION))
    .map(({ name, definition }) => (definition ? "" : "-") + shortName(name))
    .sort();
  if (entries.length > MAX_METHODS) names.push("…");
  return cutShort(previewBase(value) + (names.length > 0 ? ` {${names.join(" ")}}` : ""));
}
