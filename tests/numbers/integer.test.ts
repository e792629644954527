import fc from "fast-check";
import { expect, test } from "vitest";
import {
  add,
  exactQuotient,
  floorDivide,
  fromBigInt,
  modulo,
  power,
  quotient,
  remainder,
} from "../../src/numbers/integer.js";
import { tryMultiplyModulo } from "../../src/numbers/multiply-modulo.js";
import { productOf } from "../../src/numbers/product.js";
import { toBigInt, toSafeNumber } from "../../src/numbers/word.js";

const settings = { seed: 1, numRuns: 3000 };
const bits = fc.oneof(fc.bigInt(0n, 70n), fc.constantFrom(128n, 1023n, 1024n, 1025n, 3000n));
const sign = fc.constantFrom(1n, 1n, -1n);
const nearPowerOfTwo = fc
  .tuple(sign, fc.constantFrom(1n, 1n, 1n, 3n), bits, fc.constantFrom(0n, 0n, 0n, 1n, -1n))
  .map(([sign, odd, bits, offset]) => sign * ((odd << bits) + offset));
const integer = fc.oneof(
  nearPowerOfTwo,
  bits.chain((bits) => fc.bigInt(-(1n << bits), 1n << bits)),
);

test("safe integers convert to BigInts and back", () => {
  const safe = integer.filter((value) => Number.isSafeInteger(Number(value)));
  const property = fc.property(safe, (value) => {
    expect(toBigInt(Number(value))).toBe(value);
    expect(toSafeNumber(value)).toBe(Number(value));
  });
  fc.assert(property, settings);
});

test("division by powers of two and their neighbours agrees with BigInt", () => {
  const property = fc.property(integer, nearPowerOfTwo, (a, b) => {
    fc.pre(b !== 0n);
    const floored = ((a % b) + b) % b;
    const results = [quotient, remainder, floorDivide, modulo].map((f) => f(fromBigInt(a), fromBigInt(b)));
    expect(results).toEqual([a / b, a % b, (a - floored) / b, floored].map(fromBigInt));
    expect(exactQuotient(fromBigInt(a), fromBigInt(b))).toBe(floored === 0n ? fromBigInt(a / b) : undefined);
    expect(exactQuotient(fromBigInt(a * b), fromBigInt(b))).toBe(fromBigInt(a));
  });
  fc.assert(property, settings);
});

test("a product tree gives the running product", () => {
  const property = fc.property(fc.array(integer, { maxLength: 20 }), (factors) => {
    expect(productOf(factors.map(fromBigInt))).toBe(fromBigInt(factors.reduce((a, b) => a * b, 1n)));
  });
  fc.assert(property, { ...settings, numRuns: 500 });
});

test("the remainder of a product agrees with BigInt, unless an operand is large or the modulus is not positive", () => {
  const property = fc.property(integer, integer, integer, integer, (a, b, c, m) => {
    const result = tryMultiplyModulo(...[a, b, c, m].map(fromBigInt));
    const mayDecline = m <= 0n || [a, b, c, m].some((value) => value * value >= 1n << 2048n);
    if (result !== undefined || !mayDecline) expect(result).toBe(fromBigInt((((a * b + c) % m) + m) % m));
  });
  fc.assert(property, { ...settings, numRuns: 10_000 });
});

test("powers agree with BigInt", () => {
  const property = fc.property(integer, fc.nat(70), (base, exponent) => {
    expect(power(fromBigInt(base), exponent)).toBe(fromBigInt(base ** BigInt(exponent)));
  });
  fc.assert(property, { ...settings, numRuns: 1000 });
});

test("sums and low powers agree with BigInt arithmetic", () => {
  const property = fc.property(integer, integer, fc.nat(21), (a, b, exponent) => {
    expect(add(fromBigInt(a), fromBigInt(b))).toBe(fromBigInt(a + b));
    expect(power(fromBigInt(a), exponent)).toBe(fromBigInt(a ** BigInt(exponent)));
  });
  fc.assert(property, settings);
});
