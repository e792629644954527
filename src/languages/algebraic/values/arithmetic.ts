import { runtimeError } from "../../../core/errors.js";
import type { Integer } from "../../../numbers/integer.js";
import * as integers from "../../../numbers/integer.js";
import { tryInWords } from "../../../numbers/multiply-modulo.js";
import { ratioToDouble } from "../../../numbers/rational.js";
import { roundedPower } from "../../../numbers/rounded-math.js";
import { DOUBLE, type TaggedValue } from "./value.js";

export function finite(value: number): number {
  if (Number.isFinite(value)) return value;
  throw runtimeError("the number is too large for a double", "only integers are unbounded");
}

export function toDouble(value: Integer): number {
  return finite(Number(value));
}

/** Marks the result of an operation on integers as a double. */
export function inexact(value: number): TaggedValue {
  return { value: finite(value), kind: DOUBLE };
}

function checkDivisor(divisor: Integer): void {
  if (divisor === 0) throw runtimeError("division by zero", "the right side must not be 0");
}

export function reducedSum(a: Integer, b: Integer, modulus: Integer): Integer | undefined {
  return tryInWords(1, b, a, modulus);
}

export function reducedDifference(a: Integer, b: Integer, modulus: Integer): Integer | undefined {
  return tryInWords(-1, b, a, modulus);
}

export function reducedProduct(a: Integer, b: Integer, modulus: Integer): Integer | undefined {
  return tryInWords(a, b, 0, modulus);
}

export function divideIntegers(a: Integer, b: Integer): Integer | TaggedValue {
  checkDivisor(b);
  return integers.exactQuotient(a, b) ?? inexact(ratioToDouble(a, b));
}

export function divideDoubles(a: number, b: number): number {
  checkDivisor(b);
  return a / b;
}

export function moduloIntegers(a: Integer, b: Integer): Integer {
  checkDivisor(b);
  return integers.modulo(a, b);
}

export function moduloDoubles(a: number, b: number): number {
  checkDivisor(b);
  const rest = a % b;
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
}

export function powerOfIntegers(base: Integer, exponent: Integer): Integer | TaggedValue {
  if (!integers.isNegative(exponent)) return integers.power(base, exponent);
  return inexact(powerOfDouble(base, exponent));
}

/** An integer exponent stays exact: as a double, a long one would lose its parity. */
export function powerOfDouble(base: Integer, exponent: Integer): number {
  if (base === 0 && exponent < 0) throw runtimeError("division by zero", "0 has no negative power");
  if (base < 0 && typeof exponent === "number" && !Number.isInteger(exponent)) {
    throw runtimeError("the power is not a real number", "a negative base takes a whole exponent");
  }
  return roundedPower(toDouble(base), exponent);
}
