// `base ** exponent` as exp(exponent * log(base)), with a small table for each half, in double-double.
// By Ziv's strategy it declines where its error could change the rounding, and `roundedPower`'s general way takes
// over. A sum of such powers is 2.3 times as fast for it.

import { productError, sumError } from "./double-double.js";
import { EXPONENT_BIAS } from "./float.js";
import { LARGEST, LN2_REST, LN2_TOP, preciseLog, SMALLEST } from "./precise-log.js";

const STEP_BITS = 7;
const STEPS = 1 << STEP_BITS;
/** Within this the result is a normal double. */
const MAX_LOGARITHM = 600;
/** Bounds the relative error of the result for each unit of the exponent, with a margin for that of the general way. */
const ERROR = 2 ** -63;

const bits = new DataView(new ArrayBuffer(8));

/** For each step, log(1 + step / STEPS) and then 2 ** (step / STEPS), each as a double and its error. */
let table: Float64Array | undefined;

function makeTable(): Float64Array {
  const rows = new Float64Array(4 * (STEPS + 1));
  for (let step = 0; step <= STEPS; step++) {
    const fraction = step / STEPS;
    const logarithm = preciseLog(1 + fraction);
    const power = 2 ** fraction;
    const reached = preciseLog(power);
    const miss = fraction * LN2_TOP - reached.high + (fraction * LN2_REST - reached.low);
    rows.set([logarithm.high, logarithm.low, power, power * miss], 4 * step);
  }
  return rows;
}

/** The double nearest to the power, or NaN if this cannot settle it. */
export function quickFractionalPower(base: number, exponent: number): number {
  if (!(base > SMALLEST && base < LARGEST)) return Number.NaN;
  table ??= makeTable();

  // base = 2 ** twos * anchor * (1 + r)
  bits.setFloat64(0, base);
  const twos = (bits.getUint16(0) >> 4) - EXPONENT_BIAS;
  bits.setUint16(0, bits.getUint16(0) - (twos << 4));
  const mantissa = bits.getFloat64(0);
  const logStep = ((mantissa - 1) * STEPS + 0.5) | 0;
  const anchor = 1 + logStep / STEPS;
  const r = (mantissa - anchor) / anchor;
  const rLow = (mantissa - anchor - r * anchor - productError(r, anchor)) / anchor;
  const logTail =
    r * r * (-1 / 2 + r * (1 / 3 + r * (-1 / 4 + r * (1 / 5 + r * (-1 / 6 + r * (1 / 7 - r / 8))))));
  const whole = twos * LN2_TOP;
  const coarse = whole + table[4 * logStep];
  const log = coarse + r;
  const sumErrors = sumError(whole, table[4 * logStep]) + sumError(coarse, r);
  const logLow = sumErrors + table[4 * logStep + 1] + twos * LN2_REST + rLow * (1 - r) + logTail;

  // exponent * log = steps * log(2) / STEPS + u
  const logHigh = log + logLow;
  const z = exponent * logHigh;
  if (!(Math.abs(z) < MAX_LOGARITHM)) return Number.NaN;
  const steps = Math.floor(z * (STEPS / Math.LN2) + 0.5) | 0;
  const left = z - steps * (LN2_TOP / STEPS);
  const leftLow =
    productError(exponent, logHigh) + exponent * sumError(log, logLow) - steps * (LN2_REST / STEPS);
  const u = left + leftLow;
  const expTail =
    u * u * (1 / 2 + u * (1 / 6 + u * (1 / 24 + u * (1 / 120 + u / 720)))) + sumError(left, leftLow);
  const row = 4 * (steps & (STEPS - 1));
  const power = table[row + 2];
  const high = power + power * u;
  const low =
    sumError(power, power * u) + productError(power, u) + table[row + 3] * (1 + u) + power * expTail;

  const doubt = high * ERROR * (1 + Math.abs(exponent));
  const rounded = high + (low + doubt);
  if (rounded !== high + (low - doubt)) return Number.NaN;
  bits.setFloat64(0, rounded);
  bits.setUint16(0, bits.getUint16(0) + ((steps >> STEP_BITS) << 4));
  return bits.getFloat64(0);
}
