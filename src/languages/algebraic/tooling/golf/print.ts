import { PRECEDENCE } from "../../commands/define.js";
import {
  BRACKETED,
  canImplyProduct,
  joined,
  LITERAL,
  leastPrecedence,
  NAME,
  type Shape,
  TIGHTEST,
} from "./shapes.js";
import { infixOf, isPattern, OPERAND, type Tree } from "./tree.js";

export interface Printed extends Shape {
  readonly text: string;
  /** Whether it ends in a `$`, which would take in all that follows. */
  readonly isOpen?: boolean;
}

function bracketed({ text }: Printed): Printed {
  return { ...BRACKETED, text: `(${text})` };
}

function filled(key: string, operands: readonly string[]): string {
  return key.split(OPERAND).reduce((text, symbols, index) => text + operands[index - 1] + symbols);
}

/** The loosest shape that an operand may have without brackets. */
export function leastPrecedenceAt(parent: Tree, index: number): number {
  if (parent.kind === "binary") return leastPrecedence(infixOf(parent.text), index === 0 ? "left" : "right");
  if (parent.kind === "prefix") return PRECEDENCE.negation;
  const isTight =
    parent.kind === "call" ? isPattern(parent.text) : parent.kind === "application" && index === 0;
  return isTight ? TIGHTEST : PRECEDENCE.return;
}

/** Writes trees in as few characters as the grammar allows. A wary one brackets every use of a custom operator. */
export class Printer {
  private readonly isWary: boolean;
  private readonly known = new WeakMap<Tree, Printed>();

  constructor(isWary: boolean) {
    this.isWary = isWary;
  }

  print(tree: Tree): Printed {
    const printed = this.known.get(tree) ?? this.printAnew(tree);
    this.known.set(tree, printed);
    return printed;
  }

  private printAnew(tree: Tree): Printed {
    const { kind, text, children } = tree;
    switch (kind) {
      case "number":
      case "function":
        return { ...LITERAL, text };
      case "variable":
        return { ...NAME, text };
      case "prefix":
      case "return": {
        const operand = this.operand(tree, 0);
        const shape = joined(kind === "prefix" ? PRECEDENCE.negation : PRECEDENCE.return, LITERAL, operand);
        return { ...shape, text: text + operand.text, isOpen: kind === "return" || operand.isOpen };
      }
      case "binary":
        return this.binary(tree);
      case "call":
        return isPattern(text)
          ? this.operatorUse(tree)
          : { ...NAME, text: `${text}(${this.list(children)})` };
      case "application": {
        const callee = this.operand(tree, 0);
        const isBare = children[0].kind !== "call" || !isPattern(children[0].text);
        const start = isBare ? callee : bracketed(callee);
        return {
          ...joined(TIGHTEST, start, LITERAL),
          text: `${start.text}(${this.list(children.slice(1))})`,
        };
      }
      case "assignment":
        return { ...LITERAL, text: `${text}=${this.print(children[0]).text}` };
      case "definition": {
        const parameters = tree.parameters ?? [];
        const head = isPattern(text) ? filled(text, parameters) : `${text}(${parameters.join()})`;
        const body = this.lines(children);
        return { ...LITERAL, text: `${head}=${children.length > 1 ? `{${body}}` : body}` };
      }
      case "program":
        return { ...LITERAL, text: this.lines(children) };
    }
  }

  private list(trees: readonly Tree[]): string {
    return trees.map((tree) => this.print(tree).text).join();
  }

  /** A closing brace ends a statement by itself. */
  private lines(trees: readonly Tree[]): string {
    const texts = trees.map((tree) => this.print(tree).text);
    return texts
      .map((text, index) => (index === 0 || texts[index - 1].endsWith("}") ? text : `\n${text}`))
      .join("");
  }

  private operand(parent: Tree, index: number): Printed {
    const child = parent.children[index];
    const printed = this.print(child);
    const isLast =
      index === parent.children.length - 1 && (parent.kind === "binary" || parent.kind === "prefix");
    if (child.kind === "return" && isLast) return printed;
    const isLoose = printed.precedence < leastPrecedenceAt(parent, index);
    return isLoose || (printed.isOpen && !isLast && parent.kind !== "return") ? bracketed(printed) : printed;
  }

  private binary(tree: Tree): Printed {
    const [left, right] = [this.operand(tree, 0), this.operand(tree, 1)];
    const symbol = tree.text === "*" && canImplyProduct(left, right) ? "" : tree.text;
    const shape = joined(infixOf(tree.text).precedence, left, right);
    return { ...shape, text: left.text + symbol + right.text, isOpen: right.isOpen };
  }

  private operatorUse(tree: Tree): Printed {
    const leads = tree.text.startsWith(OPERAND);
    const operands = tree.children.map((child, index) => {
      const printed = this.operand(tree, index);
      // Such operators apply from left to right, so only the first operand can be a chain of them.
      const isChain = child.kind === "call" && child.text.startsWith(OPERAND) && !this.isWary;
      return isChain && !(leads && index === 0) ? bracketed(printed) : printed;
    });
    const text = filled(
      tree.text,
      operands.map((operand) => operand.text),
    );
    const printed = { ...joined(TIGHTEST, leads ? operands[0] : LITERAL, LITERAL), text };
    return this.isWary ? bracketed(printed) : printed;
  }
}
