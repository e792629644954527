import {
  checkDivide,
  checkLinear,
  checkMultiply,
  checkParse,
  checkProduct,
  checkSpell,
  closeSizeInBits,
  isSmall,
  spendComparison,
  spendPass,
} from "./big-cost.js";

/**
 * An unbounded integer: a JavaScript number when it is safe (and never -0), else a BigInt. Each value has
 * one form, so `===` and `<` compare integers as they are; `equals` and `compare` also count the work. Callers rule out division by zero.
 */
export type Integer = number | bigint;

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MAX_SAFE_BIG = BigInt(MAX_SAFE);
const MIN_SAFE_BIG = -MAX_SAFE_BIG;
/** Any number of so many decimal digits is a safe integer. */
export const SAFE_DIGITS = 15;

export function fromBigInt(value: bigint): Integer {
  return value <= MAX_SAFE_BIG && value >= MIN_SAFE_BIG ? Number(value) : value;
}

/** Truncates a finite double. */
export function fromDouble(value: number): Integer {
  const whole = Math.trunc(value);
  return Math.abs(whole) <= MAX_SAFE ? whole + 0 : BigInt(whole);
}

// The fast paths stay tiny, with the BigInt work apart, so that V8 inlines them into generated loops.

export function add(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= 9007199254740991 && sum >= -9007199254740991) return sum;
  }
  return addBig(BigInt(a), BigInt(b));
}

function addBig(a: bigint, b: bigint): Integer {
  checkLinear(a, b);
  return fromBigInt(a + b);
}

export function subtract(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= 9007199254740991 && difference >= -9007199254740991) return difference;
  }
  return subtractBig(BigInt(a), BigInt(b));
}

function subtractBig(a: bigint, b: bigint): Integer {
  checkLinear(a, b);
  return fromBigInt(a - b);
}

export function multiply(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    // Adding zero turns -0 into 0.
    const product = a * b + 0;
    if (product <= 9007199254740991 && product >= -9007199254740991) return product;
    // Too large to be safe and too small to need a check.
    return BigInt(a) * BigInt(b);
  }
  return multiplyBig(BigInt(a), BigInt(b));
}

function multiplyBig(a: bigint, b: bigint): Integer {
  checkMultiply(a, b);
  return fromBigInt(a * b);
}

export function negate(a: Integer): Integer {
  return typeof a === "number" ? 0 - a : subtractBig(0n, a);
}

export function absolute(a: Integer): Integer {
  return a < 0 ? negate(a) : a;
}

export function equals(a: Integer, b: Integer): boolean {
  spendComparison(a, b);
  return a === b;
}

/** Negative, zero or positive. */
export function compare(a: Integer, b: Integer): number {
  spendComparison(a, b);
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Rounds toward zero. */
export function quotient(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return Math.trunc(a / b) + 0;
  return quotientBig(BigInt(a), BigInt(b));
}

function quotientBig(a: bigint, b: bigint): Integer {
  checkDivide(a, b);
  return fromBigInt(a / b);
}

/** Has the dividend's sign. */
export function remainder(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  return remainderBig(BigInt(a), BigInt(b));
}

function remainderBig(a: bigint, b: bigint): Integer {
  checkDivide(a, b);
  return fromBigInt(a % b);
}

export function floorDivide(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  return floorDivideBig(a, b);
}

function floorDivideBig(a: Integer, b: Integer): Integer {
  return a < 0 === b < 0 ? quotient(a, b) : quotient(subtract(a, modulo(a, b)), b);
}

/** Has the divisor's sign. */
export function modulo(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && a >= 0 && b > 0) return a % b;
  return moduloSigned(a, b);
}

function moduloSigned(a: Integer, b: Integer): Integer {
  if (typeof a === "bigint" && typeof b === "number" && b > 0 && a > 0n && isSmall(a))
    return Number(a % BigInt(b));
  const rest = remainder(a, b);
  return rest !== 0 && rest < 0 !== b < 0 ? add(rest, b) : rest;
}

/** The exponent is not negative. */
export function power(base: Integer, exponent: Integer): Integer {
  if (exponent === 0) return 1;
  if (base === 0 || base === 1) return base;
  if (base === -1) return remainder(exponent, 2) === 0 ? 1 : -1;
  const bits = log2(base) * Number(exponent);
  if (bits < 52) {
    let result = 1;
    for (let count = 0; count < exponent; count++) result *= Number(base);
    return result;
  }
  return powerBig(BigInt(base), BigInt(exponent), bits);
}

function powerBig(base: bigint, exponent: bigint, bits: number): Integer {
  checkProduct(bits);
  return fromBigInt(base ** exponent);
}

/** The binary logarithm of the magnitude, also past the range of doubles. */
export function log2(value: Integer): number {
  spendPass(value);
  return uncountedLog2(value);
}

function uncountedLog2(value: Integer): number {
  const direct = Math.log2(Math.abs(Number(value)));
  if (direct < Infinity) return direct;
  const dropped = closeSizeInBits(BigInt(value)) - 64;
  return dropped + Math.log2(Math.abs(Number(BigInt(value) >> BigInt(dropped))));
}

/** The exact number of bits in the magnitude. */
export function bitLength(value: Integer): number {
  spendPass(value);
  return closeSizeInBits(BigInt(absolute(value)));
}

/** Reads decimal digits with an optional sign; the caller has checked the form. */
export function parseInteger(text: string): Integer {
  return text.length <= SAFE_DIGITS ? Number(text) + 0 : parseBig(text);
}

function parseBig(text: string): Integer {
  checkParse(text.length);
  return fromBigInt(BigInt(text));
}

export function spellInteger(value: Integer): string {
  return typeof value === "number" ? `${value}` : spellBig(value);
}

function spellBig(value: bigint): string {
  checkSpell(value);
  return `${value}`;
}

/** For traces and messages: it counts no work, and gives a huge value by its size. */
export function previewInteger(value: Integer): string {
  if (typeof value === "number" || isSmall(value)) return `${value}`;
  return `${value < 0 ? "-" : ""}<${Math.floor(uncountedLog2(value) * Math.log10(2)) + 1} digits>`;
}
