import { type ProgramError, syntaxError } from "../../../core/errors.js";
import type { AlgebraicCommand, Arithmetic, Infix, PrefixOverload, Return } from "../commands/define.js";
import { bySpelling } from "../commands/index.js";
import { impliedProduct } from "../commands/numbers.js";
import type { Item } from "./parse-heads.js";
import { OperandParser } from "./parse-operand.js";
import type { Node } from "./tree.js";

/** The node of an operator that waits for its right side. */
type Pending = { readonly span: Item } & (
  | { readonly kind: "binary"; readonly command: Infix; readonly left: Node }
  | { readonly kind: "prefix"; readonly command: Arithmetic; readonly overload: PrefixOverload }
  | { readonly kind: "return"; readonly command: Return }
);

/**
 * Parses the table's operators by the shunting-yard algorithm. They wait on a list, so only brackets and custom
 * operators use the stack.
 */
export class ExpressionParser extends OperandParser {
  /** A `$` of the current statement. */
  protected returnSign: Item | undefined;

  protected expression(): Node {
    const pending: Pending[] = [];
    for (;;) {
      this.prefixes(pending);
      const operand = this.operatorChain();
      const command = this.infixAfter(operand);
      const left = this.reduce(pending, operand, command);
      if (!command) return left;
      if (command.associativity === "right") this.descend();
      pending.push({
        kind: "binary",
        span: command === impliedProduct ? this.next : this.take(),
        command,
        left,
      });
      this.requireSameLine();
    }
  }

  private prefixes(pending: Pending[]): void {
    for (let prefix = prefixAt(this.next); prefix; prefix = prefixAt(this.next)) {
      this.descend();
      this.take();
      if (prefix.kind === "return") this.returnSign = prefix.span;
      pending.push(prefix);
      this.requireSameLine();
    }
  }

  /** What joins the operand just read to another, if anything does. */
  private infixAfter(operand: Node): Infix | undefined {
    const { kind, text, gap, start } = this.next;
    if (gap === "line") return undefined;
    if (text === "(") throw bracketProductError(start);
    const command = commandAt(this.next);
    if (command) return command.form === "arithmetic" || command.form === "conditional" ? command : undefined;
    const previous = this.items[this.position - 1];
    if (gap === "space")
      return kind === "variable" && previous.kind === "variable" ? impliedProduct : undefined;
    if (kind !== "variable" && kind !== "name") return undefined;
    if (operand.kind === "group") throw bracketProductError(start);
    return impliedProduct;
  }

  /** Applies the waiting operators that come before `following`; at the end of the expression, all. */
  private reduce(pending: Pending[], operand: Node, following: Infix | undefined): Node {
    let right = operand;
    for (let top = pending.at(-1); top && appliesBefore(top, following); top = pending.at(-1)) {
      pending.pop();
      if (top.kind !== "binary" || top.command.associativity === "right") this.nesting--;
      right = complete(top, right);
    }
    return right;
  }
}

function commandAt({ kind, text }: Item): AlgebraicCommand | undefined {
  return kind === "command" ? bySpelling.get(text) : undefined;
}

function prefixAt(span: Item): Pending | undefined {
  const command = commandAt(span);
  if (command?.form === "return") return { kind: "return", span, command };
  if (command?.form !== "arithmetic" || !command.prefix) return undefined;
  return { kind: "prefix", span, command, overload: command.prefix };
}

function appliesBefore(waiting: Pending, following: Infix | undefined): boolean {
  if (!following) return true;
  const { precedence } = waiting.kind === "prefix" ? waiting.overload : waiting.command;
  return precedence === following.precedence
    ? following.associativity === "left"
    : precedence > following.precedence;
}

function complete(waiting: Pending, right: Node): Node {
  if (waiting.kind !== "binary") return { ...waiting, operand: right };
  const { span, command, left } = waiting;
  return { kind: "binary", span, command, left, right };
}

function bracketProductError(offset: number): ProgramError {
  return syntaxError("brackets do not multiply", offset, "write * here, or start a new line");
}
