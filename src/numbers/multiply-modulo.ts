import { productError } from "./double-double.js";
import { modulo } from "./integer.js";

/** Up to here the estimated quotient is off by one at most, and every sum below stays a safe integer. */
export const MAX_MODULUS = 2 ** 50;

/** `(a * b + addend) % modulus` for safe integers and a modulus from 1 to `MAX_MODULUS`, without a BigInt. */
export function multiplyModulo(a: number, b: number, addend: number, modulus: number): number {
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
