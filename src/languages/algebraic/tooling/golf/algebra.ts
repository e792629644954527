import { type Cell, FAILED, isHandle, UNKNOWN } from "../../../../core/golfing/cells.js";
import {
  type Algebra,
  type Constant,
  NO_SORT,
  type Numerals,
  type Operator,
  type Sort,
} from "../../../../core/golfing/expression-space.js";
import { SAFE_DIGITS } from "../../../../numbers/integer.js";
import type { Arithmetic, Infix, PrefixOverload } from "../../commands/define.js";
import { commands } from "../../commands/index.js";
import { impliedProduct } from "../../commands/numbers.js";
import { brackets } from "../../commands/syntax.js";
import { spell } from "../../values/print.js";
import { Calculator } from "./calculator.js";
import { inversesOf } from "./inverses.js";
import { BRACKETED, canImplyProduct, joined, LITERAL, leastPrecedence, Sorts } from "./shapes.js";
import { infixOf } from "./tree.js";

/** How far a decimal may be from a value that inverses have rounded. */
const DECIMAL_SLACK = 2 ** -40;

/** What a search leaves out, to reach further. */
export interface Narrowing {
  /** It lists only these numbers and the digits, and finds others through inverses. */
  readonly hints?: readonly string[];
  /**
   * With this it has only integers and the operators of `WHOLE_SYMBOLS`, which hash functions are made of, and
   * takes no larger divisor for a remainder that is known.
   */
  readonly largestModulus?: number;
}

const WHOLE_SYMBOLS = ["%", "**", "*", impliedProduct.symbol, "+"];

/** Expressions without calls, for the search. */
export class NumberAlgebra implements Algebra {
  readonly calculator: Calculator;
  readonly values: Calculator["values"];
  readonly sorts = new Sorts();
  readonly sortCount = this.sorts.shapes.length;
  readonly operators: readonly Operator[];
  readonly constants: readonly Constant[];
  readonly levelCandidates = 2_000_000;
  readonly isInexact = true;
  /** `&` and `|` can skip a division by zero. */
  readonly keepsFailures = true;
  private readonly literalSort = this.sorts.of(LITERAL);
  private readonly isNarrow: boolean;
  private readonly isWhole: boolean;

  constructor(longestDigits: number, { hints, largestModulus }: Narrowing) {
    const isWhole = largestModulus !== undefined;
    this.calculator = new Calculator(longestDigits);
    this.values = this.calculator.values;
    this.isNarrow = hints !== undefined;
    this.isWhole = isWhole;
    this.constants = (hints ?? []).map((text) => ({
      text,
      sort: this.literalSort,
      cell: this.calculator.read(text),
    }));
    const infixes = commands.filter(
      (command) => command.form === "arithmetic" || command.form === "conditional",
    );
    const prefixes = infixes.flatMap((command) =>
      command.form === "arithmetic" && command.prefix ? [this.prefix(command, command.prefix)] : [],
    );
    // Tighter ones come first, so that they make the looser ones of the same size needless.
    infixes.sort((a, b) => b.precedence - a.precedence);
    const chosen = infixes.filter(({ symbol }) => !isWhole || WHOLE_SYMBOLS.includes(symbol));
    this.operators = [
      ...(isWhole ? [] : [this.brackets(), ...prefixes]),
      ...chosen.map((command) => this.infix(command, command.symbol === "%" ? largestModulus : undefined)),
    ];
  }

  numerals(bytes: number): Numerals[] {
    if (bytes < 1 || bytes > (this.isNarrow ? 1 : SAFE_DIGITS)) return [];
    const sort = this.literalSort;
    const all = [{ first: bytes === 1 ? 0 : 10 ** (bytes - 1), last: 10 ** bytes - 1, divisor: 1, sort }];
    for (let places = 1; places <= bytes - 2 && !this.isWhole; places++) {
      const first = places === bytes - 2 ? 1 : 10 ** (bytes - 2);
      all.push({ first, last: 10 ** (bytes - 1) - 1, divisor: 10 ** places, sort });
    }
    return all;
  }

  literal(cell: Cell, maxBytes: number, sorts: number): Constant | undefined {
    const sort = this.literalSort;
    const value = this.calculator.valueOf(cell);
    if (((sorts >> sort) & 1) === 0 || !(value >= 0 && value < 10 ** maxBytes)) return undefined;
    if (isHandle(cell) || Number.isInteger(cell)) return { text: spell(value), sort, cell };
    const scale = 10 ** Math.min(SAFE_DIGITS, maxBytes - 2 - Math.max(0, Math.floor(Math.log10(cell))));
    const nearest = Math.round(cell * scale) / scale;
    const isNear = scale > 1 && Math.abs(nearest - cell) <= cell * DECIMAL_SLACK;
    return isNear ? { text: spell(nearest), sort, cell: nearest } : undefined;
  }

  private brackets(): Operator {
    const [open, close] = brackets.spellings;
    return {
      arity: 1,
      bytes: open.length + close.length,
      spell: (operand) => open + operand + close,
      // Around anything tighter than a power they change nothing.
      sort: (operand) =>
        this.sorts.shapes[operand].precedence < BRACKETED.precedence ? this.sorts.of(BRACKETED) : NO_SORT,
      apply: (operand) => operand,
      solveLeft: (result) => result,
    };
  }

  private prefix(command: Arithmetic, { left, precedence }: PrefixOverload): Operator {
    const { apply, applyAll } = this.calculator.quickOperation(command);
    const { solveRight } = inversesOf(command, this.calculator);
    return {
      arity: 1,
      bytes: command.symbol.length,
      spell: (operand) => command.symbol + operand,
      sort: (operand): Sort => {
        const shape = this.sorts.shapes[operand];
        return shape.precedence < precedence ? NO_SORT : this.sorts.of(joined(precedence, LITERAL, shape));
      },
      apply: (operand) => apply(left, operand),
      applyAll: applyAll && ((cells, count) => applyAll(cells, count, left, false)),
      solveLeft: (result) => solveRight?.(result, left) ?? FAILED,
    };
  }

  private infix(command: Infix, largestRight: number | undefined): Operator {
    const { sorts, calculator } = this;
    const [symbol = ""] = command.spellings;
    const isImplied = command === impliedProduct;
    const { solveLeft, solveRight } = inversesOf(isImplied ? infixOf("*") : command, calculator);
    return {
      arity: 2,
      bytes: symbol.length,
      isChoice: command.form === "conditional",
      spell: (left, right) => left + symbol + right,
      sort(leftSort, rightSort): Sort {
        const [left, right] = [sorts.shapes[leftSort], sorts.shapes[rightSort]];
        if (left.precedence < leastPrecedence(command, "left")) return NO_SORT;
        if (right.precedence < leastPrecedence(command, "right")) return NO_SORT;
        if (isImplied && !canImplyProduct(left, right)) return NO_SORT;
        return sorts.of(joined(command.precedence, left, right));
      },
      ...calculator.quickOperation(command),
      solveLeft:
        largestRight === undefined
          ? solveLeft
          : (result, right, isFirst) =>
              right > largestRight ? FAILED : (solveLeft?.(result, right, isFirst) ?? UNKNOWN),
      solveRight,
    };
  }
}
