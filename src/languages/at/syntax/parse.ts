import { nestingError, ProgramError, syntaxError } from "../../../core/errors.js";
import type { AtCommand } from "../commands/define.js";
import { whatItNeeds } from "../commands/dispatch.js";
import { pace } from "../values/list.js";
import { decode, stringOfCodePoints } from "../values/text.js";
import type { Value } from "../values/value.js";
import { Scanner, scan } from "./scan.js";
import { codePointOf, manualSymbols } from "./symbols.js";
import { Node } from "./tree.js";

/** Programs sequence by nesting, so nothing that walks a whole tree may recurse. */
export const MAX_NESTING = 1_000_000;

/** Reads one expression, and leaves the scanner at its last lexeme. */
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
      if (!node.isStraight) parent.isStraight = false;
      if (operandsRead[top] < parent.operands.length) break;
      open.pop();
      operandsRead.pop();
      node = parent;
    }
  }
}

/** Parses the source from `start` on. */
export function parseSource(source: string, symbols = manualSymbols, start = 0): Node {
  return parse(new Scanner(decode(source.slice(start)), symbols, start));
}

export function isUnfinished(source: string): boolean {
  return scan(source).isInString;
}

function readNode(scanner: Scanner): Node {
  const command = readCommand(scanner);
  const node = new Node(command, scanner, literalValue(command, scanner), command.arity);
  if (command.form === "meta") {
    const applied = readCommand(scanner);
    if (applied.form === "quote" || applied.form === "numeral") {
      throw syntaxError(`${command.symbol} is followed by a literal`, scanner.start, whatItNeeds(command));
    }
    node.applied = new Node(applied, scanner, null, 0);
  }
  return node;
}

function readCommand(scanner: Scanner): AtCommand {
  if (!scanner.advance()) return scanner.symbols.implied;
  if (scanner.command) return scanner.command;
  const character = JSON.stringify(String.fromCodePoint(scanner.codePoint));
  throw new ProgramError(
    "syntax",
    `unknown instruction ${character}`,
    "expected an instruction, a number or a {string}",
    scanner.start,
    "unknownCommand",
  );
}

function literalValue(command: AtCommand, scanner: Scanner): Value {
  switch (command.form) {
    case "constant":
      return command.value;
    case "numeral":
      return scanner.codePoint - codePointOf(command.symbol);
    case "quote":
      return stringOfCodePoints(scanner.text as number[]);
    default:
      return null;
  }
}
