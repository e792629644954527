import { isSmall } from "./big-cost.js";
import { productError } from "./double-double.js";
import { fromBigInt, type Integer, maskBelow, modulo } from "./integer.js";
import { exponentOfTwo, lowBitsOfProduct, toBigInt } from "./word.js";

/** Up to here the estimated quotient is off by one at most, and every sum below stays a safe integer. */
const MAX_MODULUS = 2 ** 50;
const MAX_EXPONENT = 2 ** 20;

/**
 * `(a * b + addend) % modulus`, never negative, without the checks and conversions between its steps. It counts no
 * work, so it declines operands that need counting, as well as a modulus that is not positive.
 */
export function tryMultiplyModulo(
  a: Integer,
  b: Integer,
  addend: Integer,
  modulus: Integer,
): Integer | undefined {
  return tryInWords(a, b, addend, modulus) ?? tryWithBigInts(a, b, addend, modulus);
}

/** The same, but only where it takes no arithmetic on BigInts. */
export function tryInWords(a: Integer, b: Integer, addend: Integer, modulus: Integer): Integer | undefined {
  const areNumbers = typeof a === "number" && typeof b === "number" && typeof addend === "number";
  if (areNumbers && typeof modulus === "number" && modulus >= 1 && modulus <= MAX_MODULUS)
    return multiplyModulo(a, b, addend, modulus);
  const bits = exponentOfTwo(modulus);
  return bits >= 0 ? lowBitsOfProduct(a, b, addend, bits) : undefined;
}

/** `base ** exponent % modulus` on the terms of `tryInWords`. A power that might meet a limit is left to meet it. */
export function tryPowerInWords(base: Integer, exponent: Integer, modulus: Integer): Integer | undefined {
  if (typeof exponent !== "number" || exponent < 0 || exponent > MAX_EXPONENT || typeof base !== "number")
    return undefined;
  let power = tryInWords(base, 0, 1, modulus);
  for (let bit = 31 - Math.clz32(exponent); bit >= 0 && power !== undefined; bit--) {
    power = tryInWords(power, power, 0, modulus);
    if (power !== undefined && (exponent >> bit) & 1) power = tryInWords(power, base, 0, modulus);
  }
  return power;
}

function tryWithBigInts(a: Integer, b: Integer, addend: Integer, modulus: Integer): Integer | undefined {
  const divisor = toBigInt(modulus);
  if (divisor <= 0n || !isCheap(a) || !isCheap(b) || !isCheap(addend) || !isCheap(modulus)) return undefined;
  const product = toBigInt(a) * toBigInt(b);
  const sum = addend === 0 ? product : product + toBigInt(addend);
  const mask = maskBelow(modulus);
  if (mask !== undefined) return fromBigInt(sum & mask);
  const rest = sum % divisor;
  return fromBigInt(rest < 0n ? rest + divisor : rest);
}

function isCheap(value: Integer): boolean {
  return typeof value === "number" || isSmall(value);
}

/** `(a * b + addend) % modulus` for safe integers and a modulus from 1 to `MAX_MODULUS`, without a BigInt. */
function multiplyModulo(a: number, b: number, addend: number, modulus: number): number {
  const x = reduced(a, modulus);
  const y = reduced(b, modulus);
  const quotient = Math.floor((x * y) / modulus);
  const rounded = x * y - quotient * modulus;
  const rest = reduced(rounded + (productError(x, y) - productError(quotient, modulus)), modulus);
  const sum = rest + reduced(addend, modulus);
  return sum < modulus ? sum : sum - modulus;
}

function reduced(value: number, modulus: number): number {
  return value >= 0 && value < modulus ? value : Number(modulo(value, modulus));
}
