import { exactly, over, type Pair, plus, productError, SPLITTER, times } from "./double-double.js";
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

/** A right angle in three parts. The first two have 33 bits, so their multiples in a quick angle are exact. */
const RIGHT_ANGLE_TOP = 1.5707963267341256;
const RIGHT_ANGLE_MIDDLE = 6.077100506303966e-11;
const RIGHT_ANGLE_REST = 2.0222662487959506e-21;
const MAX_QUICK_ANGLE = 2 ** 20;
const TABLE_STEPS = 64;
/** Bounds the relative error of `quickSine` before it is rounded. */
const QUICK_ERROR = 2 ** -63;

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

/** The sine and cosine of each multiple of `1 / TABLE_STEPS`, from when they are first needed. */
const table: { readonly sine: Pair; readonly cosine: Pair }[] = [];

/**
 * `preciseSine` rounded, from the nearest angle in the table and two short series, at a seventh of the cost. It is
 * undefined for about one angle in a thousand, where the error leaves the rounding open.
 */
function quickSine(angle: number, extraQuarters: number): number | undefined {
  if (!(Math.abs(angle) < MAX_QUICK_ANGLE)) return undefined;
  const quarters = Math.round(angle / (Math.PI / 2));
  const rough = angle - quarters * RIGHT_ANGLE_TOP;
  const reduced = rough - quarters * RIGHT_ANGLE_MIDDLE;
  // Close to a multiple of a right angle, `reducedLow` would not be exact.
  if (Math.abs(reduced) < 1e-4) return undefined;
  const reducedLow = rough - reduced - quarters * RIGHT_ANGLE_MIDDLE - quarters * RIGHT_ANGLE_REST;
  const side = reduced < 0 ? -1 : 1;
  const step = Math.round(side * reduced * TABLE_STEPS);
  table[step] ??= { sine: preciseSine(step / TABLE_STEPS, 0), cosine: preciseSine(step / TABLE_STEPS, 1) };
  const quadrant = (quarters + extraQuarters) & 3;
  const isSine = (quadrant & 1) === 0;
  const value = isSine ? table[step].sine : table[step].cosine;
  const slope = isSine ? table[step].cosine : table[step].sine;
  // The slope of the cosine is minus the sine, so there the offset has the other sign.
  const direction = isSine ? side : -side;
  const offset = direction * (reduced - (side * step) / TABLE_STEPS);
  const square = offset * offset;
  const rise = slope.high * offset;
  const high = value.high + rise;
  const low =
    rise -
    (high - value.high) +
    productError(slope.high, offset) +
    value.low +
    slope.low * offset +
    (slope.high * (1 - square / 2) - value.high * offset) * direction * reducedLow +
    rise * square * (-1 / 6 + square * (1 / 120 - square / 5040)) +
    value.high * square * (-1 / 2 + square * (1 / 24 - square / 720));
  const doubt = high * QUICK_ERROR;
  const result = high + (low + doubt);
  if (result !== high + (low - doubt)) return undefined;
  return (quadrant < 2 ? result : -result) * (isSine ? side : 1);
}

export function sin(angle: number): number {
  if (angle === 0 || !Number.isFinite(angle)) return Math.sin(angle);
  return quickSine(angle, 0) ?? preciseSine(angle, 0).high;
}

export function cos(angle: number): number {
  if (!Number.isFinite(angle)) return Math.cos(angle);
  return quickSine(angle, 1) ?? preciseSine(angle, 1).high;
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
