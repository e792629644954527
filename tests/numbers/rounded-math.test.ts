import fc from "fast-check";
import { expect, test } from "vitest";
import { quickFractionalPower } from "../../src/numbers/fractional-power.js";
import { rationalFromDouble, ratioToDouble } from "../../src/numbers/rational.js";
import { roundedLog, roundedPower } from "../../src/numbers/rounded-math.js";
import { cos, hypot, sin } from "../../src/numbers/trigonometry.js";

test("powers of ten are the nearest doubles", () => {
  for (let exponent = 1; exponent < 330; exponent++) {
    expect(roundedPower(10, -exponent)).toBe(Number(`1e-${exponent}`));
    expect(roundedPower(10, exponent)).toBe(Number(`1e${exponent}`));
  }
});

test("logarithms are those of the C library", () => {
  expect([1, 3, 7, 14].map(roundedLog)).toEqual([
    0, 1.0986122886681098, 1.9459101490553132, 2.6390573296152584,
  ]);
  expect(roundedLog(9) / roundedLog(3)).toBe(2);
});

function exactPower(base, exponent) {
  const { numerator, denominator } = rationalFromDouble(base);
  const [top, bottom] = [numerator, denominator].map((part) => BigInt(part) ** BigInt(Math.abs(exponent)));
  return exponent < 0 ? ratioToDouble(bottom, top) : ratioToDouble(top, bottom);
}

const within = (min, max) => fc.integer({ min, max });
const fraction = fc.noBias(within(0, 2 ** 31 - 1)).map((whole) => whole / (2 ** 31 - 1));
const powersWithResultBits = (min, max) =>
  fc
    .tuple(within(-300, 300), within(min, max), fraction)
    .map(([exponent, bits, part]) => [2 ** ((bits + part) / exponent), exponent]);

test.each([
  ["any size", powersWithResultBits(-1000, 1000)],
  ["nearly overflowing", powersWithResultBits(1022, 1024)],
  ["subnormal", powersWithResultBits(-1077, -1020)],
  ["small whole bases, which give ties", fc.tuple(within(-300, 300), within(-40, 40))],
  [
    "bases near 1",
    fc.tuple(
      within(-99, 99).map((units) => 1 + units * 2 ** -53),
      within(-999, 999),
    ),
  ],
])("a whole power is the exact one, rounded: %s", (_, powers) => {
  const property = fc.property(powers, ([base, exponent]) => {
    fc.pre(base !== 0 && Number.isFinite(base));
    expect(roundedPower(base, exponent)).toBe(exactPower(base, exponent));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

// From Python's decimal module at 200 digits.
test.each([
  [1.0000001, 1000000000, 2.6881038582144647e43],
  [1.0000001, -7000000000, 9.860017608596047e-305],
  [1.0000000000000002, 2305843009213694207n, 2.2844135865397562e222],
  [-1.0000000000000002, 9007199254740993n, -7.38905609893065],
  [0.9999999999999999, 6e18, 5.0322248034881087e-290],
  [10.0, 294.5, 3.1622776601683793e294],
  [10.0, -300.5, 3.1622776601683794e-301],
  [1e-320, 0.25, 9.999972167840514e-81],
])("%d to the power of %d is %d", (base, exponent, power) => {
  expect(roundedPower(base, exponent)).toBe(power);
});

test("whole powers of special values keep their signs", () => {
  const bases = [0, -0, Infinity, -Infinity, Number.NaN, -1, -2, 0.5];
  for (const exponent of [0, 1, -1, 3, -3, 4, -4, -1074, 1075, -1075, 1e300, -1e300]) {
    expect(bases.map((base) => roundedPower(base, exponent))).toEqual(bases.map((base) => base ** exponent));
  }
  expect(roundedPower(-1, 2n ** 2000n + 1n)).toBe(-1);
});

test("large angles and extreme lengths are those of the C library", () => {
  expect([1e15, 4.56718145e293].map(cos)).toEqual([-0.5131937377869703, 0.6748405826050278]);
  expect([-1e22, Number.MAX_VALUE].map(sin)).toEqual([0.8522008497671888, 0.004961954789184062]);
  expect([hypot(9e170, 9e170), hypot(6e-163, 6e-163)]).toEqual([
    1.2727922061357856e171, 8.485281374238571e-163,
  ]);
  expect(hypot(9.315882e-308, 2.225073858507201e-308)).toBe(9.577923110661108e-308);
});

test("sines and cosines are the nearest doubles in every quadrant, and beside right angles", () => {
  // Taylor's series in fixed point, with 600 binary places.
  const exact = (angle, firstPower) => {
    const x = BigInt(angle * 2 ** 600);
    let sum = 0n;
    let term = firstPower === 0n ? 1n << 600n : x;
    for (let power = firstPower; term !== 0n; power += 2n) {
      sum += term;
      term = (-term * x * x) / (((power + 1n) * (power + 2n)) << 1200n);
    }
    return Number(sum) / 2 ** 600;
  };
  const angles = Array.from({ length: 1500 }, (_, index) => (index - 750) / 37);
  for (const angle of [...angles, Math.PI, Math.PI / 2, 1.5709, 1e-5, 100]) {
    expect([sin(angle), cos(angle)]).toEqual([exact(angle, 1n), exact(angle, 0n)]);
  }
});

test("a quick fractional power is the nearest double, and seldom declines", () => {
  // For an exponent of quarters, the fourth powers of the midpoints to the neighbours must enclose an exact power.
  const times2To200 = (value) => BigInt(value * 2 ** 200);
  const samples = fc.sample(fc.tuple(fraction, within(-8, 8), within(1, 15)), { seed: 1, numRuns: 3000 });
  let declined = 0;
  for (const [part, twos, quarters] of samples) {
    const base = (1 + part) * 2 ** twos;
    const power = quickFractionalPower(base, quarters / 4);
    if (Number.isNaN(power)) {
      declined++;
      continue;
    }
    const halfUnit = times2To200(2 ** (Math.floor(Math.log2(power)) - 53));
    const exact = (times2To200(base) ** BigInt(quarters)) << 800n;
    const bound = (offset) => ((times2To200(power) + offset) ** 4n) << BigInt(200 * quarters);
    expect(bound(-halfUnit) < exact && exact < bound(halfUnit)).toBe(true);
  }
  expect(declined).toBeLessThan(60);
});
