import { reserveItems, spendItems } from "../../../core/work.js";
import { Float } from "../../../numbers/float.js";
import type { Integer } from "../../../numbers/integer.js";
import { productOf } from "../../../numbers/product.js";
import type { State } from "../run/state.js";
import { add, multiply } from "./arithmetic.js";
import { allocate, List, repeated, SHORT_LIST } from "./list.js";
import { pace } from "./pace.js";
import { type CodeBlock, isNumeric, type Numeric, QuotedCommand, type Value } from "./value.js";

/** Undefined unless the items and all their running totals are small integers. */
function smallSum({ buffer, start, end }: List): number | undefined {
  let total = 0;
  for (let index = start; index < end; index++) {
    const item = buffer[index];
    if (typeof item !== "number") return undefined;
    total += item;
    if ((total | 0) !== total && !Number.isSafeInteger(total)) return undefined;
  }
  spendItems(end - start);
  return total;
}

function floatSum({ buffer, start, end }: List): Float | undefined {
  let total = -0;
  for (let index = start; index < end; index++) {
    const item = buffer[index];
    if (!(item instanceof Float)) return undefined;
    total += item.value;
  }
  spendItems(end - start);
  return new Float(total);
}

function concatenation({ buffer, start, end }: List): List | undefined {
  let length = 0;
  for (let index = start; index < end; index++) {
    const part = buffer[index];
    if (!(part instanceof List)) return undefined;
    length += part.end - part.start;
  }
  // `concat` grows a part that makes up most of the whole in place.
  if (
    length >= SHORT_LIST &&
    2 * Math.max((buffer[start] as List).length, (buffer[end - 1] as List).length) > length
  )
    return undefined;
  spendItems(end - start);
  const items = allocate(length);
  for (let index = start, count = 0; index < end; index++) {
    const part = buffer[index] as List;
    for (let from = part.start; from < part.end; from++) items[count++] = part.buffer[from];
  }
  return new List(items);
}

/** Each of the three is about 1.3 times as fast as the loop that it spares. */
export function sumOf(list: List): Value | undefined {
  return smallSum(list) ?? floatSum(list) ?? concatenation(list);
}

/** 20000! takes a third of the time as a balanced product. A short list is left to the loop, which needs no copy. */
export function productOfIntegers(list: List): Value | undefined {
  if (list.length < SHORT_LIST) return undefined;
  const items = list.toArray();
  return items.some((item) => typeof item === "object") ? undefined : productOf(items as Integer[]);
}

// `b` and `B` push all the items and then apply their command, so they fold from the right. Where that is
// sure to leave one value, these work it out directly; otherwise they give undefined.

export function directSum(list: List): Value | undefined {
  return list.end === list.start ? undefined : (smallSum(list) ?? concatenation(list) ?? sumFromLast(list));
}

function sumFromLast({ buffer, start, end }: List): Value | undefined {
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

export function directProduct(list: List): Value | undefined {
  return list.end === list.start ? undefined : (productOfIntegers(list) ?? productFromLast(list));
}

function productFromLast({ buffer, start, end }: List): Value | undefined {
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
