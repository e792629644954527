import { listInWords, whatItTakes } from "../../../core/commands.js";
import { type ProgramError, runtimeError } from "../../../core/errors.js";
import { withHint } from "../../../core/hints.js";
import { cutShort } from "../../../core/preview.js";
import { pasteHint } from "../../../core/source.js";
import type { FynylCommand } from "../commands/define.js";
import { unknownWordHint } from "../syntax/hints.js";
import { List } from "../values/list.js";
import { describeType, kindOf, type Value } from "../values/value.js";

export function arityOf({ overloads }: FynylCommand): number {
  return Math.max(...overloads.map(({ operands }) => operands.length));
}

/** Makes nil stand in for missing operands, so that the command can be tried again. */
export function padStack(command: FynylCommand, stack: Value[]): void {
  if (command.padsBelow) {
    stack.unshift(null);
    return;
  }
  const isMeta = command.feeds > 0;
  const block = isMeta ? stack.splice(-1) : [];
  const wanted = arityOf(command) - block.length;
  const [only] = stack;
  // A meta that wants two values unpacks a lone array.
  if (isMeta && only instanceof List) stack.splice(0, 1, only.atOrNil(0), only.atOrNil(1));
  while (stack.length < wanted) stack.push(null);
  stack.push(...block);
}

export function typeError(command: FynylCommand, stack: readonly Value[]): ProgramError {
  const topKind = kindOf(stack[stack.length - 1]);
  const nearest = command.overloads.find(({ operands }) => operands[operands.length - 1].kinds & topKind);
  const operands = stack.slice(-(nearest ?? command.overloads[0]).operands.length);
  const action = command.isVerb ? command.name : `apply ${command.symbol} (${command.name}) to`;
  const hint = operands.includes(null) ? " (an empty stack yields nil)" : "";
  return runtimeError(
    `cannot ${action} ${listInWords(operands.map(describeType), "and")}${hint}`,
    whatItTakes(command),
  );
}

export function unknownCommandMessage(text: string): string {
  return withHint(
    `unknown command ${JSON.stringify(cutShort(text))}`,
    pasteHint(text) ?? unknownWordHint(text),
  );
}
