import { ceilingError } from "../core/limits.js";
import { foresee, reserveItems, spendBits } from "../core/work.js";

// A BigInt operation passes no fuel check, so its size and time are checked before it starts.
// The rates are V8's on one core of a server, measured on operands of 10 to 40 million bits.
const MULTIPLY_MS_PER_BIT = 1.4e-5;
const SCHOOLBOOK_MS_PER_BIT_PAIR = 3e-10;
const DIVIDE_TO_MULTIPLY_RATIO = 4.5;
const SPELL_MS_PER_BIT = 1.3e-4;
const PARSE_MS_PER_DIGIT = 2e-4;
/** A division by a number up to this size is quick enough for a rough estimate. */
const ROUGH_DIVISOR_BITS = 2 ** 15;

/** Half of what V8 can hold, which leaves room for the temporaries of an operation. */
const MAX_BITS = 2 ** 29;

/** Work on operands up to this size is about one step, and is not checked. */
export const SMALL_BITS = 1024;
const SMALL_MAX = 1n << BigInt(SMALL_BITS);
const SMALL_MIN = -SMALL_MAX;

export function isSmall(value: bigint): boolean {
  return value < SMALL_MAX && value > SMALL_MIN;
}

const LADDER_FOOT_BITS = 64;
const LADDER_TOP_BITS = 2 ** 20;
/** The first rung above `SMALL_BITS`. */
const LARGE_RUNG = 5;
/** Powers of two to compare with, which takes constant time where a shift would copy. */
const ladder: (readonly [low: bigint, high: bigint])[] = [];

/** An upper bound of the size: within a factor of 2 up to a million bits, and of 1.1 beyond. */
export function sizeInBits(value: bigint): number {
  return climb(value, 0);
}

/** `sizeInBits` where that costs something, and 0 for a small integer. */
function costlyBits(value: number | bigint): number {
  return typeof value === "number" || isSmall(value) ? 0 : climb(value, LARGE_RUNG);
}

/** The same as `sizeInBits`, and quicker for a number. */
function operandBits(value: number | bigint): number {
  return typeof value === "number" ? LADDER_FOOT_BITS : sizeInBits(value);
}

function climb(value: bigint, firstRung: number): number {
  const isNegative = value < 0n;
  for (let rung = firstRung, bits = LADDER_FOOT_BITS << rung; bits <= LADDER_TOP_BITS; rung++, bits *= 2) {
    ladder[rung] ??= [-1n << BigInt(bits), 1n << BigInt(bits)];
    if (isNegative ? value > ladder[rung][0] : value < ladder[rung][1]) return bits;
  }
  // A shift past the size is free, so come down from above.
  let bits = 2 * MAX_BITS;
  for (;;) {
    const fewer = Math.floor(bits / 1.1);
    const rest = value >> BigInt(fewer);
    if (rest !== 0n && rest !== -1n) return bits;
    bits = fewer;
  }
}

/** The size, or for a negative number perhaps one more. It copies only leading bits, and counts no work. */
export function closeSizeInBits(value: bigint): number {
  let rest = value;
  let dropped = 0;
  for (let bound = sizeInBits(rest); bound > 64; bound = sizeInBits(rest)) {
    const shift = bound > LADDER_TOP_BITS ? Math.floor(bound / 1.1) : bound / 2;
    rest >>= BigInt(shift);
    dropped += shift;
  }
  const word = rest < 0n ? -rest : rest;
  const upper = Number(word >> 32n);
  return dropped + (upper === 0 ? 32 - Math.clz32(Number(word)) : 64 - Math.clz32(upper));
}

/** Call before reading through an integer without making another, as hashing does. */
export function spendPass(value: number | bigint): void {
  spendBits(costlyBits(value));
}

/** Call before `===` or `<` on two values that may be integers: two big ones are compared word by word. */
export function spendComparison(a: unknown, b: unknown): void {
  if (typeof a === "bigint" && typeof b === "bigint" && !isSmall(b)) spendPass(a);
}

export function reserveBits(bits: number): void {
  if (bits > MAX_BITS) throw ceilingError("memoryMb", `an integer holds at most ${MAX_BITS} bits`);
  reserveItems(Math.ceil(bits / 64));
}

function multiplyMs(bitsA: number, bitsB: number): number {
  const rate = Math.min(MULTIPLY_MS_PER_BIT, Math.min(bitsA, bitsB) * SCHOOLBOOK_MS_PER_BIT_PAIR);
  return Math.max(bitsA, bitsB) * rate;
}

export function checkLinear(a: number | bigint, b: number | bigint): void {
  const bits = Math.max(costlyBits(a), costlyBits(b));
  if (bits > 0) reserveBits(bits);
}

/** `checkLinear` for positive operands, given the larger. */
export function checkPositiveSum(larger: bigint): void {
  if (larger >= SMALL_MAX) reserveBits(climb(larger, LARGE_RUNG));
}

export function checkMultiply(a: number | bigint, b: number | bigint): void {
  const bitsA = costlyBits(a);
  const bitsB = costlyBits(b);
  if (bitsA + bitsB > 0) checkLargeProduct(bitsA || operandBits(a), bitsB || operandBits(b));
}

function checkLargeProduct(bitsA: number, bitsB: number): void {
  reserveBits(bitsA + bitsB);
  foresee(multiplyMs(bitsA, bitsB));
}

export function checkDivide(dividend: number | bigint, divisor: number | bigint): void {
  if (typeof dividend === "bigint" && !isSmall(dividend)) checkLargeDivision(dividend, divisor);
}

function checkLargeDivision(dividend: bigint, divisor: number | bigint): void {
  const bits = climb(dividend, LARGE_RUNG);
  const divisorBits = operandBits(divisor);
  reserveBits(bits);
  // The difference of two rough sizes says little about the size of the quotient.
  const quotientBits =
    typeof divisor === "bigint" && divisorBits > ROUGH_DIVISOR_BITS
      ? closeSizeInBits(dividend) - closeSizeInBits(divisor)
      : bits - divisorBits;
  foresee(DIVIDE_TO_MULTIPLY_RATIO * multiplyMs(Math.max(0, quotientBits), divisorBits));
}

/** For a power or factorial whose result has about this many bits. */
export function checkProduct(bits: number): void {
  reserveBits(bits);
  foresee(multiplyMs(bits, bits));
}

export function checkSpell(value: bigint): void {
  if (isSmall(value)) return;
  const bits = sizeInBits(value);
  reserveItems(Math.ceil(bits * Math.log10(2)), 1);
  foresee(bits * Math.min(SPELL_MS_PER_BIT, bits * SCHOOLBOOK_MS_PER_BIT_PAIR));
}

export function checkParse(digits: number): void {
  foresee(digits * PARSE_MS_PER_DIGIT);
}
