import { reserveItems, spendStep } from "../../../core/work.js";
import { remainder } from "../../../numbers/integer.js";
import { matches } from "./compare.js";
import type { List } from "./list.js";
import { pace } from "./pace.js";
import { CodeBlock, isNumeric, plain, QuotedCommand, type Value } from "./value.js";

/** Arrays below this depth count only by their length, which bounds the recursion. */
const HASH_DEPTH = 32;
const LARGE_PRIME = 4_294_967_291;
const GOLDEN_RATIO = 0x9e3779b1;

/** The distinct items of a list. A JavaScript Set would not do: it tells equal arrays apart, and 1 from 1.0. */
export class ValueSet {
  /** In order of first occurrence. */
  readonly members: Value[] = [];
  /** Open addressing: one more than an index of `members`, or 0 where free. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(list: List) {
    this.shift = Math.min(30, Math.clz32(list.length) - 1);
    reserveItems(list.length, 24);
    this.slots = new Int32Array(2 ** (32 - this.shift));
    const { buffer, start, end } = list;
    for (let index = start; index < end; index++) {
      pace(index - start);
      const slot = this.slotOf(buffer[index]);
      if (this.slots[slot] === 0) this.slots[slot] = this.members.push(buffer[index]);
    }
  }

  /** The index in `members`, or -1. */
  indexOf(value: Value): number {
    return this.slots[this.slotOf(value)] - 1;
  }

  private slotOf(value: Value): number {
    const { slots, members } = this;
    let slot = Math.imul(hash(value, HASH_DEPTH), GOLDEN_RATIO) >>> this.shift;
    while (slots[slot] !== 0 && !matches(members[slots[slot] - 1], value)) {
      spendStep();
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}

function hash(value: Value, depth: number): number {
  if (typeof value === "number" && (value | 0) === value) return value;
  if (isNumeric(value)) return hashNumber(plain(value));
  if (value instanceof QuotedCommand) return value.symbol.charCodeAt(0);
  const items = value instanceof CodeBlock ? value.items : value;
  let result = items.length;
  if (depth === 0) return result;
  spendStep();
  const { buffer, start, end } = items;
  for (let index = start; index < end; index++) {
    pace(index - start);
    result = Math.imul(result ^ (result >>> 15), GOLDEN_RATIO) ^ hash(buffer[index], depth - 1);
  }
  return result;
}

/** Equal numbers hash alike, whether integer or float. */
function hashNumber(number: number | bigint): number {
  if (typeof number === "bigint") return Number(remainder(number, LARGE_PRIME)) | 0;
  if ((number | 0) === number) return number;
  if (Number.isInteger(number)) return (number % LARGE_PRIME) | 0;
  const exponent = Math.floor(Math.log2(Math.abs(number)));
  return exponent ^ (((number / 2 ** exponent) * 2 ** 52) % LARGE_PRIME);
}
