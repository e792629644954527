import { listInWords, whatItTakes } from "../../../core/commands.js";
import { type ProgramError, runtimeError } from "../../../core/errors.js";
import { cutShort } from "../../../core/preview.js";
import { pasteHint } from "../../../core/source.js";
import type { StackCommand } from "../../../stack/commands/define.js";
import { List } from "../values/list.js";
import { describeType, kindOf, type Value } from "../values/value.js";

export function arityOf({ overloads }: StackCommand): number {
  return Math.max(...overloads.map(({ operands }) => operands.length));
}

/**
 * Deals with a stack that is too short for a command. Mostly nil stands in for the last operands, and the
 * answer is true: the command is still to run. A few commands make do with what there is.
 */
export function fillShortStack(command: StackCommand, stack: Value[], isMeta: boolean): boolean {
  switch (command.symbol) {
    case "$":
    case "~":
      return false;
    case "d":
    case "y":
      stack.push(null);
      return false;
    case ",":
      stack.push(new List(stack.splice(0)));
      return false;
    case ".<":
    case ".>":
      if (stack.length === 0) stack.push(null);
      return false;
    case "?":
    case ".w":
      stack.unshift(null);
      return true;
  }
  const block = isMeta ? stack.splice(-1) : [];
  const wanted = arityOf(command) - block.length;
  const [only] = stack;
  // A meta that wants two values unpacks a lone array.
  if (isMeta && only instanceof List) stack.splice(0, 1, only.atOrNil(0), only.atOrNil(1));
  while (stack.length < wanted) stack.push(null);
  stack.push(...block);
  return true;
}

/** Commands whose names read as verbs. */
const VERBS = "+ - * / _ j T .? e";

export function typeError(command: StackCommand, stack: readonly Value[]): ProgramError {
  const topKind = kindOf(stack[stack.length - 1]);
  const nearest = command.overloads.find(({ operands }) => operands[operands.length - 1].kinds & topKind);
  const operands = stack.slice(-(nearest ?? command.overloads[0]).operands.length);
  const action = VERBS.split(" ").includes(command.symbol)
    ? command.name
    : `apply ${command.symbol} (${command.name}) to`;
  const hint = operands.includes(null) ? " (an empty stack yields nil)" : "";
  return runtimeError(
    `cannot ${action} ${listInWords(operands.map(describeType), "and")}${hint}`,
    whatItTakes(command),
  );
}

export function unknownCommand(text: string): string {
  const hint = pasteHint(text) ?? (text === '"' ? "the string is never closed" : undefined);
  return `unknown command ${JSON.stringify(cutShort(text))}${hint ? ` (hint: ${hint})` : ""}`;
}
