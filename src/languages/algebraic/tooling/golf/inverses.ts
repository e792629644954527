import { type Cell, FAILED, isHandle, isImmediate, UNKNOWN } from "../../../../core/golfing/cells.js";
import type { Operator } from "../../../../core/golfing/expression-space.js";
import { log2 } from "../../../../numbers/integer.js";
import type { Infix } from "../../commands/define.js";
import { type Calculator, decides, type Operation } from "./calculator.js";
import { infixOf } from "./tree.js";

type Inverses = Pick<Operator, "solveLeft" | "solveRight">;

/** Some dozens of roundings. */
const TOLERANCE = 2 ** -46;

/** Takes a double that only rounding keeps from being whole as whole. `scale` is the size of what it came from. */
function snapped(cell: Cell, scale: number): Cell {
  const whole = Math.floor(cell + 0.5);
  return cell !== Math.floor(cell) && Math.abs(cell - whole) <= Math.abs(scale) * TOLERANCE
    ? whole + 0
    : cell;
}

function isClose(a: Cell, b: Cell): boolean {
  return a === b || (isImmediate(a) && Math.abs(a - b) <= Math.abs(a) * TOLERANCE);
}

/** They only propose an operand, or rule all out: every proposal is tried forwards. */
export function inversesOf(command: Infix, calculator: Calculator): Inverses {
  if (command.form === "conditional") {
    return {
      solveLeft: (result, right) =>
        isClose(result, right) ? UNKNOWN : decides(command, result) ? result : FAILED,
      solveRight: (result, left) =>
        left !== FAILED && !decides(command, left) ? result : isClose(result, left) ? UNKNOWN : FAILED,
    };
  }
  const [add, subtract, multiply, divide] = ["+", "-", "*", "/"].map((symbol) =>
    calculator.operation(infixOf(symbol)),
  );
  // Only large integers need the engine's arithmetic; for the rest, JavaScript's is close enough and quicker.
  const sum: Operation = (a, b) => (isImmediate(a + b) && isImmediate(a) ? snapped(a + b, a) : add(a, b));
  const difference: Operation = (a, b) =>
    isImmediate(a - b) && isImmediate(a) ? snapped(a - b, a) : subtract(a, b);
  const product: Operation = (a, b) =>
    isImmediate(a) && isImmediate(b) && isImmediate(a * b) ? snapped(a * b, a * b) : multiply(a, b);
  const quotient: Operation = (a, b) =>
    isImmediate(a) && isImmediate(b) && isImmediate(a / b) ? snapped(a / b, a / b) : divide(a, b);
  const factor: Operation = (result, other) =>
    other === 0 && result === 0 ? UNKNOWN : quotient(result, other);
  // The quotient of two large integers is a double, from which neither can be had again.
  const unlessLost = (operand: Cell, result: Cell, other: Cell): Cell =>
    operand === FAILED && other !== FAILED && !Number.isInteger(result) ? UNKNOWN : operand;
  const bySymbol: Record<string, Inverses> = {
    "+": { solveLeft: difference, solveRight: difference },
    "-": { solveLeft: sum, solveRight: (result, left) => difference(left, result) },
    "*": { solveLeft: factor, solveRight: factor },
    "/": {
      solveLeft: (result, right) =>
        right === 0 ? FAILED : unlessLost(product(result, right), result, right),
      solveRight: (result, left) => {
        if (result === 0 || left === 0) return result === left ? UNKNOWN : FAILED;
        return unlessLost(quotient(left, result), result, left);
      },
    },
    "%": remainderInverses(calculator, difference),
    "**": powerInverses(calculator),
  };
  return bySymbol[command.symbol] ?? {};
}

function remainderInverses(calculator: Calculator, subtract: Operation): Inverses {
  const size = (cell: Cell): number => Number(calculator.valueOf(cell));
  return {
    solveLeft(result, right): Cell {
      if (right === FAILED || right === 0) return FAILED;
      const part = size(result) / size(right);
      // Rounding can make the remainder of doubles equal to the divisor.
      const isBelow = part < 1 || (part === 1 && (isHandle(right) || !Number.isInteger(right)));
      return (part >= 0 && isBelow) || Number.isNaN(part) ? UNKNOWN : FAILED;
    },
    /** The divisor goes into what the result leaves, has the result's sign, and is larger. */
    solveRight(result, left): Cell {
      if (left === FAILED) return FAILED;
      const gap = subtract(left, result);
      if (result === 0 || !isImmediate(gap) || !isImmediate(result) || isClose(result, left)) return UNKNOWN;
      if (Math.abs(gap) > 2 * Math.abs(result)) return UNKNOWN;
      return Math.abs(gap) > Math.abs(result) ? snapped(Math.sign(result) * Math.abs(gap), gap) : FAILED;
    },
  };
}

function powerInverses(calculator: Calculator): Inverses {
  const proposed = (operand: number, errorGrowth: number): Cell =>
    Math.abs(operand) < 2 ** 24 ? snapped(operand, operand * errorGrowth) : UNKNOWN;
  return {
    solveLeft(result, exponent): Cell {
      if (!isImmediate(exponent)) return FAILED;
      if (exponent === 0) return result === 1 ? UNKNOWN : FAILED;
      const value = calculator.valueOf(result);
      const isOdd = Math.abs(exponent % 2) === 1;
      if (value < 0 && !isOdd) return FAILED;
      if (value === 0 || exponent % 2 === 0) return UNKNOWN;
      return exponent === 1 ? result : proposed((value < 0 ? -1 : 1) * 2 ** (log2(value) / exponent), 64);
    },
    solveRight(result, left): Cell {
      if (left === FAILED) return FAILED;
      const [value, base] = [calculator.valueOf(result), calculator.valueOf(left)];
      if (base === 0 || base === 1 || base === -1) return value === 1 || value === base ? UNKNOWN : FAILED;
      if (value === 0) return UNKNOWN;
      return value < 0 && base > 0 ? FAILED : proposed(log2(value) / log2(base), 64);
    },
  };
}
