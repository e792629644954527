import { exactly, over, type Pair, plus, SPLITTER, times } from "./double-double.js";
import { reduceAngle } from "./reduce-angle.js";
import { isModerate, roundedExp } from "./rounded-math.js";

// These round as the C library does, where V8's are sometimes one unit off, as for the cosine of 6.

/** Terms of a series past this power are too small to need more than a double. */
const PRECISE_POWERS = 8;
const HIGHEST_POWER = 24;
/** Beyond this, e to the minus x is lost in the rounding of a hyperbolic function. */
const ONE_SIDED = 22;
const LARGEST_EXPONENT = 709;
/** Scaled by this, a number whose square is too large or too small has a moderate one. */
const SQUARE_SCALE = 2 ** 600;

const ONE = exactly(1);
/** By power: the ratio of a term of the series to the one before, apart from the square of the angle. */
const TERM_RATIOS = Array.from({ length: PRECISE_POWERS + 1 }, (_, power) =>
  over(-1, exactly(power * (power - 1))),
);

const negated = ({ high, low }: Pair): Pair => ({ high: -high, low: -low });

/** The sine of the angle plus some right angles. */
function preciseSine(angle: number, extraQuarters: number): Pair {
  const { quarters, rest } = reduceAngle(angle);
  const quadrant = (quarters + 4 + extraQuarters) % 4;
  const isSine = quadrant % 2 === 0;
  const square = times(rest, rest);
  let power = HIGHEST_POWER + (isSine ? 1 : 0);
  let tail = 1;
  for (; power > PRECISE_POWERS; power -= 2) tail = 1 - (tail * square.high) / (power * (power - 1));
  let series = exactly(tail);
  for (; power > 1; power -= 2) {
    series = plus(ONE, times(times(series, square), TERM_RATIOS[power]));
  }
  const result = isSine ? times(series, rest) : series;
  return quadrant < 2 ? result : negated(result);
}

export function sin(angle: number): number {
  return angle !== 0 && Number.isFinite(angle) ? preciseSine(angle, 0).high : Math.sin(angle);
}

export function cos(angle: number): number {
  return Number.isFinite(angle) ? preciseSine(angle, 1).high : Math.cos(angle);
}

// The inverse functions take one step of Newton's method from V8's answer.

export function acos(value: number): number {
  const estimate = Math.acos(value);
  if (!(Math.abs(value) < 1)) return estimate;
  return estimate + plus(preciseSine(estimate, 1), exactly(-value)).high / Math.sin(estimate);
}

export function atan2(y: number, x: number): number {
  const estimate = Math.atan2(y, x);
  if (!isModerate(x * x) || !isModerate(y * y)) return estimate;
  const miss = plus(
    times(exactly(y), preciseSine(estimate, 1)),
    times(exactly(-x), preciseSine(estimate, 0)),
  );
  return estimate + miss.high / Math.hypot(x, y);
}

/** The rounded root, corrected by what its square misses of the exact sum of squares. */
export function hypot(x: number, y: number): number {
  const xSquare = x * x;
  const ySquare = y * y;
  const sum = xSquare + ySquare;
  if (!isModerate(sum)) return extremeHypot(x, y);
  const fromY = sum - xSquare;
  const sumError = xSquare - (sum - fromY) + (ySquare - fromY) + squareError(x) + squareError(y);
  const root = Math.sqrt(sum);
  return root + (sum - root * root - squareError(root) + sumError) / (2 * root);
}

/** `productError(value, value)` in half the operations. */
function squareError(value: number): number {
  const scaled = SPLITTER * value;
  const top = scaled - (scaled - value);
  const rest = value - top;
  return top * top - value * value + 2 * top * rest + rest * rest;
}

function extremeHypot(x: number, y: number): number {
  const estimate = Math.hypot(x, y);
  if (!(estimate > 0 && estimate < Infinity)) return estimate;
  const scale = estimate < 1 ? SQUARE_SCALE : 1 / SQUARE_SCALE;
  return hypot(x * scale, y * scale) / scale;
}

export function cosh(value: number): number {
  const size = Math.abs(value);
  if (size < Math.LN2 / 2 || !(size < LARGEST_EXPONENT)) return Math.cosh(value);
  const growth = roundedExp(size);
  return 0.5 * growth + 0.5 / growth;
}

export function sinh(value: number): number {
  return Math.abs(value) < ONE_SIDED ? Math.sinh(value) : Math.sign(value) * cosh(value);
}
