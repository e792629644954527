import { nestingError, ProgramError, syntaxError } from "../../../core/errors.js";
import type { Span } from "../../../core/span.js";
import type { Instruction } from "../commands/define.js";
import { WHAT_EACH_TAKES } from "../commands/each.js";
import { numberLiteral, stringLiteral, wholeInput } from "../commands/index.js";
import { pace, type Value, Vector } from "../values/list.js";
import { FIRST_NUMBER, type Scanner } from "./scan.js";

/** Programs sequence by nesting, so nothing that walks a whole tree may recurse. */
export const MAX_NESTING = 1_000_000;

const NO_OPERANDS: Node[] = [];

/** An instruction with its operands. The span is the instruction's own, and empty for an implied `Š`. */
export class Node implements Span {
  readonly instruction: Instruction;
  readonly start: number;
  readonly end: number;
  /** The value of a literal. */
  readonly value: Value;
  readonly operands: Node[];
  /** The instruction that follows a `#`. */
  applied: Node | undefined;
  /** The code of an `@` whose operand is a literal, once it has run. */
  code: Node | undefined;
  /** How many nodes the expression has. */
  size = 1;
  /** How often a loop has turned or the code of an `@` has run, and its compiled form once that is often. */
  runs = 0;
  compiled: (() => Value) | undefined;

  constructor(instruction: Instruction, { start, end }: Span, value: Value, operandCount: number) {
    this.instruction = instruction;
    this.start = start;
    this.end = end;
    this.value = value;
    this.operands = operandCount === 0 ? NO_OPERANDS : new Array(operandCount);
  }
}

/** Reads one expression, and leaves the scanner at its last token. */
export function parse(scanner: Scanner): Node {
  const open: Node[] = [];
  const operandsRead: number[] = [];
  for (let count = 0; ; count++) {
    pace(count);
    let node = readNode(scanner);
    if (node.operands.length > 0) {
      if (open.push(node) > MAX_NESTING) throw nestingError(MAX_NESTING, node.start);
      operandsRead.push(0);
      continue;
    }
    for (let top = open.length - 1; ; top--) {
      if (top < 0) return node;
      const parent = open[top];
      parent.operands[operandsRead[top]++] = node;
      parent.size += node.size;
      if (operandsRead[top] < parent.operands.length) break;
      open.pop();
      operandsRead.pop();
      node = parent;
    }
  }
}

function readNode(scanner: Scanner): Node {
  const instruction = readInstruction(scanner);
  const node = new Node(instruction, scanner, literalValue(instruction, scanner), instruction.arity);
  if (instruction.form === "each") {
    const applied = readInstruction(scanner);
    if (applied === stringLiteral || applied === numberLiteral) {
      throw syntaxError("# is followed by a literal", scanner.start, WHAT_EACH_TAKES);
    }
    node.applied = new Node(applied, scanner, applied.constant ?? null, 0);
  }
  return node;
}

function readInstruction(scanner: Scanner): Instruction {
  if (!scanner.advance()) return wholeInput;
  if (scanner.instruction) return scanner.instruction;
  const character = JSON.stringify(String.fromCodePoint(scanner.codePoint));
  throw new ProgramError(
    "syntax",
    `unknown instruction ${character}`,
    "expected an instruction, a number or a {string}",
    scanner.start,
    "unknownCommand",
  );
}

function literalValue(instruction: Instruction, scanner: Scanner): Value {
  if (instruction === numberLiteral) return scanner.codePoint - FIRST_NUMBER;
  if (instruction === stringLiteral) return new Vector(scanner.text as number[]);
  return instruction.constant ?? null;
}
