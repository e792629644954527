import { exactly, type Pair, plus, times } from "./double-double.js";
import { rationalFromDouble } from "./rational.js";

/** A right angle, as the sum of three doubles. */
const RIGHT_ANGLE = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];
/** Past this, those three are too few. */
const LARGE_ANGLE = 2 ** 45;
/** Binary places of the rest. No double is nearer than 2^-62 to a multiple of a right angle. */
const REST_PLACES = 200;
/** Binary places of a right angle: those of the rest, and what a multiple up to 2^1024 spoils. */
const PLACES = BigInt(REST_PLACES + 1100);

export interface ReducedAngle {
  /** Right angles, from -3 to 3. */
  readonly quarters: number;
  /** About half a right angle at most, either way. */
  readonly rest: Pair;
}

/** Takes whole turns and right angles out of a finite angle. */
export function reduceAngle(angle: number): ReducedAngle {
  if (Math.abs(angle) >= LARGE_ANGLE) return reduceLargeAngle(angle);
  const quarters = Math.round(angle / RIGHT_ANGLE[0]);
  let rest = exactly(angle);
  for (const part of RIGHT_ANGLE) rest = plus(rest, times(exactly(-quarters), exactly(part)));
  return { quarters: quarters % 4, rest };
}

let longRightAngle: bigint | undefined;

function reduceLargeAngle(angle: number): ReducedAngle {
  // Machin's formula.
  longRightAngle ??= 8n * arcCotangent(5n) - 2n * arcCotangent(239n);
  const { numerator, denominator } = rationalFromDouble(angle);
  const scaled = (BigInt(numerator) << PLACES) / BigInt(denominator);
  const quarters = (scaled + longRightAngle / (angle < 0 ? -2n : 2n)) / longRightAngle;
  const rest = (scaled - quarters * longRightAngle) >> (PLACES - BigInt(REST_PLACES));
  const high = Number(rest);
  const unit = 2 ** REST_PLACES;
  return {
    quarters: Number(quarters % 4n),
    rest: { high: high / unit, low: Number(rest - BigInt(high)) / unit },
  };
}

/** In fixed point, by Gregory's series. */
function arcCotangent(value: bigint): bigint {
  let sum = 0n;
  for (let odd = 1n, power = (1n << PLACES) / value; power !== 0n; odd += 2n, power /= -value * value) {
    sum += power / odd;
  }
  return sum;
}
