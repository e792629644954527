import { reserveItems, spendItems, spendStep } from "../core/work.js";
import { checkProduct } from "./big-cost.js";
import { fromBigInt, type Integer, multiply } from "./integer.js";
import { productOf } from "./product.js";

/** For fewer factors a product tree is as fast. */
const LEAST_COUNT = 1000;
/** The sieve runs up to the last factor, so the range must be a good share of that. */
const MOST_SIEVED_PER_FACTOR = 4;

export function suitsPrimePowers(first: number, last: number): boolean {
  const count = last - first + 1;
  return first > 0 && count >= LEAST_COUNT && last <= count * MOST_SIEVED_PER_FACTOR;
}

/**
 * The product of the integers from `first` to `last`, from the exponents of its primes, by repeated squaring
 * (Borwein's method). For 30,000 factors that is 1.7 times as fast as a product tree.
 */
export function productByPrimePowers(first: number, last: number): Integer {
  checkProduct((last - first + 1) * Math.log2(last / Math.E));
  // For each bit, the primes whose exponent has it.
  const primesByBit: number[][] = Array.from({ length: 32 - Math.clz32(last) }, () => []);
  for (const prime of oddPrimesUpTo(last)) {
    spendStep();
    const exponent = exponentInRange(prime, first, last);
    for (let bit = 0; exponent >> bit > 0; bit++) if ((exponent >> bit) & 1) primesByBit[bit].push(prime);
  }
  const oddPart = primesByBit.reduceRight<Integer>(
    (result, primes) => multiply(multiply(result, result), productOf(primes)),
    1,
  );
  return fromBigInt(BigInt(oddPart) << BigInt(exponentInRange(2, first, last)));
}

/** Legendre's formula. */
function exponentInRange(prime: number, first: number, last: number): number {
  let exponent = 0;
  for (let power = prime; power <= last; power *= prime) {
    exponent += Math.floor(last / power) - Math.floor((first - 1) / power);
  }
  return exponent;
}

function oddPrimesUpTo(last: number): number[] {
  reserveItems(last, 1);
  const isComposite = new Uint8Array(last + 1);
  const primes: number[] = [];
  for (let candidate = 3; candidate <= last; candidate += 2) {
    if (isComposite[candidate]) continue;
    primes.push(candidate);
    if (candidate > last / candidate) continue;
    spendItems(last / candidate);
    for (let index = candidate * candidate; index <= last; index += 2 * candidate) isComposite[index] = 1;
  }
  return primes;
}
