// Decimal digits as bytes, for natural numbers of up to 31 bits.

const ZERO = 0x30;

export const MAX_DIGITS = 10;

export function countDigits(value: number): number {
  if (value < 10_000) return value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  if (value < 1e7) return value < 1e5 ? 5 : value < 1e6 ? 6 : 7;
  return value < 1e8 ? 8 : value < 1e9 ? 9 : MAX_DIGITS;
}

/** Fills a stretch of bytes with the digits, and zeros before them. No step makes a fraction, which cold code would box. */
export function putDigits(bytes: Uint8Array, start: number, end: number, value: number): void {
  let rest = value | 0;
  let at = end - 1;
  for (; at > start; at -= 2) {
    const pair = (rest % 100) | 0;
    const tens = (pair * 103) >> 10;
    bytes[at] = ZERO + pair - tens * 10;
    bytes[at - 1] = ZERO + tens;
    rest = ((rest - pair) / 100) | 0;
  }
  if (at === start) bytes[at] = ZERO + rest;
}
