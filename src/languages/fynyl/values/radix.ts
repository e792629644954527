import { isDigit } from "../../../core/ascii.js";
import { runtimeError } from "../../../core/errors.js";
import { checkLength, reserveItems, spendItems, spendStep } from "../../../core/work.js";
import type { Numeric } from "../../../numbers/complex.js";
import * as numbers from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import type { Integer } from "../../../numbers/integer.js";
import * as integers from "../../../numbers/integer.js";
import * as reals from "../../../numbers/real.js";
import { isInteger, type Real } from "../../../numbers/real.js";
import { allocate, type List } from "./list.js";
import { digitsInRadix } from "./text/format-number.js";

/** Runs of up to this many digits are converted one digit at a time. */
const SHORT_RUN = 32;
const LARGEST_NATIVE_BASE = 36;
/** Digits that are worth this many bits together are gathered in a double. */
const WORD_BITS = 52;

/** Most significant first. A digit has the sign of the base. */
export function toDigits(value: Real, base: Real): Real[] {
  if (typeof value === "number" && typeof base === "number" && value > 0 && base > 1)
    return safeDigits(value, base);
  if (reals.isZero(value)) return [0];
  reals.checkDivisor(base);
  if (!reals.isNegative(base) && (reals.isNegative(value) || reals.compare(base, 1) <= 0)) {
    throw runtimeError(
      "the number has no digits in this base",
      "a positive base must be above 1, and the number not negative",
    );
  }
  if (typeof value === "bigint" && typeof base === "number" && base > 1 && base <= LARGEST_NATIVE_BASE)
    return spelledDigits(value, base);
  const digits: Real[] = [];
  if (isInteger(value) && isInteger(base) && base > 1) {
    addDigits(digits, value, base, 0);
    return digits.reverse();
  }
  for (let rest = value; !reals.isZero(rest); ) {
    spendStep();
    const digit = reals.modulo(rest, base);
    checkLength(digits.push(digit));
    const quotient = reals.divide(reals.subtract(rest, digit), base);
    rest = reals.floor(quotient instanceof Float ? new Float(Math.round(quotient.value)) : quotient);
  }
  return digits.reverse();
}

function safeDigits(value: number, base: number): number[] {
  let length = 1;
  for (let unit = base; unit <= value; unit *= base) length++;
  const digits = new Array<number>(length);
  for (let rest = value; length > 0; ) {
    const upper = Math.floor(rest / base);
    digits[--length] = rest - upper * base;
    rest = upper;
  }
  return digits;
}

/** Reading V8's spelling makes digit sums of big powers 3 times as fast as dividing does. */
function spelledDigits(value: bigint, base: number): number[] {
  const text = digitsInRadix(value, base);
  const digits = allocate<number>(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    digits[index] = isDigit(code) ? code - 48 : code - 87;
  }
  return digits;
}

/** Adds at least `count` digits, least significant first. Halving keeps a huge number from taking quadratic time. */
function addDigits(digits: Real[], value: Integer, base: Integer, count: number): void {
  const length = typeof value === "number" ? 0 : integers.log2(value) / integers.log2(base);
  if (length > SHORT_RUN) {
    reserveItems(Math.ceil(length), count === 0 ? 8 : 0);
    const half = Math.floor(length / 2);
    const unit = integers.power(base, half);
    const upper = integers.quotient(value, unit);
    addDigits(digits, integers.subtract(value, integers.multiply(upper, unit)), base, half);
    addDigits(digits, upper, base, count - half);
    return;
  }
  const end = digits.length + count;
  for (let rest = value; rest !== 0 || digits.length < end; rest = integers.quotient(rest, base)) {
    spendStep();
    digits.push(integers.modulo(rest, base));
  }
}

/** Horner's rule, if all stays within the safe integers. */
function safeFromDigits(list: List, base: number): number | undefined {
  spendItems(list.length);
  let value = 0;
  for (let index = 0; index < list.length; index++) {
    const digit = list.at(index);
    if (typeof digit !== "number" || Math.abs(value * base) + Math.abs(digit) > Number.MAX_SAFE_INTEGER)
      return undefined;
    value = value * base + digit;
  }
  return value;
}

export function fromDigits(list: List, base: Numeric): Numeric {
  const safe = typeof base === "number" ? safeFromDigits(list, base) : undefined;
  if (safe !== undefined) return safe;
  const digits = list.slice();
  if (!digits.every(numbers.isNumeric))
    throw runtimeError("a digit is not a number", "an array of numbers is needed");
  if (isInteger(base) && digits.every(isInteger)) return integerFromDigits(digits, base);
  return compensatedSum(
    digits.map((digit, index) => {
      spendStep();
      return numbers.multiply(digit, numbers.power(base, digits.length - 1 - index));
    }),
  );
}

/** Gathers the digits into words, and then joins neighbours, so that a huge number does not take quadratic time. */
function integerFromDigits(digits: readonly Integer[], base: Integer): Integer {
  const first = digits.findIndex((digit) => digit !== 0);
  if (first < 0) return 0;
  const perWord = Math.max(1, Math.floor(WORD_BITS / Math.max(1, integers.log2(base))));
  // Least significant first.
  let words: Integer[] = [];
  for (let end = digits.length; end > first; end -= perWord) {
    let word: Integer = 0;
    for (let index = Math.max(first, end - perWord); index < end; index++)
      word = integers.add(integers.multiply(word, base), digits[index]);
    spendStep();
    words.push(word);
  }
  for (let unit: Integer | undefined; words.length > 1; ) {
    unit = unit === undefined ? integers.power(base, perWord) : integers.multiply(unit, unit);
    words = joinedInPairs(words, unit);
  }
  return words[0];
}

function joinedInPairs(words: readonly Integer[], unit: Integer): Integer[] {
  const joined: Integer[] = [];
  for (let index = 0; index < words.length; index += 2) {
    spendStep();
    const upper = index + 1 < words.length ? words[index + 1] : 0;
    joined.push(integers.add(words[index], integers.multiply(upper, unit)));
  }
  return joined;
}

/** Like Ruby's `sum`, it adds back what rounding took from a sum of floats (Kahan and Babuška). */
function compensatedSum(terms: readonly Numeric[]): Numeric {
  let total: Numeric = 0;
  let lost = 0;
  for (const term of terms) {
    spendStep();
    const next = numbers.add(total, term);
    if (next instanceof Float && Number.isFinite(next.value)) {
      const [a, b] = [reals.toDouble(total as Real), reals.toDouble(term as Real)];
      lost += Math.abs(a) >= Math.abs(b) ? a - next.value + b : b - next.value + a;
    }
    total = next;
  }
  return total instanceof Float ? new Float(total.value + lost) : total;
}
