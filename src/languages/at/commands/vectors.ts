import { runtimeError } from "../../../core/errors.js";
import { checkLength } from "../../../core/meter.js";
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
import {
  allocate,
  commonMultiple,
  denominatorOf,
  numeratorOf,
  pace,
  reuse,
  type Scalar,
  Vector,
  wholeItems,
} from "../values.js";
import { digitSum, truncate } from "./arithmetic.js";

// Each instruction has a loop of its own: one loop with a callback would stop V8 from inlining the work.

function lengthOf(count: Integer): number {
  const length = Math.max(0, Number(count));
  checkLength(length);
  return length;
}

export function range(from: Scalar, to: Scalar): Vector {
  const first = truncate(from);
  const items = allocate(lengthOf(subtract(truncate(to), first)));
  for (let index = 0; index < items.length; index++) {
    pace(index);
    items[index] = add(first, index);
  }
  return new Vector(items);
}

export function repeat({ numerators, denominator }: Vector, times: Scalar): Vector {
  const items = allocate(lengthOf(multiply(numerators.length, truncate(times))));
  for (let index = 0, source = 0; index < items.length; index++) {
    pace(index);
    items[index] = numerators[source];
    if (++source === numerators.length) source = 0;
  }
  return new Vector(items, denominator);
}

export function scale(factor: Scalar, vector: Vector): Vector {
  const common = gcd(numeratorOf(factor), vector.denominator);
  const denominator = multiply(quotient(vector.denominator, common), denominatorOf(factor));
  return new Vector(multiplyAll(vector, quotient(numeratorOf(factor), common)), denominator);
}

/** The numerators times a factor, in an array that the caller may overwrite. */
function multiplyAll(vector: Vector, factor: Integer): Integer[] {
  const { numerators } = vector;
  const items = reuse(vector);
  if (factor === 1 && items === numerators) return items;
  for (let index = 0; index < items.length; index++) {
    pace(index);
    items[index] = multiply(numerators[index], factor);
  }
  return items;
}

export function addVectors(x: Vector, y: Vector): Vector {
  if (x.numerators.length < y.numerators.length) return addVectors(y, x);
  if (y.numerators.length === 0 && x.numerators.length > 0) {
    throw runtimeError("cannot cycle an empty vector", "+ takes two vectors with items, or two without");
  }
  const denominator = commonMultiple(x.denominator, y.denominator);
  const items = multiplyAll(x, quotient(denominator, x.denominator));
  const cycle =
    denominator === y.denominator ? y.numerators : multiplyAll(y, quotient(denominator, y.denominator));
  for (let index = 0, source = 0; index < items.length; index++) {
    pace(index);
    items[index] = add(items[index], cycle[source]);
    if (++source === cycle.length) source = 0;
  }
  return new Vector(items, denominator);
}

function addToNumerators(vector: Vector, amount: Integer): Vector {
  const { numerators } = vector;
  const items = reuse(vector);
  for (let index = 0; index < items.length; index++) {
    pace(index);
    items[index] = add(numerators[index], amount);
  }
  return new Vector(items, vector.denominator);
}

export function incrementAll(vector: Vector): Vector {
  return addToNumerators(vector, vector.denominator);
}

export function decrementAll(vector: Vector): Vector {
  return addToNumerators(vector, negate(vector.denominator));
}

export function absoluteAll(vector: Vector): Vector {
  const { numerators } = vector;
  const items = reuse(vector);
  for (let index = 0; index < items.length; index++) {
    pace(index);
    items[index] = absolute(numerators[index]);
  }
  return new Vector(items, vector.denominator);
}

/** Declines a vector that holds a fraction. */
export function digitSumAll(vector: Vector): Vector | undefined {
  const numbers = wholeItems(vector);
  if (!numbers) return undefined;
  const items = reuse(vector);
  for (let index = 0; index < items.length; index++) {
    pace(index);
    items[index] = digitSum(numbers[index]);
  }
  return new Vector(items);
}
