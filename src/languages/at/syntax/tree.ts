import type { Span } from "../../../core/span.js";
import type { AtCommand } from "../commands/define.js";
import type { Value } from "../values/value.js";

const NO_OPERANDS: Node[] = [];

/** A command with its operands. The span is the command's own, and empty if that is implied. */
export class Node implements Span {
  readonly command: AtCommand;
  readonly start: number;
  readonly end: number;
  /** The value of a literal. */
  readonly value: Value;
  readonly operands: Node[];
  /** The command that follows a meta. */
  applied: Node | undefined = undefined;
  /** The code of an `@` whose operand is a literal, once it has run. */
  code: Node | undefined = undefined;
  /** How many nodes the expression has. */
  size = 1;
  /** Whether it holds no loop and no `@`, so that each of its commands runs once at most. */
  isStraight: boolean;
  /** How often a loop has turned or the code of an `@` has run, and its compiled form once that is often. */
  runs = 0;
  compiled: (() => Value) | undefined = undefined;

  constructor(command: AtCommand, { start, end }: Span, value: Value, operandCount: number) {
    this.command = command;
    this.start = start;
    this.end = end;
    this.value = value;
    this.isStraight = command.form !== "loop" && command.form !== "eval";
    this.operands = operandCount === 0 ? NO_OPERANDS : new Array(operandCount);
  }
}

/** The nodes of an expression in the order of the source, without the commands that metas apply. */
export function* prefixOrder(root: Node): Generator<Node> {
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    waiting.push(...node.operands.toReversed());
  }
}
