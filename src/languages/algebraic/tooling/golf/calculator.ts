import { ProgramError } from "../../../../core/errors.js";
import { type Cell, FAILED, hashBigInt, Interner, isHandle } from "../../../../core/golfing/cells.js";
import type { Operator } from "../../../../core/golfing/expression-space.js";
import { trialMachine } from "../../../../core/golfing/trial.js";
import { closeSizeInBits } from "../../../../numbers/big-cost.js";
import { type Integer, log2 } from "../../../../numbers/integer.js";
import { type Arithmetic, type Conditional, type Infix, PRECEDENCE } from "../../commands/define.js";
import { type BulkOperator, compileBulk } from "../../compile/bulk.js";
import type { Shortcut } from "../../compile/shortcuts.js";
import { calculate } from "../../run/calculate.js";
import { DOUBLE, EXACT, parseNumeral } from "../../values/value.js";

export type Operation = (left: Cell, right: Cell) => Cell;

/** Integers may have this many bits more than the longest that is asked for. */
const SPARE_BITS = 1024;
const BITS_PER_DIGIT = 4;
const SAFE_BITS = 53;
const BYTES_PER_BIGINT = 96;

const bulkOperators = new Map<Shortcut, BulkOperator>();

function bulkOperatorOf(shortcut: Shortcut): BulkOperator {
  const bulk =
    bulkOperators.get(shortcut) ?? compileBulk(shortcut, trialMachine("", { original: false }, 0).machine);
  bulkOperators.set(shortcut, bulk);
  return bulk;
}

/** Whether the left side is the result. */
export function decides({ skipsWhen }: Conditional, left: Cell): boolean {
  return (left === 0) === (skipsWhen === "zero");
}

/**
 * The table's operators on cells. A whole double shares the cell of its integer, since the two part ways only past
 * 2^53; a double beyond that counts as too large.
 */
export class Calculator {
  readonly values = new Interner<bigint>({
    hash: hashBigInt,
    equals: (a, b) => a === b,
    bytes: () => BYTES_PER_BIGINT,
  });
  private readonly maxBits: number;
  private readonly bound: bigint;
  private readonly negativeBound: bigint;

  constructor(longestDigits: number) {
    this.maxBits = SPARE_BITS + BITS_PER_DIGIT * longestDigits;
    this.bound = 1n << BigInt(this.maxBits);
    this.negativeBound = -this.bound;
  }

  cellOf(value: Integer): Cell {
    if (typeof value === "number") return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value + 0 : FAILED;
    return value < this.bound && value > this.negativeBound ? this.values.intern(value) : FAILED;
  }

  /** The cell of a number as the engine prints it; `FAILED` for any other text. */
  read(text: string): Cell {
    return /^-?\d+(\.\d+)?$/.test(text) ? this.cellOf(parseNumeral(text)) : FAILED;
  }

  valueOf(cell: Cell): Integer {
    return isHandle(cell) ? this.values.valueOf(cell) : cell;
  }

  operation(command: Infix): Operation {
    if (command.form === "conditional")
      return (left, right) => (left === FAILED || decides(command, left) ? left : right);
    // Throwing takes a hundred times as long as calculating, so the common errors are foreseen.
    const needsDivisor = this.attempt(command, 1, 0, true) === FAILED;
    const isPower = command.precedence === PRECEDENCE.power;
    return (left, right) => {
      if (left === FAILED || right === FAILED || (needsDivisor && right === 0)) return FAILED;
      // A handle is whole too.
      const isExact = Math.floor(left) === left && Math.floor(right) === right;
      if (isPower && !this.isFairPower(left, right, isExact)) return FAILED;
      return this.attempt(command, left, right, isExact);
    };
  }

  /** The same, through the shortcut that compiled code takes. */
  quickOperation(command: Infix): Pick<Operator, "apply" | "applyAll"> {
    const operation = this.operation(command);
    if (command.form === "conditional" || !command.shortcut) return { apply: operation };
    const { one, all } = bulkOperatorOf(command.shortcut);
    return {
      apply: (left, right) => one(left, right, operation),
      applyAll: (cells, count, other, areLeft) => all(cells, count, other, areLeft, operation),
    };
  }

  private attempt(command: Arithmetic, left: Cell, right: Cell, isExact: boolean): Cell {
    try {
      const result = calculate(command, this.valueOf(left), this.valueOf(right), isExact ? EXACT : DOUBLE);
      return this.cellOf(typeof result === "object" ? (result.value as number) : result);
    } catch (error) {
      if (error instanceof ProgramError) return FAILED;
      throw error;
    }
  }

  private isFairPower(base: Cell, exponent: Cell, isExact: boolean): boolean {
    if (isHandle(exponent) || (base === 0 && exponent < 0)) return false;
    const value = this.valueOf(base);
    if (value < 0 && !Number.isInteger(exponent)) return false;
    const givesInteger = isExact && exponent >= 0;
    // Too large for a double, or for nothing but rounding to 0.
    if (!givesInteger && typeof value === "bigint" && closeSizeInBits(value) >= SPARE_BITS) return false;
    return base === 0 || log2(value) * exponent <= (givesInteger ? this.maxBits : SAFE_BITS);
  }
}
