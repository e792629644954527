import { expect, test } from "vitest";
import { roundedLog, roundedPower } from "../../src/numbers/rounded-math.js";

test("negative powers of ten are the nearest doubles", () => {
  for (let exponent = 1; exponent < 280; exponent++) {
    expect(roundedPower(10, -exponent)).toBe(Number(`1e-${exponent}`));
  }
});

test("logarithms are those of the C library", () => {
  expect([1, 3, 7, 14].map(roundedLog)).toEqual([
    0, 1.0986122886681098, 1.9459101490553132, 2.6390573296152584,
  ]);
  expect(roundedLog(9) / roundedLog(3)).toBe(2);
});
