import {
  checkDivide,
  checkLinear,
  checkMultiply,
  checkParse,
  checkPositiveSum,
  checkProduct,
  checkSpell,
  closeSizeInBits,
  isSmall,
  SMALL_BITS,
  spendComparison,
  spendPass,
} from "./big-cost.js";
import { exponentOfTwo, lowBits, toBigInt, toSafeNumber } from "./word.js";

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
/** A safe integer to this power is within `SMALL_BITS`. */
const SMALL_EXPONENT = 19;

export function fromBigInt(value: bigint): Integer {
  return value <= MAX_SAFE_BIG && value >= MIN_SAFE_BIG ? toSafeNumber(value) : value;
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
  return typeof a === "bigint" && typeof b === "bigint" ? addBigInts(a, b) : addBig(a, b);
}

/**
 * Two positive BigInts cost what the larger does, and their sum is no safe integer. With half the comparisons, Pascal's
 * triangle is 1.2 times as fast.
 */
function addBigInts(a: bigint, b: bigint): Integer {
  const isAscending = a < b;
  if ((isAscending ? a : b) < 0n) return addBig(a, b);
  checkPositiveSum(isAscending ? b : a);
  return a + b;
}

function addBig(a: Integer, b: Integer): Integer {
  checkLinear(a, b);
  return fromBigInt(toBigInt(a) + toBigInt(b));
}

export function subtract(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= 9007199254740991 && difference >= -9007199254740991) return difference;
  }
  return subtractBig(a, b);
}

function subtractBig(a: Integer, b: Integer): Integer {
  checkLinear(a, b);
  return fromBigInt(toBigInt(a) - toBigInt(b));
}

export function multiply(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    // Adding zero turns -0 into 0.
    const product = a * b + 0;
    if (product <= 9007199254740991 && product >= -9007199254740991) return product;
  }
  return multiplyBig(a, b);
}

function multiplyBig(a: Integer, b: Integer): Integer {
  checkMultiply(a, b);
  return fromBigInt(toBigInt(a) * toBigInt(b));
}

export function negate(a: Integer): Integer {
  return typeof a === "number" ? 0 - a : subtractBig(0, a);
}

export function absolute(a: Integer): Integer {
  return isNegative(a) ? negate(a) : a;
}

/** V8 compares a BigInt with a number in its runtime, at several times the cost. */
export function isNegative(a: Integer): boolean {
  return typeof a === "number" ? a < 0 : a < 0n;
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
  return quotientBig(a, b);
}

function quotientBig(a: Integer, b: Integer): Integer {
  const shift = shiftFor(b);
  if (shift >= 0 && !isNegative(a)) return shiftRight(a, shift);
  checkDivide(a, b);
  return fromBigInt(toBigInt(a) / toBigInt(b));
}

/** Has the dividend's sign. */
export function remainder(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return (a % b) + 0;
  return (isNegative(a) ? undefined : masked(a, b)) ?? remainderBig(a, b);
}

function remainderBig(a: Integer, b: Integer): Integer {
  checkDivide(a, b);
  const rest = toBigInt(a) % toBigInt(b);
  return typeof b === "number" ? toSafeNumber(rest) : fromBigInt(rest);
}

export function floorDivide(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") return Math.floor(a / b) + 0;
  return floorDivideBig(a, b);
}

function floorDivideBig(a: Integer, b: Integer): Integer {
  if (isNegative(a) === isNegative(b) || a === 0) return quotientBig(a, b);
  // Moving the dividend one toward zero makes a truncated quotient exactly one too large.
  return subtract(quotient(add(a, isNegative(a) ? 1 : -1), b), 1);
}

/** Has the divisor's sign. */
export function modulo(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && a >= 0 && b > 0) return a % b;
  return moduloSigned(a, b);
}

function moduloSigned(a: Integer, b: Integer): Integer {
  const areNumbers = typeof a === "number" && typeof b === "number";
  const rest = areNumbers ? (a % b) + 0 : (masked(a, b) ?? remainderBig(a, b));
  return rest !== 0 && isNegative(rest) !== isNegative(b) ? add(rest, b) : rest;
}

/** `modulo` without dividing, if the divisor is a power of two. */
function masked(a: Integer, b: Integer): Integer | undefined {
  const bits = exponentOfTwo(b);
  if (bits >= 0) return lowBits(a, bits);
  const mask = maskBelow(b);
  if (mask === undefined) return undefined;
  checkLinear(a, b);
  return fromBigInt(toBigInt(a) & mask);
}

/** One less than a power of two past a word, and undefined for any other integer. */
export function maskBelow(value: Integer): bigint | undefined {
  if (typeof value === "number" || lowBits(value, 30) !== 0 || value < 0n) return undefined;
  checkLinear(value, 1);
  const mask = value - 1n;
  return (value & mask) === 0n ? mask : undefined;
}

/** The shift that is quicker than dividing by this, or -1. */
function shiftFor(divisor: Integer): number {
  const bits = exponentOfTwo(divisor);
  if (bits >= 0 || typeof divisor === "number" || maskBelow(divisor) === undefined) return bits;
  return isSmall(divisor) ? -1 : closeSizeInBits(divisor) - 1;
}

function shiftRight(value: Integer, bits: number): Integer {
  checkLinear(value, 0);
  return fromBigInt(toBigInt(value) >> toBigInt(bits));
}

/** The quotient if nothing remains. */
export function exactQuotient(a: Integer, b: Integer): Integer | undefined {
  const bits = exponentOfTwo(b);
  if (bits >= 0) return lowBits(a, bits) === 0 ? shiftRight(a, bits) : undefined;
  const whole = quotient(a, b);
  return multiply(whole, b) === a ? whole : undefined;
}

/** The exponent is not negative. */
export function power(base: Integer, exponent: Integer): Integer {
  if (exponent === 0) return 1;
  if (typeof base === "number" && typeof exponent === "number" && exponent <= SMALL_EXPONENT)
    return smallPower(base, exponent);
  if (base === 0 || base === 1) return base;
  if (base === -1) return remainder(exponent, 2) === 0 ? 1 : -1;
  const bits = log2(base) * Number(exponent);
  if (bits <= SMALL_BITS) return smallPower(base, Number(exponent));
  return powerBig(toBigInt(base), toBigInt(exponent), bits);
}

/**
 * Squaring stays in numbers for as long as it can, where V8's `**` calls into the runtime: a table of fourth powers is
 * 1.3 times as fast.
 */
function smallPower(base: Integer, exponent: number): Integer {
  if (base === 2 && exponent > 52) return 1n << toBigInt(exponent);
  let result = base;
  for (let bit = 30 - Math.clz32(exponent); bit >= 0; bit--) {
    result = multiply(result, result);
    if ((exponent >> bit) & 1) result = multiply(result, base);
  }
  return result;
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
  return closeSizeInBits(toBigInt(absolute(value)));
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
