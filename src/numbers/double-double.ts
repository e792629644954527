/** A number as the sum of a double and the far smaller error of its rounding. */
export type Pair = { readonly high: number; readonly low: number };

export const SPLITTER = 2 ** 27 + 1;

export function exactly(value: number): Pair {
  return { high: value, low: 0 };
}

export function normalized(large: number, small: number): Pair {
  const high = large + small;
  return { high, low: small - (high - large) };
}

/** What rounding takes from `a + b`, by Knuth's two-sum. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

export function plus(a: Pair, b: Pair): Pair {
  return normalized(a.high + b.high, sumError(a.high, b.high) + a.low + b.low);
}

/** What rounding takes from `a * b`, by Dekker's method. */
export function productError(a: number, b: number): number {
  const aTop = topHalf(a);
  const bTop = topHalf(b);
  const aRest = a - aTop;
  const bRest = b - bTop;
  return aTop * bTop - a * b + aTop * bRest + aRest * bTop + aRest * bRest;
}

export function times(a: Pair, b: Pair): Pair {
  return normalized(a.high * b.high, productError(a.high, b.high) + (a.high * b.low + a.low * b.high));
}

export function over(dividend: number, divisor: Pair): Pair {
  const quotient = dividend / divisor.high;
  const reached = times(divisor, exactly(quotient));
  return normalized(quotient, (dividend - reached.high - reached.low) / divisor.high);
}

function topHalf(value: number): number {
  const scaled = SPLITTER * value;
  return scaled - (scaled - value);
}
