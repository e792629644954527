import { nestingError, type ProgramError, syntaxError } from "../../../core/errors.js";
import { cutShort } from "../../../core/preview.js";
import { MAX_NESTING, MAX_PARTS, OPERANDS_PER_LEVEL, pace } from "./bounds.js";
import { type Item, NO_COMPARISONS } from "./parse-heads.js";
import { type PatternNode, patternTree } from "./patterns.js";
import type { Head, Node } from "./tree.js";

/** One way in which the text so far can be the start of a pattern. */
interface Attempt {
  readonly node: PatternNode;
  readonly position: number;
  readonly operands: readonly Node[];
}

/** Parses what binds tighter than the table's operators: custom operators, calls and brackets. */
export abstract class OperandParser {
  protected readonly items: readonly Item[];
  protected position = 0;
  protected nesting = 0;
  private readonly operators: readonly Head[];
  private readonly patterns: PatternNode;
  /** Patterns that overlap ask for the same operand again; parsing it anew would take exponential time. */
  private readonly remembered = new Map<number, { operand: Node | undefined; end: number }>();
  private commaSeparates = false;
  private work = 0;

  constructor(items: readonly Item[], operators: readonly Head[]) {
    this.items = items;
    this.operators = operators;
    this.patterns = patternTree(operators);
  }

  protected abstract expression(): Node;

  protected get next(): Item {
    return this.items[this.position];
  }

  protected take(): Item {
    pace(this.work++);
    return this.items[this.position++];
  }

  protected descend(): void {
    if (++this.nesting > MAX_NESTING) throw nestingError(MAX_NESTING, this.next.start);
  }

  protected requireSameLine(): void {
    if (this.next.gap !== "line") return;
    throw syntaxError("the line ends too early", this.items[this.position - 1].end, "expected a value");
  }

  protected unexpected(expected: string): ProgramError {
    const { kind, text, start } = this.next;
    if (kind === "head") return syntaxError(`unexpected definition of ${cutShort(text)}`, start, expected);
    if (!this.isSymbol(this.next)) return syntaxError(`unexpected ${cutShort(text)}`, start, expected);
    const similar = this.operators.find(({ parts }) => parts.some((part) => part.text === text));
    if (!similar) {
      const note = "<>≤≥≠".includes(text) ? `${NO_COMPARISONS}; ` : "";
      return syntaxError(`unknown operator ${text}`, start, `${note}define it, as in a ${text} b = …`);
    }
    const operands = "a number, variable, call, bracket or prefix operator";
    const usage = `expected ${cutShort(similar.text)}, where an operand is ${operands}`;
    return syntaxError(`no operator with ${text} fits here`, start, usage);
  }

  /** An operand and the postfix and infix operators after it, applied from left to right. */
  protected operatorChain(): Node {
    let left = this.next.kind === "symbol" ? this.longestMatch(this.patterns, []) : this.primary();
    if (!left) throw this.unexpected("expected a value");
    const trailing = this.patterns.afterOperand();
    while (trailing && this.next.kind === "symbol" && this.next.gap !== "line") {
      const applied: Node | undefined = this.longestMatch(trailing, [left]);
      if (!applied) break;
      left = applied;
    }
    return left;
  }

  private isSymbol({ kind, text }: Item): boolean {
    return kind === "symbol" && !(text === "," && this.commaSeparates);
  }

  /** Follows every pattern that fits from here, and consumes the longest; of two as long, the one that reads more. */
  private longestMatch(root: PatternNode, leading: readonly Node[]): Node | undefined {
    const start = this.position;
    if (leading.length === 0) this.descend();
    const attempts: Attempt[] = [{ node: root, position: start, operands: leading }];
    let best: Attempt | undefined;
    for (let attempt = attempts.pop(); attempt; attempt = attempts.pop()) {
      pace(this.work++);
      if (attempt.node.head && (!best || isLonger(attempt, best))) best = attempt;
      const { node, position, operands } = attempt;
      const item = this.items[position];
      if (position > start && item.gap === "line") continue;
      const afterOperand = position > start && node.afterOperand();
      const operand = afterOperand && this.operandAt(position, operands.length);
      if (operand)
        attempts.push({ node: afterOperand, position: this.position, operands: [...operands, operand] });
      const afterSymbol = this.isSymbol(item) && node.afterSymbol(item);
      if (afterSymbol) attempts.push({ node: afterSymbol, position: position + 1, operands });
    }
    if (leading.length === 0) this.nesting--;
    this.position = best?.position ?? start;
    if (!best?.node.head) return undefined;
    const { head } = best.node;
    return { kind: "operator", span: this.firstSymbols(start, head), head, operands: best.operands };
  }

  /** The symbols from `start` up to the pattern's next operand. */
  private firstSymbols(start: number, { parts }: Head): Node["span"] {
    const first = parts[0].kind === "symbol" ? 0 : 1;
    let count = 1;
    while (parts[first + count]?.kind === "symbol") count++;
    return { start: this.items[start].start, end: this.items[start + count - 1].end };
  }

  private operandAt(position: number, waiting: number): Node | undefined {
    let parsed = this.remembered.get(position);
    if (!parsed) {
      this.position = position;
      this.nesting += levelsFor(waiting);
      const operand = this.next.kind === "symbol" ? this.longestMatch(this.patterns, []) : this.primary();
      this.nesting -= levelsFor(waiting);
      parsed = { operand, end: this.position };
      this.remembered.set(position, parsed);
    }
    this.position = parsed.end;
    return parsed.operand;
  }

  /** A literal, variable, name or bracket, and the calls of it. */
  private primary(): Node | undefined {
    const { kind, text } = this.next;
    if (kind === "number" && text.includes(".") && Number(text) === Infinity) {
      throw syntaxError(
        "the number is too large for a double",
        this.next.start,
        "only integers are unbounded",
      );
    }
    let callee: Node;
    if (text === "(") {
      callee = { kind: "group", span: this.next, operand: this.bracketed(false)[0] };
    } else if (kind === "number" || kind === "variable" || kind === "name") {
      callee = { kind: kind === "name" ? "function" : kind, span: this.take(), text };
    } else {
      return undefined;
    }
    while (this.next.text === "(" && isCalled(callee, this.next)) {
      const span: Node["span"] = callee.kind === "function" ? callee.span : this.next;
      callee = { kind: "call", span, callee, operands: this.bracketed(true) };
    }
    return callee;
  }

  /** The expression in round brackets, or the arguments of a call. */
  private bracketed(isCall: boolean): Node[] {
    this.descend();
    const open = this.take();
    const { commaSeparates, nesting } = this;
    this.commaSeparates = isCall;
    const contents: Node[] = [];
    let more = !isCall || this.next.text !== ")";
    while (more && this.next.kind !== "end") {
      this.nesting = nesting + levelsFor(contents.length);
      if (contents.push(this.expression()) > MAX_PARTS) {
        throw syntaxError("the call has too many arguments", open.start, `at most ${MAX_PARTS} are allowed`);
      }
      more = isCall && this.next.text === ",";
      if (more) this.position++;
    }
    if (this.next.kind === "end" || this.next.kind === "head" || this.next.text === "}") {
      throw syntaxError("this ( is never closed", open.start, "expected a )");
    }
    if (this.next.text !== ")") throw this.unexpected(isCall ? "expected a comma or a )" : "expected a )");
    this.position++;
    this.commaSeparates = commaSeparates;
    this.nesting = nesting - 1;
    return contents;
  }
}

function levelsFor(waitingOperands: number): number {
  return Math.floor(waitingOperands / OPERANDS_PER_LEVEL);
}

function isLonger(attempt: Attempt, other: Attempt): boolean {
  return (attempt.node.length - other.node.length || attempt.position - other.position) > 0;
}

/** Whether a bracket after this expression holds arguments. Where it does not, it is an error. */
function isCalled(callee: Node, bracket: Item): boolean {
  if (callee.kind === "function" || callee.kind === "variable") return bracket.gap !== "line";
  return bracket.gap === "none" && mayBeFunction(callee);
}

function mayBeFunction(expression: Node): boolean {
  if (expression.kind === "group") return mayBeFunction(expression.operand);
  if (expression.kind === "binary") return expression.command.form === "conditional";
  return expression.kind !== "number" && expression.kind !== "prefix";
}
