// Machine words, through a typed array. V8 reads one in line, five times as fast as it runs `BigInt(number)`, and
// storing a BigInt of any size keeps its low 64 bits in constant time.

import type { Integer } from "./integer.js";

const signed = new BigInt64Array(1);
const unsigned = new BigUint64Array(signed.buffer);
const halves = new Int32Array(signed.buffer);
const LOW = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;
const HIGH = 1 - LOW;
const HALF = 2 ** 32;
/** The high half of a safe integer is less. */
const SAFE_HIGH = 2 ** 21;
const TWO_TO_THE_64 = 0x1_0000_0000_0000_0000n;

function load(value: Integer): void {
  if (typeof value === "bigint") {
    signed[0] = value;
  } else {
    halves[LOW] = value;
    halves[HIGH] = Math.floor(value / HALF);
  }
}

/** The low bits of two halves, as a number if that is safe. */
function join(high: number, low: number, bits: number): Integer {
  if (bits < 32) return low & ~(-1 << bits);
  const top = bits === 64 ? high >>> 0 : high & ~(-1 << (bits - 32));
  if (top < SAFE_HIGH) return top * HALF + (low >>> 0);
  halves[LOW] = low;
  halves[HIGH] = top;
  return unsigned[0];
}

/** Gives what `BigInt` gives. */
export function toBigInt(value: Integer): bigint {
  if (typeof value === "bigint") return value;
  if (!Number.isSafeInteger(value)) return BigInt(value);
  load(value);
  return signed[0];
}

/** For a BigInt in the safe range. */
export function toSafeNumber(value: bigint): number {
  signed[0] = value;
  const low = halves[LOW];
  return halves[HIGH] === low >> 31 ? low : halves[HIGH] * HALF + (low >>> 0);
}

/** The exponent if the value is a power of two up to 2^64, else -1. */
export function exponentOfTwo(value: Integer): number {
  if (typeof value === "number" && (value & (value - 1)) !== 0) return -1;
  if (typeof value === "bigint" && value === TWO_TO_THE_64) return 64;
  load(value);
  const high = halves[HIGH];
  const half = high | halves[LOW];
  if (half === 0 || (half & (half - 1)) !== 0 || (high !== 0 && halves[LOW] !== 0)) return -1;
  if (typeof value === "number" ? value < 0 : value !== unsigned[0]) return -1;
  return (high === 0 ? 31 : 63) - Math.clz32(half);
}

/** The value modulo two to the `bits`, which are 64 at most. */
export function lowBits(value: Integer, bits: number): Integer {
  load(value);
  return join(halves[HIGH], halves[LOW], bits);
}

/** `lowBits(a * b + c, bits)`. In halves it takes an eighth of the time of `%`, and half that of `BigInt.asUintN`. */
export function lowBitsOfProduct(a: Integer, b: Integer, c: Integer, bits: number): Integer {
  load(a);
  const aLow = halves[LOW];
  const aHigh = halves[HIGH];
  load(b);
  const bLow = halves[LOW];
  const crossed = Math.imul(aLow, halves[HIGH]) + Math.imul(aHigh, bLow);
  load(c);
  const low = (Math.imul(aLow, bLow) + halves[LOW]) >>> 0;
  // The doubles are off by far less than half a unit of the high half.
  const carry = Math.floor(((aLow >>> 0) * (bLow >>> 0) + (halves[LOW] >>> 0) - low) / HALF + 0.5);
  return join((crossed + carry + halves[HIGH]) | 0, low | 0, bits);
}
