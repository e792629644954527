import type { Span } from "../../../core/span.js";
import { spendCode, spendStep } from "../../../core/work.js";
import { type Integer, spellInteger } from "../../../numbers/integer.js";
import type { DotatCommand, DotatOverload, Logic } from "../commands/define.js";
import { isSameName, Text } from "../values/text.js";
import type { Instance, Parameters } from "../values/value.js";

export const SELF = "@";

/** The start and end of a leaf that was made at run time. */
export const NOWHERE = -1;

/** Trees up to this size are walked by plain recursion. */
const SMALL_TREE = 64;

interface Common extends Span {
  /** Counts shared subtrees each time that they occur, so it can be astronomical. */
  readonly size: number;
  /** Filled by `textOf`. */
  text: Text | undefined;
}

export interface NumberNode extends Common {
  readonly kind: "number";
  readonly value: Integer;
}

export interface SelfNode extends Common {
  readonly kind: "self";
}

export interface NameNode extends Common {
  readonly kind: "name";
  readonly name: string;
  /** The parameters among which the name was last looked up, and what was found. */
  parameters: Parameters | undefined;
  slot: number;
}

/** Its span is `.name(`, and a copy made at run time keeps it. */
export interface CallNode extends Common {
  readonly kind: "call";
  readonly receiver: Node;
  readonly selector: Selector;
  readonly argument: Node;
  /** The built-in method that last ran here, which the compiler expects again; null for a defined one. */
  seen: DotatOverload | null | undefined;
  /** The result, once it has turned out never to change. */
  constant: Instance | undefined;
}

/** Syntax, and also the content of expression objects. */
export type Node = NumberNode | SelfNode | NameNode | CallNode;

/** A method name, shared by all calls that use it. */
export interface Selector {
  readonly name: string;
  readonly text: Text;
  readonly hash: number;
  /** See `MethodTable.nameBits` and `MethodTable.cache`. */
  readonly bit: number;
  readonly cacheSlot: number;
  /** The command of that name, for its traits. */
  readonly command: DotatCommand | undefined;
  /** The built-in methods of that name, indexed by the receiver's kind. */
  readonly overloads: readonly (DotatOverload | undefined)[];
  readonly logic: Logic | undefined;
  /** Arithmetic, comparison and logic: the commands that plain numbers and nil are closed under. */
  readonly isOperator: boolean;
  /** Whether one of the built-in methods has the trait `isCheap`. */
  readonly mayBeCheap: boolean;
}

export function numberNode(value: Integer, start = NOWHERE, end = NOWHERE): NumberNode {
  return { kind: "number", start, end, size: 1, text: undefined, value };
}

export function selfNode(start: number, end: number): SelfNode {
  return { kind: "self", start, end, size: 1, text: undefined };
}

export function nameNode(name: string, start = NOWHERE, end = NOWHERE): NameNode {
  return { kind: "name", start, end, size: 1, text: undefined, name, parameters: undefined, slot: -1 };
}

/** The variable that the text names: the language's strings are these. */
export function textNode(text: Text): NameNode {
  return {
    kind: "name",
    start: NOWHERE,
    end: NOWHERE,
    size: 1,
    text,
    name: text.units,
    parameters: undefined,
    slot: -1,
  };
}

export function callNode(receiver: Node, selector: Selector, argument: Node, { start, end }: Span): CallNode {
  const size = receiver.size + argument.size + 1;
  return {
    kind: "call",
    start,
    end,
    size,
    text: undefined,
    receiver,
    selector,
    argument,
    seen: undefined,
    constant: undefined,
  };
}

/** The numbers, names and `@`s of a tree in order, with nothing between them. */
export function textOf(tree: Node): Text {
  return tree.text ?? (tree.kind === "call" ? spellCall(tree) : spellLeaf(tree));
}

function spellLeaf(leaf: Exclude<Node, CallNode>): Text {
  if (leaf.kind === "number") {
    const digits = spellInteger(leaf.value);
    leaf.text = new Text(digits, digits.length, false);
  } else leaf.text = Text.of(leaf.kind === "self" ? SELF : leaf.name);
  return leaf.text;
}

function spellCall(root: CallNode): Text {
  const path = [root];
  for (;;) {
    spendStep();
    const call = path[path.length - 1];
    const { receiver, argument } = call;
    if (receiver.kind === "call" && !receiver.text) path.push(receiver);
    else if (argument.kind === "call" && !argument.text) path.push(argument);
    else {
      call.text = textOf(receiver).join(call.selector.text).join(textOf(argument));
      path.pop();
      if (path.length === 0) return call.text;
    }
  }
}

export function withBranches(call: CallNode, receiver: Node, argument: Node): CallNode {
  if (receiver === call.receiver && argument === call.argument) return call;
  const copy = callNode(receiver, call.selector, argument, call);
  copy.seen = call.seen;
  return copy;
}

function substituteSmall(tree: Node, name: string, replacement: Node): Node {
  if (tree.kind !== "call") return tree.kind === "name" && isSameName(name, tree.name) ? replacement : tree;
  const receiver = substituteSmall(tree.receiver, name, replacement);
  return withBranches(tree, receiver, substituteSmall(tree.argument, name, replacement));
}

/** Replaces every variable of that name. What was shared stays shared, and is visited once. */
export function substitute(root: Node, name: string, replacement: Node): Node {
  if (root.kind !== "call" || root.size <= SMALL_TREE) {
    spendCode(root.size);
    return substituteSmall(root, name, replacement);
  }
  const images = new Map<Node, Node>();
  const isWaiting = (tree: Node): tree is CallNode => tree.size > SMALL_TREE && !images.has(tree);
  const imageOf = (tree: Node): Node => images.get(tree) ?? substituteSmall(tree, name, replacement);
  const path = [root];
  while (path.length > 0) {
    spendCode(SMALL_TREE);
    const call = path[path.length - 1];
    if (isWaiting(call.receiver)) path.push(call.receiver);
    else if (isWaiting(call.argument)) path.push(call.argument);
    else {
      images.set(call, withBranches(call, imageOf(call.receiver), imageOf(call.argument)));
      path.pop();
    }
  }
  return imageOf(root);
}

/** A chain of calls as it is written: the first receiver, then each call. */
export function chainOf(tree: Node): { head: Exclude<Node, CallNode>; calls: CallNode[] } {
  const calls: CallNode[] = [];
  let head = tree;
  for (; head.kind === "call"; head = head.receiver) calls.push(head);
  return { head, calls: calls.reverse() };
}
