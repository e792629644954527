import { countDigits, MAX_DIGITS, putDigits } from "../../../../core/digits.js";
import type { List } from "../list.js";

/** Fewer do not repay the decoder's call. */
const FEWEST_ITEMS = 48;
const MOST_ITEMS = 4096;

let scratch:
  | { readonly bytes: Uint8Array; readonly decoder: { decode(bytes: Uint8Array): string } }
  | undefined;

/**
 * Joins a stretch of small natural numbers with one ASCII character, without a string for each, or else gives undefined.
 * Joining long rows is 1.5 times as fast.
 */
export function joinNaturals(
  { buffer, start }: List,
  from: number,
  to: number,
  separator: string,
): string | undefined {
  if (to - from < FEWEST_ITEMS || to - from > MOST_ITEMS || separator.length !== 1) return undefined;
  const between = separator.charCodeAt(0);
  if (between >= 0x80) return undefined;
  scratch ??= { bytes: new Uint8Array(MOST_ITEMS * (MAX_DIGITS + 1)), decoder: new TextDecoder() };
  const { bytes, decoder } = scratch;
  let length = 0;
  for (let index = start + from; index < start + to; index++) {
    const item = buffer === undefined ? index : buffer[index];
    if (typeof item !== "number" || item < 0 || (item | 0) !== item) return undefined;
    const end = length + countDigits(item);
    putDigits(bytes, length, end, item);
    bytes[end] = between;
    length = end + 1;
  }
  return decoder.decode(bytes.subarray(0, length - 1));
}
