import { type ProgramError, syntaxError } from "../../../core/errors.js";
import type { Item } from "./parse-heads.js";
import { OperandParser } from "./parse-operand.js";
import { type Expression, IMPLIED_PRODUCT } from "./tree.js";

const RETURN = 0;
const PRODUCT = 4;
const NEGATION = 5;
const POWER = 6;

const PRECEDENCE = new Map([
  ["|", 1],
  ["&", 2],
  ["+", 3],
  ["-", 3],
  ["*", PRODUCT],
  ["/", PRODUCT],
  ["%", PRODUCT],
  [IMPLIED_PRODUCT, PRODUCT],
  ["**", POWER],
]);

/** An operator that waits for its right side. */
interface Pending {
  readonly span: Item;
  readonly symbol: string;
  readonly precedence: number;
  readonly left?: Expression;
}

/** Parses the built-in operators. They wait on a list, so only brackets and custom operators use the stack. */
export class ExpressionParser extends OperandParser {
  /** A `$` of the current statement. */
  protected returnSign: Item | undefined;

  protected expression(): Expression {
    const pending: Pending[] = [];
    for (;;) {
      this.prefixes(pending);
      const operand = this.operatorChain();
      const symbol = this.infixSymbol(operand);
      const precedence = PRECEDENCE.get(symbol);
      if (precedence === undefined) return this.reduce(pending, operand, RETURN);
      const left = precedence === POWER ? operand : this.reduce(pending, operand, precedence);
      if (precedence === POWER) this.descend();
      pending.push({ span: symbol === IMPLIED_PRODUCT ? this.next : this.take(), symbol, precedence, left });
      this.requireSameLine();
    }
  }

  private prefixes(pending: Pending[]): void {
    while (this.next.text === "-" || this.next.text === "$") {
      this.descend();
      const span = this.take();
      if (span.text === "$") this.returnSign = span;
      pending.push({ span, symbol: span.text, precedence: span.text === "$" ? RETURN : NEGATION });
      this.requireSameLine();
    }
  }

  /** What joins the operand just read to another, if anything does. */
  private infixSymbol(operand: Expression): string {
    const { kind, text, gap, start } = this.next;
    if (gap === "line") return "";
    if (text === "(") throw bracketProductError(start);
    if (kind === "builtin") return text;
    const previous = this.items[this.position - 1];
    if (gap === "space") return kind === "variable" && previous.kind === "variable" ? IMPLIED_PRODUCT : "";
    if (kind !== "variable" && kind !== "name") return "";
    if (operand.kind === "group") throw bracketProductError(start);
    return IMPLIED_PRODUCT;
  }

  /** Applies the waiting operators that bind at least as tightly as `loosest`. */
  private reduce(pending: Pending[], operand: Expression, loosest: number): Expression {
    let right = operand;
    for (let top = pending.at(-1); top && top.precedence >= loosest; top = pending.at(-1)) {
      const { span, symbol, precedence, left } = top;
      pending.pop();
      if (!left || precedence === POWER) this.nesting--;
      right = left
        ? { kind: "binary", span, symbol, left, right }
        : { kind: symbol === "$" ? "return" : "negation", span, operand: right };
    }
    return right;
  }
}

function bracketProductError(offset: number): ProgramError {
  return syntaxError("brackets do not multiply", offset, "write * here, or start a new line");
}
