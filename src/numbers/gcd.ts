import { spendBits, spendStep } from "../core/work.js";
import { absolute, bitLength, fromBigInt, type Integer, remainder } from "./integer.js";

/** Leading bits that a Lehmer round works on; its cofactors then stay safe integers. */
const HEAD_BITS = 50;
const MAX_INT32 = 2 ** 31 - 1;

export function gcd(first: Integer, second: Integer): Integer {
  if (first === 1 || second === 1) return 1;
  return typeof first === "number" && typeof second === "number"
    ? gcdOfSafe(Math.abs(first), Math.abs(second))
    : gcdOfBig(first, second);
}

function gcdOfBig(first: Integer, second: Integer): Integer {
  let a = absolute(first);
  let b = absolute(second);
  if (typeof a === "bigint" && typeof b === "bigint") [a, b] = a < b ? shrink(b, a) : shrink(a, b);
  if (a === 0 || b === 0) return a === 0 ? b : a;
  if (typeof a === "bigint") a = remainder(a, b);
  else if (typeof b === "bigint") b = remainder(b, a);
  return gcdOfSafe(Number(a), Number(b));
}

/** Neither operand is negative. */
export function gcdOfSafe(first: number, second: number): number {
  // Wide numbers have a loop of their own, because once `%` has seen a double V8 calls the C library for it.
  if (first > MAX_INT32 || second > MAX_INT32) return gcdOfWide(first, second);
  let a = first | 0;
  let b = second | 0;
  while (b !== 0) {
    const rest = (a % b) | 0;
    a = b;
    b = rest;
  }
  return a;
}

function gcdOfWide(first: number, second: number): number {
  let a = first;
  let b = second;
  while (a > MAX_INT32 || b > MAX_INT32) {
    if (b === 0) return a;
    // The quotient of two safe integers never rounds up to a whole number, so this is exact.
    const rest = a - Math.floor(a / b) * b;
    a = b;
    b = rest;
  }
  return gcdOfSafe(a, b);
}

/** Lehmer's method: many steps of Euclid's on the leading bits, then one update of the whole numbers. */
function shrink(larger: bigint, smaller: bigint): [Integer, Integer] {
  let a = larger;
  let b = smaller;
  let bits = bitLength(a);
  while (b > Number.MAX_SAFE_INTEGER) {
    spendStep();
    spendBits(bits);
    const shift = BigInt(bits - HEAD_BITS);
    const [p, q, r, s] = cofactors(Number(a >> shift), Number(b >> shift));
    if (q === 0) [a, b] = [b, BigInt(remainder(a, b))];
    else [a, b] = [a * BigInt(p) + b * BigInt(q), a * BigInt(r) + b * BigInt(s)];
    const head = Number(a >> shift);
    bits = head === 0 ? bitLength(a) : Math.min(bits, bits - HEAD_BITS + Math.floor(Math.log2(head)) + 1);
  }
  return [fromBigInt(a), Number(b)];
}

/** The matrix of the Euclid steps that the leading bits decide for certain. */
function cofactors(headA: number, headB: number): [number, number, number, number] {
  let [a, b, p, q, r, s] = [headA, headB, 1, 0, 0, 1];
  while (b + r !== 0 && b + s !== 0) {
    const times = Math.floor((a + p) / (b + r));
    if (times !== Math.floor((a + q) / (b + s))) break;
    [a, b] = [b, a - times * b];
    [p, r] = [r, p - times * r];
    [q, s] = [s, q - times * s];
  }
  return [p, q, r, s];
}
