import { runtimeError } from "../../../core/errors.js";
import { isNumeric } from "../../../numbers/complex.js";
import { List } from "../values/list.js";
import { CodeBlock, describeType, type Value } from "../values/value.js";
import { isBound } from "./environment.js";
import type { State } from "./state.js";

/** What a fold of numbers, or of nothing, starts from. It holds even while the command's symbol is rebound. */
export function seedOf(list: List, body: CodeBlock | string, state: State): number | undefined {
  if (list.length > 0 && !isNumeric(list.at(0))) return undefined;
  return state.soleCommandOf(body)?.foldSeed;
}

/**
 * The whole fold without running its block, if the block's one command has a way and nothing could tell. A sum of
 * a long range is 1.5 times as fast this way as in a compiled loop.
 */
export function foldInBulk(list: List, body: CodeBlock | string, state: State): Value | undefined {
  // White space beside the command is an instruction too, and may have been assigned.
  if (!(body instanceof CodeBlock) || body.instructions.length !== 1) return undefined;
  const command = body.soleCommand;
  if (command?.bulkFold === undefined || isBound(state.environment.find(command.symbol))) return undefined;
  return state.mayInline(1) ? command.bulkFold(list) : undefined;
}

/** A fold that has a seed takes a number for an array of it, and nil for an empty one. */
export function asListToFold(value: Value, body: CodeBlock | string, state: State): List {
  const list = new List(value === null ? [] : [value]);
  if (seedOf(list, body, state) !== undefined) return list;
  throw runtimeError(`cannot fold ${describeType(value)}`, "f takes an array");
}
