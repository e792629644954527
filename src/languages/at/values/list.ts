import type { OperandType } from "../../../core/commands.js";
import { LONGEST_FAST_ARRAY, longArray } from "../../../core/long-array.js";
import { foresee, reserveItems, spendItems } from "../../../core/work.js";
import { gcd } from "../../../numbers/gcd.js";
import { add, type Integer, multiply, quotient, remainder } from "../../../numbers/integer.js";
import { Rational, rational } from "../../../numbers/rational.js";

/** An exact number. It is a `Rational` only when it is not whole. */
export type Scalar = Integer | Rational;

/**
 * A list of numbers whose item `i` is `(pattern[i % pattern.length] + slope * i) / denominator`. Ranges and
 * repetitions, and their sums and multiples, thus take no room, and all work on items is work on integers.
 * No instruction can put a vector or NULL into a vector.
 */
export class Vector {
  /** No longer than the vector, and empty only if that is. */
  readonly pattern: readonly Integer[];
  /** Positive, and not always the least. */
  readonly denominator: Integer;
  readonly length: number;
  readonly slope: Integer;

  constructor(
    pattern: readonly Integer[],
    denominator: Integer = 1,
    length = pattern.length,
    slope: Integer = 0,
  ) {
    this.pattern = length === 0 ? [] : pattern;
    this.denominator = denominator;
    this.length = length;
    this.slope = slope;
  }
}

/** `null` is NULL, the fold of an empty vector. */
export type Value = Scalar | Vector | null;

export function isScalar(value: unknown): value is Scalar {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Rational;
}

export function isVector(value: unknown): value is Vector {
  return value instanceof Vector;
}

export const num: OperandType<Scalar> = { name: "number", test: isScalar };
export const vector: OperandType<Vector> = { name: "vector", test: isVector };
export const string: OperandType<Vector> = { name: "string", test: isVector };
export const nothing: OperandType<null> = { name: "NULL", test: (value) => value === null };
export const anything: OperandType<Value> = { name: "value", test: (_value): _value is Value => true };

export function isTrue(value: Value): boolean {
  return value instanceof Vector ? value.length > 0 : value !== 0 && value !== null;
}

export function numeratorOf(value: Scalar): Integer {
  return value instanceof Rational ? value.numerator : value;
}

export function denominatorOf(value: Scalar): Integer {
  return value instanceof Rational ? value.denominator : 1;
}

export function toRational(value: Scalar): Rational {
  return value instanceof Rational ? value : new Rational(value, 1);
}

export function toScalar(value: Rational): Scalar {
  return value.denominator === 1 ? value.numerator : value;
}

/** The denominator is not zero. */
export function ratio(numerator: Integer, denominator: Integer): Scalar {
  return denominator === 1 ? numerator : toScalar(rational(numerator, denominator));
}

export function numeratorAt({ pattern, slope }: Vector, index: number): Integer {
  // Ranges and plain lists, which are most vectors, need no division.
  const base = pattern[pattern.length === 1 ? 0 : index < pattern.length ? index : index % pattern.length];
  return slope === 0 ? base : add(base, multiply(slope, index));
}

export function itemAt(vector: Vector, index: number): Scalar {
  return ratio(numeratorAt(vector, index), vector.denominator);
}

/** How many items there are before they start again, at the latest. */
export function periodOf({ pattern, slope, length }: Vector): number {
  return slope === 0 ? pattern.length : length;
}

const ITEMS_PER_BATCH = 16;

/** Belongs in every loop over items, so that limits can stop it. */
export function pace(index: number): void {
  if ((index & (ITEMS_PER_BATCH - 1)) === ITEMS_PER_BATCH - 1) spendItems(ITEMS_PER_BATCH);
}

const JOIN_MS_PER_ITEM = 2e-5;

export function allocate(length: number): Integer[] {
  reserveItems(length);
  return length <= LONGEST_FAST_ARRAY ? new Array(length) : allocateInPieces(length);
}

function allocateInPieces(length: number): Integer[] {
  foresee(length * JOIN_MS_PER_ITEM);
  return longArray(length);
}

/** The same vector with every item in its pattern. */
export function expand(vector: Vector): Vector {
  if (vector.slope === 0 && vector.pattern.length === vector.length) return vector;
  const numerators = allocate(vector.length);
  for (let index = 0; index < numerators.length; index++) {
    pace(index);
    numerators[index] = numeratorAt(vector, index);
  }
  return new Vector(numerators, vector.denominator);
}

export function commonMultiple(a: Integer, b: Integer): Integer {
  return a === b || b === 1 ? a : multiply(a, quotient(b, gcd(a, b)));
}

export function vectorOf(items: readonly Scalar[]): Vector {
  let common: Integer = 1;
  for (let index = 0; index < items.length; index++) {
    pace(index);
    common = commonMultiple(common, denominatorOf(items[index]));
  }
  const numerators = allocate(items.length);
  for (let index = 0; index < items.length; index++) {
    pace(index);
    numerators[index] = multiply(numeratorOf(items[index]), quotient(common, denominatorOf(items[index])));
  }
  return new Vector(numerators, common);
}

/** The same vector over the denominator 1, if all its items are whole. */
export function asIntegers(vector: Vector): Vector | undefined {
  const { denominator } = vector;
  if (denominator === 1) return vector;
  const items = allocate(periodOf(vector));
  for (let index = 0; index < items.length; index++) {
    pace(index);
    const numerator = numeratorAt(vector, index);
    if (remainder(numerator, denominator) !== 0) return undefined;
    items[index] = quotient(numerator, denominator);
  }
  return new Vector(items, 1, vector.length);
}
