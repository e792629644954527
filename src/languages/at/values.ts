import type { OperandType } from "../../core/commands.js";
import { reserveItems, spend } from "../../core/meter.js";
import { gcd } from "../../numbers/gcd.js";
import { type Integer, multiply, quotient, remainder } from "../../numbers/integer.js";
import { Rational, rational } from "../../numbers/rational.js";

/** An exact number. It is a `Rational` only when it is not whole. */
export type Scalar = Integer | Rational;

/**
 * A list of numbers over one common denominator, which need not be the least, so that all work on vectors is
 * work on integers. No instruction can put a vector or NULL into a vector.
 */
export class Vector {
  readonly numerators: Integer[];
  readonly denominator: Integer;
  /** Without variables a value has one consumer, which may overwrite it, unless it is marked as kept. */
  isKept = false;

  constructor(numerators: Integer[], denominator: Integer = 1) {
    this.numerators = numerators;
    this.denominator = denominator;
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
  return value instanceof Vector ? value.numerators.length > 0 : value !== 0 && value !== null;
}

/** Protects a value that is used more than once from being overwritten. */
export function keep<T extends Value>(value: T): T {
  if (value instanceof Vector) value.isKept = true;
  return value;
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

export function itemAt({ numerators, denominator }: Vector, index: number): Scalar {
  return ratio(numerators[index], denominator);
}

/** Belongs in every loop over items, so that limits can stop it. */
export function pace(index: number): void {
  if ((index & 15) === 15) spend(4);
}

/** V8 makes a longer `new Array` a slow dictionary. */
const LONGEST_FAST_ARRAY = 2 ** 25;

export function allocate(length: number): Integer[] {
  reserveItems(length);
  if (length <= LONGEST_FAST_ARRAY) return new Array(length);
  return new Array(LONGEST_FAST_ARRAY).concat(new Array(length - LONGEST_FAST_ARRAY));
}

/** Room for a result as long as the operand: the operand's own, if nothing else needs it. */
export function reuse({ numerators, isKept }: Vector): Integer[] {
  return isKept ? allocate(numerators.length) : numerators;
}

export function commonMultiple(a: Integer, b: Integer): Integer {
  return a === b ? a : multiply(a, quotient(b, gcd(a, b)));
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

/** The items, if all are whole. */
export function wholeItems({ numerators, denominator }: Vector): readonly Integer[] | undefined {
  if (denominator === 1) return numerators;
  const items = allocate(numerators.length);
  for (let index = 0; index < items.length; index++) {
    pace(index);
    if (remainder(numerators[index], denominator) !== 0) return undefined;
    items[index] = quotient(numerators[index], denominator);
  }
  return items;
}
