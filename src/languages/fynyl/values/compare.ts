import { runtimeError } from "../../../core/errors.js";
import { spendStep } from "../../../core/work.js";
import { Complex, isNumeric, toComplex } from "../../../numbers/complex.js";
import { compare as compareReals, isReal, isZero } from "../../../numbers/real.js";
import { List } from "./list.js";
import { compareTexts, spendOnText } from "./text/characters.js";
import { describeType, type Value } from "./value.js";

/** Numbers are equal by value, whatever their types; a block equals only itself. */
export function isEqual(a: Value, b: Value): boolean {
  if (isReal(a) && isReal(b)) return compareReals(a, b) === 0;
  if (typeof a === "string") {
    if (typeof b !== "string" || a.length !== b.length) return false;
    spendOnText(a);
  } else if (a instanceof List && b instanceof List) {
    return a === b || hasEqualItems(a, b);
  } else if (isNumeric(a) && isNumeric(b)) {
    const [x, y] = [toComplex(a), toComplex(b)];
    return isEqual(x.real, y.real) && isEqual(x.imaginary, y.imaginary);
  }
  return a === b;
}

function hasEqualItems(a: List, b: List): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    spendStep();
    const x = a.at(index);
    const y = b.at(index);
    if (typeof x === "number" && typeof y === "number" ? x !== y : !isEqual(x, y)) return false;
  }
  return true;
}

/** Negative, zero or positive. Arrays are ordered item by item. */
export function order(a: Value, b: Value): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  if (typeof a === "string" && typeof b === "string") return compareTexts(a, b);
  const x = onRealAxis(a);
  const y = onRealAxis(b);
  if (isReal(x) && isReal(y)) {
    const result = compareReals(x, y);
    if (Number.isNaN(result)) throw runtimeError("cannot order NaN", "numbers that have an order are needed");
    return result;
  }
  if (a === b && !(a instanceof Complex)) return 0;
  if (!(a instanceof List && b instanceof List)) {
    const cause = `cannot order ${describeType(a)} and ${describeType(b)}`;
    throw runtimeError(cause, "two real numbers, two strings or two arrays are needed");
  }
  for (let index = 0; index < a.length && index < b.length; index++) {
    spendStep();
    const result = order(a.at(index), b.at(index));
    if (result !== 0) return result;
  }
  return a.length - b.length;
}

function onRealAxis(value: Value): Value {
  return value instanceof Complex && isZero(value.imaginary) ? value.real : value;
}
