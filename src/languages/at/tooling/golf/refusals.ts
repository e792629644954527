import { log2 } from "../../../../numbers/integer.js";
import { Rational } from "../../../../numbers/rational.js";
import { truncate } from "../../values/arithmetic.js";
import { List, numeratorAt } from "../../values/list.js";
import { holdsZero } from "../../values/products.js";
import { isScalar, numeratorOf, type Scalar } from "../../values/scalar.js";
import { isCharacter } from "../../values/text.js";
import type { Value } from "../../values/value.js";
import type { Bounds } from "./cells.js";

/** Tells from operands of the right types that a command would throw. Missing a case only costs time. */
type Refusal = (x: Value, y: Value, bounds: Bounds) => boolean;

function wholeOf(value: Value): number {
  return Number(truncate(value as Scalar));
}

/** Judges by the middle item, and so errs towards letting it be tried. */
function hasHugeProduct(operand: Value, _: Value, { maxBits }: Bounds): boolean {
  const list = operand as List;
  if (list.slope === 0 || list.pattern.length !== 1) return false;
  const bitsEach = Math.abs(log2(numeratorAt(list, list.length >> 1) || 1) - log2(list.denominator)) - 2;
  return list.length * bitsEach > maxBits && !holdsZero(list, 0);
}

/** By spelling: operands for which the result is an error. */
export const ERRORS: Readonly<Record<string, Refusal>> = {
  "/": (_, y) => y === 0,
  "+": (x, y) => x instanceof List && (x.length === 0) !== ((y as List).length === 0),
  Σ: (x) => x instanceof Rational,
  ō: (x) => isScalar(x) && (numeratorOf(x) < 0 || !isCharacter(truncate(x))),
  "#/": (list) => holdsZero(list as List, 1),
  "#¨": (list) => (list as List).length > 2,
};

/** By spelling: operands for which the result is beyond the bounds. */
export const EXCESSES: Readonly<Record<string, Refusal>> = {
  "*": (x, y, { maxItems }) => x instanceof List && x.length * wholeOf(y) > maxItems,
  "¨": (x, y, { maxLength }) => wholeOf(y) - wholeOf(x) > maxLength,
  "#*": hasHugeProduct,
  "#/": hasHugeProduct,
};
