import { reserveCharacters, spendStep } from "../core/work.js";
import { checkDivide, checkMultiply, sizeInBits, spendPass } from "./big-cost.js";
import { type Integer, remainder } from "./integer.js";

/** Below this, trial division is the fastest test. */
const TRIAL_LIMIT = 2 ** 22;
const SMALL_DIVISOR_LIMIT = 200;
/** No composite below 2^32 passes the strong test to all three. */
const WORD_BASES = [2, 7, 61];

/** Proven below 2^64; beyond, no number is known that fools the Baillie-PSW test. */
export function isPrime(value: Integer): boolean {
  if (typeof value !== "number" || value >= TRIAL_LIMIT) return isLargePrime(value);
  if (value < 4) return value > 1;
  if (value % 2 === 0 || value % 3 === 0) return false;
  for (let divisor = 5; divisor * divisor <= value; divisor += 6) {
    if (value % divisor === 0 || value % (divisor + 2) === 0) return false;
  }
  return true;
}

function isLargePrime(value: Integer): boolean {
  if (value < 0 || remainder(value, 2) === 0) return false;
  for (let divisor = 3; divisor < SMALL_DIVISOR_LIMIT; divisor += 2) {
    if (remainder(value, divisor) === 0) return false;
  }
  if (typeof value === "number" && value < 2 ** 32)
    return WORD_BASES.every((base) => passesStrongTest(value, base));
  return passesStrongTestToBaseTwo(BigInt(value)) && passesLucasTest(BigInt(value));
}

/** For a modulus below 2^32: in halves, no product passes 2^53. */
function multiplyWords(a: number, b: number, modulus: number): number {
  const high = a * (b >>> 16);
  const sum = (high - Math.floor(high / modulus) * modulus) * 65536 + a * (b & 0xffff);
  return sum - Math.floor(sum / modulus) * modulus;
}

/** Miller-Rabin, raising the base to n - 1 from the top bit down. */
function passesStrongTest(n: number, base: number): boolean {
  const exponent = n - 1;
  const twos = 31 - Math.clz32(exponent & -exponent);
  let power = 1;
  for (let bit = 31; bit > 0; bit--) {
    power = multiplyWords(power, power, n);
    if ((exponent >>> bit) & 1) power = multiplyWords(power, base, n);
    if ((bit === twos && power === 1) || (bit <= twos && power === exponent)) return true;
  }
  return false;
}

function bitsOf(value: bigint): string {
  reserveCharacters(sizeInBits(value));
  return value.toString(2);
}

function multiplyModulo(a: bigint, b: bigint, modulus: bigint): bigint {
  spendStep();
  checkMultiply(a, b);
  const product = a * b;
  checkDivide(product, modulus);
  return product % modulus;
}

function passesStrongTestToBaseTwo(n: bigint): boolean {
  const exponent = n - 1n;
  const bits = bitsOf(exponent);
  const oddEnd = bits.lastIndexOf("1");
  let power = 1n;
  for (let index = 0; index < bits.length - 1; index++) {
    power = multiplyModulo(power, bits[index] === "1" ? 2n * power : power, n);
    if ((index === oddEnd && power === 1n) || (index >= oddEnd && power === exponent)) return true;
  }
  return false;
}

/** The extra strong Lucas test, on the sequence V with Q = 1 and the first P for which P² - 4 is no square mod n. */
function passesLucasTest(n: bigint): boolean {
  let p = 3n;
  for (let symbol = jacobi(5n, n); symbol !== -1; symbol = jacobi(p * p - 4n, n)) {
    // A common factor. This also ends the search for a square, which has no such P.
    if (symbol === 0) return false;
    p++;
  }
  const bits = bitsOf(n + 1n);
  const oddEnd = bits.lastIndexOf("1");
  const minus = (a: bigint, b: bigint): bigint => (a >= b ? a - b : a - b + n);
  let [current, next] = [2n, p];
  for (let index = 0; index < bits.length - 1; index++) {
    const between = minus(multiplyModulo(current, next, n), p);
    if (bits[index] === "1") [current, next] = [between, minus(multiplyModulo(next, next, n), 2n)];
    else [current, next] = [minus(multiplyModulo(current, current, n), 2n), between];
    if (index >= oddEnd && current === 0n) return true;
    const isPlusOrMinusTwo = index === oddEnd && (current === 2n || current === n - 2n);
    if (isPlusOrMinusTwo && (p * current - 2n * next) % n === 0n) return true;
  }
  return false;
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [top, bottom, 1];
  spendStep();
  spendPass(bottom);
  while (a !== 0n) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}
