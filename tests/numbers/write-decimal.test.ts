import fc from "fast-check";
import { expect, test } from "vitest";
import { shortestDecimal, spellPositional } from "../../src/numbers/float-spelling.js";
import { writeDecimal } from "../../src/numbers/write-decimal.js";

function written(value, bytesBefore) {
  let text = "";
  const append = (piece) => {
    text += piece;
  };
  const writeCodePoint = (codePoint) => append(String.fromCodePoint(codePoint));
  writeDecimal(
    { write: append, writeInteger: append, writeCodePoint, bytesWritten: () => bytesBefore },
    value,
  );
  return text;
}

const whole = fc.noBias(fc.maxSafeInteger());
const scaled = (base, max) =>
  fc.tuple(whole, fc.noBias(fc.nat(max))).map(([value, exponent]) => value / base ** exponent);

test.each([
  ["integers", fc.maxSafeInteger()],
  ["any bits", scaled(2, 200)],
  ["ties", scaled(2, 6)],
  [
    "short decimals",
    fc.tuple(fc.integer(), fc.nat(40)).map(([digits, places]) => Number(`${digits}e-${places}`)),
  ],
  [
    "neighbours of powers",
    fc
      .tuple(fc.constantFrom(2, 10), fc.integer({ min: -40, max: 15 }), fc.integer({ min: -4, max: 4 }))
      .map(([base, exponent, units]) => base ** exponent * (1 + units * 2 ** -53)),
  ],
])("the digits are V8's on %s", (_, values) => {
  for (const value of fc.sample(values, { seed: 1, numRuns: 5000 })) {
    const expected = spellPositional(shortestDecimal(value), "");
    expect([written(value, 10_000), written(value, 1e9)]).toEqual([expected, expected]);
  }
});

test("zero has no sign", () => {
  expect(written(-0, 0)).toBe("0");
});
