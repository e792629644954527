import { runtimeError } from "../../../core/errors.js";
import { Float } from "../../../numbers/float.js";
import * as integer from "../../../numbers/integer.js";
import { roundedLog, roundedPower } from "../../../numbers/rounded-math.js";
import { preview } from "./print.js";
import { type Numeric, plain, toDouble } from "./value.js";

export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a !== "object" && typeof b !== "object") return integer.add(a, b);
  return new Float(toDouble(a) + toDouble(b));
}

export function subtract(a: Numeric, b: Numeric): Numeric {
  if (typeof a !== "object" && typeof b !== "object") return integer.subtract(a, b);
  return new Float(toDouble(a) - toDouble(b));
}

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (typeof a !== "object" && typeof b !== "object") return integer.multiply(a, b);
  return new Float(toDouble(a) * toDouble(b));
}

export function divide(a: Numeric, b: Numeric): Numeric {
  if (typeof a !== "object" && typeof b !== "object" && b !== 0) return integer.floorDivide(a, b);
  return new Float(toDouble(a) / nonZero(toDouble(b)));
}

export function modulo(a: Numeric, b: Numeric): Numeric {
  if (typeof a !== "object" && typeof b !== "object" && b !== 0) return integer.modulo(a, b);
  return floatModulo(toDouble(a), nonZero(toDouble(b)));
}

function floatModulo(dividend: number, divisor: number): Float {
  const rest = dividend % divisor;
  if (rest === 0) return new Float(divisor < 0 ? -0 : 0);
  return new Float(rest < 0 !== divisor < 0 ? rest + divisor : rest);
}

function nonZero(divisor: number): number {
  if (divisor === 0) throw runtimeError("division by zero", "expected a divisor other than 0");
  return divisor;
}

export function power(base: Numeric, exponent: Numeric): Numeric {
  if (typeof base !== "object" && typeof exponent !== "object" && exponent >= 0) {
    return integer.power(base, exponent);
  }
  const x = toDouble(base);
  const y = toDouble(exponent);
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return new Float(1);
  if (!Number.isFinite(x) || !Number.isFinite(y)) return new Float(x ** y);
  if (x === 0 && y < 0) throw runtimeError("zero has no negative power", "expected an exponent of 0 or more");
  if (x < 0 && !Number.isInteger(y)) {
    throw runtimeError("a negative number has no fractional power", "expected a whole exponent");
  }
  const result = roundedPower(x, plain(exponent));
  if (!Number.isFinite(result))
    throw runtimeError("the power is too large for a float", "expected at most 1.8e308");
  return new Float(result);
}

function logOf(value: Numeric): number {
  const number = plain(value);
  if (number <= 0) throw runtimeError(`${preview(value)} has no logarithm`, "expected a positive number");
  const isBeyondFloats = typeof number === "bigint" && Number(number) === Infinity;
  return isBeyondFloats ? integer.log2(number) * Math.LN2 : roundedLog(Number(number));
}

export function naturalLog(value: Numeric): Float {
  return new Float(logOf(value));
}

export function logarithm(value: Numeric, base: Numeric): Float {
  const dividend = logOf(value);
  const divisor = logOf(base);
  if (divisor === 0) throw runtimeError("1 is no base for a logarithm", "expected a base other than 1");
  return new Float(dividend / divisor);
}

export function absolute(value: Numeric): Numeric {
  return typeof value === "object" ? new Float(Math.abs(value.value)) : integer.absolute(value);
}

export function complement(value: Numeric): Numeric {
  return integer.subtract(-1, wholeOperand(value, "number to complement"));
}

export function truncate(value: Numeric): Numeric {
  if (typeof value !== "object") return value;
  if (Number.isFinite(value.value)) return integer.fromDouble(value.value);
  throw runtimeError(`cannot convert ${preview(value)} to an integer`, "expected a finite number");
}

/** For a count, an index or a bound; `role` names it in the error. */
export function wholeOperand(value: Numeric, role: string): integer.Integer {
  if (typeof value !== "object") return value;
  throw runtimeError(`the ${role} is the float ${preview(value)}`, "expected an integer; j converts a float");
}

/** The integer that a number equals, if there is one. */
export function exactInteger(value: Numeric): integer.Integer | undefined {
  if (typeof value !== "object") return value;
  return Number.isInteger(value.value) ? integer.fromDouble(value.value) : undefined;
}
