import fc from "fast-check";
import { expect, test } from "vitest";
import { shortestDecimal, spellLikePython, spellPositional } from "../../src/numbers/float-spelling.js";
import { gcd } from "../../src/numbers/gcd.js";
import * as integer from "../../src/numbers/integer.js";
import {
  addRationals,
  compareRationals,
  multiplyRationals,
  rational,
  rationalFromDouble,
  ratioToDouble,
} from "../../src/numbers/rational.js";
import { integerRoot, rationalRoot } from "../../src/numbers/square-root.js";

const { fromBigInt } = integer;
const settings = { seed: 1, numRuns: 2000 };
const near = (centre) => fc.bigInt(centre - 3n, centre + 3n);
const big = fc.oneof(
  near(0n),
  near(2n ** 26n),
  near(2n ** 53n),
  near(-(2n ** 53n)),
  fc.bigInt(-(2n ** 28n), 2n ** 28n),
  fc.bigInt(-(2n ** 54n), 2n ** 54n),
  fc.bigInt(-(2n ** 3000n), 2n ** 3000n),
);
const nonZero = big.filter((value) => value !== 0n);
const abs = (value) => (value < 0n ? -value : value);
const floorMod = (a, b) => ((a % b) + b) % b;
function euclid(a, b) {
  while (b) [a, b] = [b, a % b];
  return abs(a);
}

test.each([
  ["add", (a, b) => a + b],
  ["subtract", (a, b) => a - b],
  ["multiply", (a, b) => a * b],
  ["quotient", (a, b) => a / b],
  ["remainder", (a, b) => a % b],
  ["modulo", floorMod],
  ["floorDivide", (a, b) => (a - floorMod(a, b)) / b],
  ["bitLength", (a) => BigInt(a === 0n ? 0 : abs(a).toString(2).length)],
])("%s agrees with BigInt across 2^53", (name, expected) => {
  const operation = { ...integer }[name];
  const agrees = (a, b) => expect(operation(fromBigInt(a), fromBigInt(b))).toBe(fromBigInt(expected(a, b)));
  fc.assert(
    fc.property(big, nonZero, (a, b) => void agrees(a, b)),
    settings,
  );
});

test("power agrees with BigInt", () => {
  fc.assert(
    fc.property(fc.integer({ min: -300, max: 300 }), fc.nat(70), (base, exponent) => {
      expect(integer.power(base, exponent)).toBe(fromBigInt(BigInt(base) ** BigInt(exponent)));
    }),
    settings,
  );
});

test("gcd agrees with Euclid's algorithm", () => {
  fc.assert(
    fc.property(big, big, big, (a, b, common) => {
      expect(gcd(fromBigInt(a * common), fromBigInt(b * common))).toBe(
        fromBigInt(euclid(a * common, b * common)),
      );
    }),
    settings,
  );
});

test("sums and products of rationals are in lowest terms", () => {
  const of = (top, bottom) => rational(fromBigInt(top), fromBigInt(bottom));
  fc.assert(
    fc.property(big, nonZero, big, nonZero, (a, b, c, d) => {
      expect(addRationals(of(a, b), of(c, d))).toEqual(of(a * d + c * b, b * d));
      expect(multiplyRationals(of(a, b), of(c, d))).toEqual(of(a * c, b * d));
    }),
    settings,
  );
});

test("integerRoot rounds down", () => {
  fc.assert(
    fc.property(big, near(0n), (base, offset) => {
      for (const value of [abs(base), abs(base * base + offset)]) {
        const root = BigInt(integerRoot(fromBigInt(value)));
        expect(root * root <= value && value < (root + 1n) ** 2n).toBe(true);
      }
    }),
    settings,
  );
});

test("rationalRoot is exact for a square", () => {
  fc.assert(
    fc.property(big, nonZero, (top, bottom) => {
      const root = rational(fromBigInt(abs(top)), fromBigInt(abs(bottom)));
      expect(rationalRoot(multiplyRationals(root, root))).toEqual(root);
    }),
    { ...settings, numRuns: 500 },
  );
});

test("rationalRoot agrees with Math.sqrt on doubles", () => {
  fc.assert(
    fc.property(fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }), (value) => {
      const expected = rationalFromDouble(Math.sqrt(value));
      expect(compareRationals(rationalRoot(rationalFromDouble(value)), expected)).toBe(0);
    }),
    settings,
  );
});

test("a double survives the trip through a fraction", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      const { numerator, denominator } = rationalFromDouble(value);
      expect(ratioToDouble(numerator, denominator)).toBe(value + 0);
    }),
    settings,
  );
});

test("a fraction rounds to the nearest double", () => {
  fc.assert(
    fc.property(nonZero, fc.nat(1300), (digits, scale) => {
      expect(ratioToDouble(fromBigInt(digits), integer.power(10, scale))).toBe(Number(`${digits}e-${scale}`));
    }),
    settings,
  );
});

test("floats are spelled positionally and as in Python", () => {
  expect([5, 1e16, 1.5e-5, 0.0001, -0].map(spellLikePython)).toEqual([
    "5.0",
    "1e+16",
    "1.5e-05",
    "0.0001",
    "-0.0",
  ]);
  expect(spellPositional(shortestDecimal(1.25e-7), "")).toBe("0.000000125");
  expect(spellPositional(shortestDecimal(1e21), "")).toBe("1000000000000000000000");
});
