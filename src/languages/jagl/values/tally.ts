// Small natural numbers, such as characters, index a table, which needs neither hashing nor comparing. Set
// operations on lines of text are 1.7 times as fast for it.

import { reserveItems, spendItems } from "../../../core/work.js";
import type { List } from "./list.js";

/** The most that a cell can count. */
export const MAX_TALLY = 255;
/** How large a table may be: a few cells for each item, and always enough for Latin-1. */
const CELLS_PER_ITEM = 8;
const CELLS_FOR_TEXT = 256;

/** Making a typed array takes longer than all the work on a line of text, so short tables are this one. */
let tableForText: Uint8Array | undefined;

/** One more than the largest item if all are natural numbers, else Infinity. */
export function boundOf({ buffer, start, end }: List): number {
  spendItems(end - start);
  let bound = 0;
  for (let index = start; index < end; index++) {
    const item = buffer[index];
    if (typeof item !== "number" || item < 0) return Infinity;
    if (item >= bound) bound = item + 1;
  }
  return bound;
}

/** Zeroed cells up to `bound`, good until the next call; undefined if they are too many for `itemCount` items. */
export function tableFor(bound: number, itemCount: number): Uint8Array | undefined {
  if (bound <= CELLS_FOR_TEXT) {
    tableForText ??= new Uint8Array(CELLS_FOR_TEXT);
    return tableForText.fill(0);
  }
  if (bound > CELLS_PER_ITEM * itemCount) return undefined;
  reserveItems(Math.ceil(bound / 8));
  return new Uint8Array(bound);
}

/** Sets these bits in the cell of each item. */
export function mark(table: Uint8Array, { buffer, start, end }: List, bits: number): void {
  spendItems(end - start);
  for (let index = start; index < end; index++) table[buffer[index] as number] |= bits;
}

/** Counts each item in its cell. The list has at most `MAX_TALLY` items. */
export function tally(table: Uint8Array, { buffer, start, end }: List): void {
  for (let index = start; index < end; index++) table[buffer[index] as number]++;
}
