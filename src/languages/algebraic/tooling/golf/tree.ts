import type { Infix } from "../../commands/define.js";
import { bySpelling } from "../../commands/index.js";
import type { Definition, Node, Statement } from "../../syntax/tree.js";

/** Stands for an operand in an operator's key. */
export const OPERAND = "x";

/**
 * A program or any part of one, without brackets or places, in one form that is easy to rebuild. The text is a
 * literal, a name, an operator's symbol or a pattern's key. The first child of an `application` is what it calls.
 */
export interface Tree {
  readonly kind:
    | "number"
    | "variable"
    | "function"
    | "prefix"
    | "return"
    | "binary"
    | "call"
    | "application"
    | "assignment"
    | "definition"
    | "program";
  readonly text: string;
  readonly children: readonly Tree[];
  /** Of a definition. */
  readonly parameters?: readonly string[];
  /** Where the parser's tree has it, if it is an expression that is as it was written. */
  readonly origin?: Node;
}

export function infixOf(symbol: string): Infix {
  return bySpelling.get(symbol) as Infix;
}

export function atom(kind: "number" | "variable", text: string): Tree {
  return { kind, text, children: [] };
}

export function binary(left: Tree, symbol: string, right: Tree): Tree {
  return { kind: "binary", text: symbol, children: [left, right] };
}

export function negation(operand: Tree): Tree {
  return { kind: "prefix", text: "-", children: [operand] };
}

export function withChildren({ kind, text, parameters }: Tree, children: readonly Tree[]): Tree {
  return { kind, text, children, parameters };
}

/** A function's key is its name, in capitals. */
export function isPattern(key: string): boolean {
  return !/^[\p{Lu}\p{Lt}][\p{Lu}\p{Lt}\p{M}]*$/u.test(key);
}

export function isBinary(tree: Tree, ...symbols: string[]): boolean {
  return tree.kind === "binary" && symbols.includes(tree.text);
}

export function isNumber(tree: Tree, text: string): boolean {
  return tree.kind === "number" && tree.text === text;
}

function fromNode(origin: Node): Tree {
  const of = (kind: Tree["kind"], text: string, ...operands: readonly Node[]): Tree => ({
    kind,
    text,
    children: operands.map(fromNode),
    origin,
  });
  switch (origin.kind) {
    case "group":
      return fromNode(origin.operand);
    case "prefix":
    case "return":
      return of(origin.kind, origin.command.symbol, origin.operand);
    case "binary":
      return of("binary", origin.command.spellings[0] ?? "*", origin.left, origin.right);
    case "operator":
      return of("call", origin.head.key, ...origin.operands);
    case "call":
      return origin.callee.kind === "function"
        ? of("call", origin.callee.text, ...origin.operands)
        : of("application", "", origin.callee, ...origin.operands);
    default:
      return of(origin.kind, origin.text);
  }
}

export function fromLine(line: Statement | Definition): Tree {
  if (line.kind === "evaluation") return fromNode(line.value);
  const { key, parameters } = line.head;
  if (line.kind === "assignment") return { kind: "assignment", text: key, children: [fromNode(line.value)] };
  return { kind: "definition", text: key, children: line.body.map(fromLine), parameters };
}

/** In the order of the source, parents first. */
export function partsOf(root: Tree): Tree[] {
  const parts: Tree[] = [];
  for (const waiting = [root]; waiting.length > 0; ) {
    const part = waiting.pop() as Tree;
    parts.push(part);
    for (let index = part.children.length - 1; index >= 0; index--) waiting.push(part.children[index]);
  }
  return parts;
}

export function holds(root: Tree, kind: Tree["kind"], text?: string): boolean {
  return partsOf(root).some((part) => part.kind === kind && (text ?? part.text) === part.text);
}

export function areEqual(a: Tree, b: Tree): boolean {
  const isAlike = a.kind === b.kind && a.text === b.text && `${a.parameters}` === `${b.parameters}`;
  return (
    isAlike &&
    a.children.length === b.children.length &&
    a.children.every((child, index) => areEqual(child, b.children[index]))
  );
}

/** Rebuilds a tree from the leaves up. `change` gets each part with its new children, and the part as it was. */
export function mapped(root: Tree, change: (part: Tree, before: Tree) => Tree): Tree {
  const children = root.children.map((child) => mapped(child, change));
  const isSame = children.every((child, index) => child === root.children[index]);
  return change(isSame ? root : withChildren(root, children), root);
}

export function replaced(root: Tree, old: Tree, replacement: Tree): Tree {
  return mapped(root, (part, before) => (before === old ? replacement : part));
}

/** Puts values in the place of variables, but not of a definition's own parameters. */
export function substituted(root: Tree, values: ReadonlyMap<string, Tree>): Tree {
  if (root.kind === "variable") return values.get(root.text) ?? root;
  const visible = root.parameters
    ? new Map([...values].filter(([name]) => !root.parameters?.includes(name)))
    : values;
  return withChildren(
    root,
    root.children.map((child) => substituted(child, visible)),
  );
}
