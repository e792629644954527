// A loop whose block only applies a command with a `bulkFold` to two values need not run the block at all.

import { UNPLACED } from "../../../stack/values/block.js";
import type { JaglCommand } from "../commands/define.js";
import { reverse } from "../values/arrays.js";
import { List, SHORT_LIST } from "../values/list.js";
import { type CodeBlock, isNumeric, type Value } from "../values/value.js";
import type { State } from "./state.js";

/** Instructions in a block that is worth looking through. */
const LONGEST_BLOCK = 4;

export interface BulkFold {
  readonly fold: (list: List) => Value | undefined;
  /** The block hands the two values to the command in the other order. */
  readonly isSwapped: boolean;
  /** Of the command, for its errors. */
  readonly start: number;
}

/** Undefined unless the block is such a command, after any that leave its two operands on top. */
export function bulkFoldOf({ instructions }: CodeBlock): BulkFold | undefined {
  if (instructions.length === 0 || instructions.length > LONGEST_BLOCK) return undefined;
  const { command, start } = instructions[instructions.length - 1];
  const fold = (command as JaglCommand | undefined)?.bulkFold;
  if (fold === undefined) return undefined;
  const places = [0, 1];
  for (let index = 0; index < instructions.length - 1; index++) {
    const overloads = instructions[index].command?.overloads;
    if (overloads?.length !== 1) return undefined;
    const [{ operands, implementation }] = overloads;
    if (implementation.form !== "rearrange" || operands.length > places.length) return undefined;
    const taken = places.splice(places.length - operands.length);
    places.push(...implementation.order.map((from) => taken[from]));
  }
  return places.length === 2 && places[0] !== places[1]
    ? { fold, isSwapped: places[0] === 1, start }
    : undefined;
}

/** Undefined if the block has to run after all, as it does under a tracer and near the depth limit. */
export function foldAtOnce(
  bulk: BulkFold | undefined,
  list: List,
  isFromLast: boolean,
  state: State,
): Value | undefined {
  if (bulk === undefined || list.end - list.start < 2 || !state.mayInline()) return undefined;
  if (bulk.isSwapped && !isNumeric(list.at(0))) return undefined;
  const { meter } = state;
  const { at } = meter;
  if (bulk.start !== UNPLACED) meter.at = bulk.start;
  const result = bulk.fold(isFromLast ? reverse(list) : list);
  meter.at = at;
  return result;
}

/** Running the block `count` times folds the top of the stack. Gives how many runs are left to make. */
export function foldStackAtOnce(bulk: BulkFold | undefined, count: number, state: State): number {
  if (bulk === undefined || count < SHORT_LIST || count >= state.size) return count;
  if (state.stack.length <= count) state.reveal(count + 1);
  const { stack } = state;
  const first = stack.length - count - 1;
  // Each run takes the running result as its second operand, and a fold as its first.
  const mirrored = { ...bulk, isSwapped: !bulk.isSwapped };
  const result = foldAtOnce(mirrored, new List(stack, first), true, state);
  if (result === undefined) return count;
  stack.length = first;
  stack.push(result);
  return 0;
}
