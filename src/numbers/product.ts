import { spendItems } from "../core/work.js";
import { type Integer, multiply } from "./integer.js";

/**
 * The product of many integers, by a product tree: factors of like size let V8 use Karatsuba's method and the FFT,
 * where a running product takes quadratic time.
 */
export function productOf(factors: readonly Integer[]): Integer {
  spendItems(factors.length);
  const level: Integer[] = [];
  let run = 1;
  for (let index = 0; index < factors.length; index++) {
    const factor = factors[index];
    if (factor === 0) return 0;
    if (typeof factor === "bigint") {
      level.push(factor);
    } else if (Math.abs(run * factor) <= Number.MAX_SAFE_INTEGER) {
      run *= factor;
    } else {
      level.push(run);
      run = factor;
    }
  }
  level.push(run);
  for (let count = level.length; count > 1; count = level.length = (count + 1) >> 1) {
    spendItems(count);
    for (let index = 0; index < count; index += 2) {
      level[index >> 1] = index + 1 < count ? multiply(level[index], level[index + 1]) : level[index];
    }
  }
  return level[0];
}
