import fc from "fast-check";
import { expect, test } from "vitest";
import { Meter } from "../../src/core/meter.js";
import { withMeter } from "../../src/core/work.js";
import {
  faithfulDecimal,
  roundedDecimal,
  roundScaled,
  shortestDecimal,
  spellLikePython,
  spellLikePython2,
  spellLikeRuby,
  spellPlainly,
  spellPositional,
} from "../../src/numbers/float-spelling.js";
import { gcd } from "../../src/numbers/gcd.js";
import * as integer from "../../src/numbers/integer.js";
import { isPrime } from "../../src/numbers/primality.js";
import { productByPrimePowers } from "../../src/numbers/range-product.js";
import {
  addRationals,
  compareRationals,
  divideRationals,
  multiplyRationals,
  Rational,
  rational,
  rationalFromDouble,
  ratioToDouble,
  subtractRationals,
} from "../../src/numbers/rational.js";
import * as reals from "../../src/numbers/real.js";
import { integerRoot, rationalRoot } from "../../src/numbers/square-root.js";

const { fromBigInt } = integer;
const settings = { seed: 1, numRuns: 2000 };
const near = (centre) => fc.bigInt(centre - 3n, centre + 3n);
const big = fc.oneof(
  near(0n),
  near(2n ** 26n),
  near(2n ** 31n),
  fc.bigInt(-60n, 60n),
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
      expect(subtractRationals(of(a, b), of(c, d))).toEqual(of(a * d - c * b, b * d));
      if (c !== 0n) expect(divideRationals(of(a, b), of(c, d))).toEqual(of(a * d, b * c));
    }),
    settings,
  );
});

test("the product of a range by prime powers is that of its factors", () => {
  for (const [first, last] of [
    [1, 1],
    [1, 1024],
    [2, 2209],
    [729, 2187],
    [1000, 1001],
  ]) {
    let product = 1n;
    for (let factor = first; factor <= last; factor++) product *= BigInt(factor);
    expect(productByPrimePowers(first, last)).toBe(fromBigInt(product));
  }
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
      expect(rational(numerator, denominator)).toEqual(new Rational(numerator, denominator));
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

test("a fraction at or beside a tie rounds as its exact value does", () => {
  fc.assert(
    fc.property(
      fc.bigInt(2n ** 52n, 2n ** 53n - 1n),
      fc.bigInt(2n, 2n ** 200n),
      fc.bigInt(-1n, 1n),
      (mantissa, scale, nudge) => {
        const isUp = nudge > 0n || (nudge === 0n && mantissa % 2n === 1n);
        const nearest = ratioToDouble(
          fromBigInt((2n * mantissa + 1n) * scale + nudge),
          fromBigInt(-2n * scale),
        );
        expect(nearest).toBe(-Number(isUp ? mantissa + 1n : mantissa));
      },
    ),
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
  expect([1e-9, -9.5e-10, 5e-324].map(spellLikePython)).toEqual(["1e-09", "-9.5e-10", "5e-324"]);
  expect([2e-5 / 3, 9.9999999999999e-5, 1e-11 / 0.7].map(spellLikePython2)).toEqual([
    "6.66666666667e-06",
    "0.0001",
    "1.42857142857e-11",
  ]);
  expect(spellPositional(shortestDecimal(1.25e-7), "")).toBe("0.000000125");
  expect(spellPositional(shortestDecimal(1e21), "")).toBe("1000000000000000000000");
});

test("floats are spelled plainly, as in Ruby and as in Python 2", () => {
  const values = [-5, 1 / 3, 1e-4, 1e-5, 1e15, 0.99999999999999, 1234567890.125];
  expect(values.map(spellPlainly).join(" ")).toBe(
    "-5.0 0.3333333333333333 0.0001 0.00001 1000000000000000.0 0.99999999999999 1234567890.125",
  );
  expect(values.map(spellLikeRuby).join(" ")).toBe(
    "-5.0 0.3333333333333333 0.0001 1.0e-05 1.0e+15 0.99999999999999 1234567890.125",
  );
  expect(values.map(spellLikePython2).join(" ")).toBe(
    "-5.0 0.333333333333 0.0001 1e-05 1e+15 1.0 1234567890.12",
  );
});

test("rounding in doubles gives the digits of the exact value, or declines", () => {
  const decimal = fc.tuple(fc.integer({ min: 1e9, max: 1e13 }), fc.integer({ min: 4, max: 13 }));
  fc.assert(
    fc.property(decimal, ([digits, places]) => {
      const value = Number(`${digits}e-${places}`);
      expect(spellLikePython2(-value)).toBe(spellPositional(roundedDecimal(-value, 12), ".0"));
      const exact = Number(value.toFixed(places - 1).replace(".", ""));
      expect(roundScaled(value, places - 1)).toBe(digits % 10 === 5 ? undefined : exact);
    }),
    settings,
  );
  expect([roundScaled(1251, -2), roundScaled(1e300, 20), roundScaled(1, 23)]).toEqual([
    13,
    undefined,
    undefined,
  ]);
});

test("a subnormal has its own digits, not those of its shortest spelling", () => {
  expect(roundedDecimal(1e-320, 12)).toEqual({ sign: "", digits: "999988867183", exponent: -321 });
  const { sign, digits, exponent } = faithfulDecimal(-5e-324);
  expect([sign, digits.slice(0, 17), digits.length, exponent]).toEqual(["-", "49406564584124654", 751, -324]);
});

test("rounded digits break only exact ties to even", () => {
  const spell = (value, count) => spellPositional(roundedDecimal(value, count), "");
  const spellings = [
    spell(2.5, 1),
    spell(-0.125, 2),
    spell(0.375, 2),
    spell(2.665, 3),
    spell(99.9, 2),
    spell(0, 5),
  ];
  expect(spellings).toEqual(["2", "-0.12", "0.38", "2.67", "100", "0"]);
});

test("bit lengths are exact on both sides of each rough size", () => {
  for (const bits of [31, 32, 64, 65, 128, 1024, 2 ** 20, 2 ** 20 + 1, 3_000_000]) {
    const power = 1n << BigInt(bits);
    const lengths = [power - 1n, 1n - power, power, -power].map(integer.bitLength);
    expect(lengths).toEqual([bits, bits, bits + 1, bits + 1]);
  }
});

function withSteps(steps, action) {
  const meter = new Meter({ steps }, 0, undefined, { flush() {}, flushIfDue() {} });
  meter.start();
  return withMeter(meter, action);
}

const huge = (1n << 2_000_000n) + 1n;
const hugeFraction = new Rational(huge, huge + 2n);

test.each([
  ["equals", () => integer.equals(huge, huge + 2n)],
  ["compare", () => reals.compare(huge, huge + 2n)],
  ["negate", () => integer.negate(huge)],
  ["log2", () => integer.log2(huge)],
  ["bitLength", () => integer.bitLength(huge)],
  ["spellInteger", () => integer.spellInteger(huge)],
  ["gcd", () => gcd(huge, huge + 2n)],
  ["integerRoot", () => integerRoot(huge)],
  ["isPrime", () => isPrime(huge)],
  ["toDouble", () => reals.toDouble(hugeFraction)],
  ["compareRationals", () => compareRationals(hugeFraction, rational(1, 1))],
])("%s counts its work on a huge number", (_, operation) => {
  expect(() => withSteps(1000, operation)).toThrow("step limit");
});

test("a division counts the size of its quotient, though the operands are roughly of a size", () => {
  expect(() => withSteps(10_000, () => integer.quotient(1n << 1_040_000n, 3n << 530_000n))).toThrow(
    "step limit",
  );
});

test("a preview counts no work, so tracing does not change a run", () => {
  expect(withSteps(0, () => integer.previewInteger(-huge))).toBe("-<602060 digits>");
});
