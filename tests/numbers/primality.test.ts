import { expect, test } from "vitest";
import { isPrime } from "../../src/numbers/primality.js";

function hasNoDivisor(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false;
  return n > 1;
}

test.each([0, 2 ** 22, 2 ** 32])("agrees with trial division around %d", (middle) => {
  for (let n = middle - 500; n < middle + 500; n++) expect(isPrime(n), `${n}`).toBe(hasNoDivisor(n));
});

test("is not fooled by strong pseudoprimes", () => {
  const composites = [
    3215031751,
    4759123141,
    (1093 * 3511) ** 2,
    3317044064679887385961981n,
    2n ** 523n - 1n,
  ];
  expect(composites.filter(isPrime)).toEqual([]);
  expect(isPrime(2n ** 521n - 1n)).toBe(true);
});
