import { runtimeError } from "../../../core/errors.js";
import { reserveItems } from "../../../core/work.js";
import { gcd } from "../../../numbers/gcd.js";
import {
  absolute,
  add,
  type Integer,
  multiply,
  negate,
  quotient,
  subtract,
} from "../../../numbers/integer.js";
import { digitSum, truncate } from "./arithmetic.js";
import {
  allocate,
  asIntegers,
  commonMultiple,
  denominatorOf,
  expand,
  numeratorAt,
  numeratorOf,
  pace,
  periodOf,
  type Scalar,
  Vector,
} from "./list.js";

// Each instruction has a loop of its own: one loop with a callback would stop V8 from inlining the work.

/** Charges a new vector in full, so that the limits do not depend on how it is stored. */
function reserveLength(count: Integer): number {
  const length = count > 0 ? Number(count) : 0;
  reserveItems(length);
  return length;
}

export function range(from: Scalar, to: Scalar): Vector {
  const first = truncate(from);
  return new Vector([first], 1, reserveLength(subtract(truncate(to), first)), 1);
}

/** The vector repeated or cut to a length that is 0 or at least its own. */
function cycle(vector: Vector, length: number): Vector {
  if (length === vector.length) return vector;
  const isWholePatterns = vector.slope === 0 && vector.length % vector.pattern.length === 0;
  return new Vector((isWholePatterns ? vector : expand(vector)).pattern, vector.denominator, length);
}

export function repeat(vector: Vector, times: Scalar): Vector {
  return cycle(vector, reserveLength(multiply(vector.length, truncate(times))));
}

/** The vector of `(numerator * factor + amount) / denominator` for each numerator. */
function transform(
  { pattern, length, slope }: Vector,
  factor: Integer,
  amount: Integer,
  denominator: Integer,
): Vector {
  const result = allocate(pattern.length);
  for (let index = 0; index < result.length; index++) {
    pace(index);
    result[index] = add(multiply(pattern[index], factor), amount);
  }
  return new Vector(result, denominator, length, multiply(slope, factor));
}

export function scale(factor: Scalar, vector: Vector): Vector {
  const common = gcd(numeratorOf(factor), vector.denominator);
  const denominator = multiply(quotient(vector.denominator, common), denominatorOf(factor));
  return transform(vector, quotient(numeratorOf(factor), common), 0, denominator);
}

export function incrementAll(vector: Vector): Vector {
  return transform(vector, 1, vector.denominator, vector.denominator);
}

export function decrementAll(vector: Vector): Vector {
  return transform(vector, 1, negate(vector.denominator), vector.denominator);
}

function overDenominator(vector: Vector, denominator: Integer): Vector {
  if (denominator === vector.denominator) return vector;
  return transform(vector, quotient(denominator, vector.denominator), 0, denominator);
}

export function addVectors(x: Vector, y: Vector): Vector {
  const length = Math.max(x.length, y.length);
  if (length === 0) return x;
  if (x.length === 0 || y.length === 0) {
    throw runtimeError("cannot cycle an empty vector", "+ takes two vectors with items, or two without");
  }
  const denominator = commonMultiple(x.denominator, y.denominator);
  const left = cycle(overDenominator(x, denominator), length);
  const right = cycle(overDenominator(y, denominator), length);
  const pattern = addPatterns(left.pattern, right.pattern, length);
  return new Vector(pattern, denominator, length, add(left.slope, right.slope));
}

function addPatterns(left: readonly Integer[], right: readonly Integer[], longest: number): Integer[] {
  const result = allocate(Math.min(longest, Number(commonMultiple(left.length, right.length))));
  for (let index = 0, inLeft = 0, inRight = 0; index < result.length; index++) {
    pace(index);
    result[index] = add(left[inLeft], right[inRight]);
    if (++inLeft === left.length) inLeft = 0;
    if (++inRight === right.length) inRight = 0;
  }
  return result;
}

export function absoluteAll(vector: Vector): Vector {
  const pattern = allocate(periodOf(vector));
  for (let index = 0; index < pattern.length; index++) {
    pace(index);
    pattern[index] = absolute(numeratorAt(vector, index));
  }
  return new Vector(pattern, vector.denominator, vector.length);
}

/** Declines a vector that holds a fraction. */
export function digitSumAll(vector: Vector): Vector | undefined {
  const integers = asIntegers(vector);
  if (!integers) return undefined;
  const pattern = allocate(periodOf(integers));
  for (let index = 0; index < pattern.length; index++) {
    pace(index);
    pattern[index] = digitSum(numeratorAt(integers, index));
  }
  return new Vector(pattern, 1, vector.length);
}
