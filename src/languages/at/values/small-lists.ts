// Loops over lists whose numerators are all safe integers, which their bounds show before the loop starts. They
// test no types and count their work at once, so a short run on text or ranges is 1.4 to 1.8 times as fast.

import { spendItems } from "../../../core/work.js";
import type { Integer } from "../../../numbers/integer.js";
import { allocate, ITEMS_PER_BATCH, type List } from "./list.js";

export type SmallList = List & { readonly pattern: readonly number[]; readonly slope: number };

/** Half the safe range, since a numerator less its pattern must be safe too. */
const LARGEST_BOUND = 2 ** 52;
/** A loop over more items must let the limits stop it. */
const LONGEST_UNPACED = 2 ** 22;

/** Whether a list's numerators are safe, and also results up to `bound`. */
export function isSmallList(list: List, bound = list.bound): list is SmallList {
  return (
    bound <= LARGEST_BOUND &&
    list.bound <= LARGEST_BOUND &&
    typeof list.slope === "number" &&
    (list.slope === 0 ? list.pattern.length : list.length) <= LONGEST_UNPACED
  );
}

export function smallTransform(pattern: readonly number[], factor: number, amount: number): number[] {
  const result = allocate(pattern.length) as number[];
  for (let index = 0; index < pattern.length; index++) result[index] = pattern[index] * factor + amount;
  return result;
}

/** The first `count` numerators, or what `change` makes of each. */
export function smallMap(
  { pattern, slope }: SmallList,
  count: number,
  change: (x: number) => number,
): number[] {
  const result = allocate(count) as number[];
  for (let index = 0, inPattern = 0; index < count; index++) {
    result[index] = change(pattern[inPattern] + slope * index);
    if (++inPattern === pattern.length) inPattern = 0;
  }
  return result;
}

/** The sum of the first `count` numerators, or of their squares. */
export function smallSum({ pattern, slope }: SmallList, count: number, exponent: 1 | 2): number {
  if (count >= ITEMS_PER_BATCH) spendItems(count);
  let total = 0;
  for (let index = 0, inPattern = 0; index < count; index++) {
    const numerator = pattern[inPattern] + slope * index;
    total += exponent === 1 ? numerator : numerator * numerator;
    if (++inPattern === pattern.length) inPattern = 0;
  }
  return total;
}

/** Adds pair by pair up to the longer list's end, where the other starts again at its own. */
export function smallAdd(longer: SmallList, shorter: SmallList): number[] {
  const result = allocate(longer.length) as number[];
  const { pattern, slope } = shorter;
  for (let index = 0, inLonger = 0, inShorter = 0, inPattern = 0; index < result.length; index++) {
    result[index] =
      longer.pattern[inLonger] + longer.slope * index + (pattern[inPattern] + slope * inShorter);
    if (++inLonger === longer.pattern.length) inLonger = 0;
    if (++inPattern === pattern.length) inPattern = 0;
    if (++inShorter === shorter.length) inShorter = inPattern = 0;
  }
  return result;
}

/** The product of a short list's numerators from `start` on, in a double for as long as that is exact. */
export function smallProduct({ pattern, slope, length }: SmallList, start: number): Integer {
  let earlier = 1n;
  let recent = 1;
  for (let index = start; index < length; index++) {
    const numerator = pattern[index % pattern.length] + slope * index;
    if (numerator === 0) return 0;
    if (Math.abs(recent * numerator) > Number.MAX_SAFE_INTEGER) {
      earlier *= BigInt(recent);
      recent = 1;
    }
    recent *= numerator;
  }
  return earlier === 1n ? recent : earlier * BigInt(recent);
}
