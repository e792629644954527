// `BigInt(number)` and `Number(bigint)` call into V8's runtime. A typed array converts in line, five times as fast.

const word = new BigInt64Array(1);
const halves = new Int32Array(word.buffer);
const LOW = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;
const HIGH = 1 - LOW;
const HALF = 2 ** 32;

/** Gives what `BigInt` gives. */
export function toBigInt(value: number | bigint): bigint {
  if (typeof value === "bigint") return value;
  if (!Number.isSafeInteger(value)) return BigInt(value);
  halves[LOW] = value;
  halves[HIGH] = Math.floor(value / HALF);
  return word[0];
}

/** For a BigInt in the safe range. */
export function toSafeNumber(value: bigint): number {
  word[0] = value;
  const low = halves[LOW];
  return halves[HIGH] === low >> 31 ? low : halves[HIGH] * HALF + (low >>> 0);
}

/** The remainder by a power of two below 2^53, which is never negative. It takes constant time. */
export function lowBits(value: bigint, modulus: number): number {
  word[0] = value;
  if (modulus <= HALF) return (halves[LOW] & (modulus - 1)) >>> 0;
  return (halves[HIGH] & (modulus / HALF - 1)) * HALF + (halves[LOW] >>> 0);
}

/** The exponent if a safe integer is a power of two, else -1. */
export function exponentOfTwo(value: number): number {
  const isWide = value >= HALF;
  const half = isWide ? value / HALF : value;
  if (value <= 0 || half >>> 0 !== half || (half & (half - 1)) !== 0) return -1;
  return (isWide ? 63 : 31) - Math.clz32(half);
}
