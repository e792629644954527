import fc from "fast-check";
import { expect, test } from "vitest";
import { Output } from "../../src/core/output.js";
import { shortestDecimal, spellPositional } from "../../src/numbers/float-spelling.js";
import { writeDecimal } from "../../src/numbers/write-decimal.js";

const decoder = new TextDecoder();
let text = "";
const output = new Output({ write: (bytes) => (text += decoder.decode(bytes)) }, Infinity);

function written(value, bytesBefore) {
  output.flush();
  text = "";
  output.bytesWritten = () => bytesBefore;
  output.write(">");
  writeDecimal(output, value);
  output.flush();
  return text.slice(1);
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

test("a number is cut exactly at the output limit", () => {
  for (let limit = 0; limit < 18; limit++) {
    let cut = "";
    const limited = new Output({ write: (bytes) => (cut += decoder.decode(bytes)) }, limit + 1);
    limited.write(">");
    expect(() => writeDecimal(limited, 1 / 3)).toThrow("output limit");
    limited.flush();
    expect(cut).toBe(`>${"0.3333333333333333".slice(0, limit)}`);
  }
});
