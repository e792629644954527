/** A number as the sum of a double and the far smaller error of its rounding. */
export type Pair = { readonly high: number; readonly low: number };

const SPLITTER = 2 ** 27 + 1;

export function exactly(value: number): Pair {
  return { high: value, low: 0 };
}

function normalized(large: number, small: number): Pair {
  const high = large + small;
  return { high, low: small - (high - large) };
}

/** Knuth's two-sum. */
export function plus(a: Pair, b: Pair): Pair {
  const sum = a.high + b.high;
  const fromB = sum - a.high;
  return normalized(sum, a.high - (sum - fromB) + (b.high - fromB) + a.low + b.low);
}

/** Dekker's product. */
export function times(a: Pair, b: Pair): Pair {
  const product = a.high * b.high;
  const aTop = topHalf(a.high);
  const bTop = topHalf(b.high);
  const aRest = a.high - aTop;
  const bRest = b.high - bTop;
  const rounding = aTop * bTop - product + aTop * bRest + aRest * bTop + aRest * bRest;
  return normalized(product, rounding + (a.high * b.low + a.low * b.high));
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
