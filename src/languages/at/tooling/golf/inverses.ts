import { type Cell, FAILED, UNKNOWN } from "../../../../core/golfing/cells.js";
import { NO_SORT, type Operator } from "../../../../core/golfing/expression-space.js";
import { add, divide, multiply, subtract, truncate } from "../../values/arithmetic.js";
import { itemAt, List, numeratorsBetween } from "../../values/list.js";
import { addLists, decrementAll, incrementAll, scale } from "../../values/list-arithmetic.js";
import { isScalar, type Scalar } from "../../values/scalar.js";
import type { Value } from "../../values/value.js";
import { type Cells, Printed } from "./cells.js";
import { NUMBER, typeOf } from "./sorts.js";

/** Gives the one operand that might do; `NONE` if none would, and `SEVERAL` if more might. */
type Inverse = (result: Value, other: Value) => Value | typeof NONE | typeof SEVERAL;
const NONE = "none";
const SEVERAL = "several";

function onNumbers(inverse: (result: Scalar, other: Scalar) => ReturnType<Inverse>): Inverse {
  return (result, other) => (isScalar(result) && isScalar(other) ? inverse(result, other) : NONE);
}

function onList(inverse: (result: List) => List): Inverse {
  return (result) => (result instanceof List ? inverse(result) : NONE);
}

const difference = onNumbers(subtract);

const factor = onNumbers((result, other) => {
  if (other === 0) return result === 0 ? SEVERAL : NONE;
  return divide(result, other);
});

const addend: Inverse = (result, other) => {
  if (!(result instanceof List && other instanceof List)) return difference(result, other);
  // Beside a list of the full length, the other may be any part that cycles.
  if (other.length === result.length) return SEVERAL;
  return other.length === 0 || other.length > result.length ? NONE : addLists(result, scale(-1, other));
};

const leftFactor: Inverse = (result, right) => {
  if (!(result instanceof List) || right === null) return factor(result, right);
  if (right instanceof List) {
    if (right.length !== result.length) return NONE;
    return right.length === 0 ? SEVERAL : factor(itemAt(result, 0), itemAt(right, 0));
  }
  if (result.length === 0) return SEVERAL;
  const length = result.length / Number(truncate(right));
  return Number.isInteger(length) && length > 0
    ? new List(numeratorsBetween(result, 0, length), result.denominator)
    : NONE;
};

const rightFactor: Inverse = (result, left) => {
  if (!(result instanceof List) || left === null) return factor(result, left);
  if (result.length === 0) return SEVERAL;
  // The count is truncated, so there are many.
  if (left instanceof List)
    return result.length % left.length === 0 && subtract(itemAt(result, 0), itemAt(left, 0)) === 0
      ? SEVERAL
      : NONE;
  return left === 0 ? (itemAt(result, 0) === 0 ? SEVERAL : NONE) : scale(divide(1, left), result);
};

/** A bound that is truncated tells no one operand, but most are ruled out. */
function rangeBound(isFirst: boolean): Inverse {
  return (result, other) => {
    if (!(result instanceof List) || !isScalar(other)) return NONE;
    if (result.length === 0) return SEVERAL;
    return add(itemAt(result, 0), isFirst ? result.length : 0) === truncate(other) ? SEVERAL : NONE;
  };
}

/** A map or fold that cannot give a fraction, or a negative number. */
function ruledOut(isImpossible: (result: Scalar) => boolean): Inverse {
  return (result) => {
    const first = result instanceof List ? (result.length > 0 ? itemAt(result, 0) : null) : result;
    return first !== null && isImpossible(first) ? NONE : SEVERAL;
  };
}

const isNegative = (value: Scalar): boolean => (typeof value === "object" ? value.numerator : value) < 0;

/** By spelling, for the left operand and the right. They only propose: every proposal is tried forwards. */
const INVERSES: Readonly<Record<string, readonly Inverse[]>> = {
  "+": [addend, addend],
  "-": [onNumbers(add), onNumbers((result, left) => subtract(left, result))],
  "*": [leftFactor, rightFactor],
  "/": [
    onNumbers((result, right) => (right === 0 ? NONE : multiply(result, right))),
    (result, left) => factor(left, result),
  ],
  "^": [(result) => difference(result, 1)],
  _: [(result) => difference(result, -1)],
  "#^": [onList(decrementAll)],
  "#_": [onList(incrementAll)],
  "¨": [rangeBound(true), rangeBound(false)],
  "|": [ruledOut(isNegative)],
  "#|": [ruledOut(isNegative)],
  "#Σ": [ruledOut((result) => typeof result === "object" || result < 0)],
};

export function inversesOf(spelling: string, cells: Cells): Pick<Operator, "solveLeft" | "solveRight"> {
  const [solveLeft, solveRight] = (INVERSES[spelling] ?? []).map(
    (inverse) =>
      (result: Cell, other: Cell): Cell => {
        const [x, y] = [cells.datumOf(result), cells.datumOf(other)];
        if (x instanceof Printed || y instanceof Printed) return UNKNOWN;
        const operand = inverse(x, y);
        if (operand === NONE) return FAILED;
        return operand === SEVERAL ? UNKNOWN : cells.of(operand);
      },
  );
  return { solveLeft, solveRight };
}

/** An absolute value has two inverses, so it is listed once for each, and once for what is no number. */
export function bySign(operator: Operator, cells: Cells): Operator[] {
  if (operator.arity !== 1 || operator.apply(-2, 0) !== 2 || operator.apply(-12, 0) !== 12) return [operator];
  const forNumbers =
    (isWanted: boolean): Operator["sort"] =>
    (operand) =>
      (typeOf(operand) === NUMBER) === isWanted ? operator.sort(operand, 0) : NO_SORT;
  const signed = [1, -1].map(
    (sign): Operator => ({
      ...operator,
      sort: forNumbers(true),
      solveLeft(result, _, isFirst): Cell {
        const value = cells.datumOf(result);
        if (!isScalar(value) || isNegative(value)) return FAILED;
        return isFirst || value === 0 ? cells.of(multiply(sign, value)) : UNKNOWN;
      },
    }),
  );
  return [...signed, { ...operator, sort: forNumbers(false) }];
}
