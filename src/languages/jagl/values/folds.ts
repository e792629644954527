import { reserveItems } from "../../../core/work.js";
import type { State } from "../run/state.js";
import { add, multiply } from "./arithmetic.js";
import { List, repeated } from "./list.js";
import { pace } from "./pace.js";
import { type CodeBlock, isNumeric, type Numeric, QuotedCommand, type Value } from "./value.js";

// `b` and `B` push all the items and then apply their command, so they fold from the right. Where that is
// sure to leave one value, these work it out directly; otherwise they give undefined.

export function directSum({ buffer, start, end }: List): Value | undefined {
  if (end === start) return undefined;
  let total = buffer[end - 1];
  for (let index = end - 2; index >= start; index--) {
    pace(end - 1 - index);
    const item = buffer[index];
    if (isNumeric(item) && isNumeric(total)) total = add(item, total);
    else if (item instanceof List && total instanceof List) total = item.concat(total);
    else if (item instanceof List && isNumeric(total)) total = item.append(total);
    else if (isNumeric(item) && total instanceof List) total = total.prepend(item);
    else return undefined;
  }
  return total instanceof QuotedCommand ? undefined : total;
}

export function directProduct({ buffer, start, end }: List): Value | undefined {
  if (end === start) return undefined;
  let total: Numeric = 1;
  for (let index = end - 1; index >= start; index--) {
    pace(end - 1 - index);
    const item = buffer[index];
    if (!isNumeric(item)) return undefined;
    total = multiply(item, total);
  }
  return total;
}

export function foldingBlock(list: List, symbol: string, state: State): CodeBlock {
  reserveItems(2 * list.length, 64);
  const commands = repeated(new QuotedCommand(symbol), Math.max(0, list.length - 1));
  return state.lowering.blockOfItems(list.toArray().concat(commands));
}
