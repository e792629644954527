import { NO_SORT, type Sort } from "../../../../core/golfing/expression-space.js";
import { type Infix, PRECEDENCE } from "../../commands/define.js";

/** Literals, names, calls, brackets and custom operators bind tighter than the table's operators. */
export const TIGHTEST = PRECEDENCE.power + 1;

/** What decides whether an expression needs brackets, and whether a `*` beside it can be implied. */
export interface Shape {
  readonly precedence: number;
  readonly startsWithName: boolean;
  readonly endsWithBracket: boolean;
}

export const LITERAL: Shape = { precedence: TIGHTEST, startsWithName: false, endsWithBracket: false };
export const NAME: Shape = { ...LITERAL, startsWithName: true };
export const BRACKETED: Shape = { ...LITERAL, endsWithBracket: true };

/** The loosest operands that an operator takes without brackets. A negation may follow any operator. */
export function leastPrecedence({ precedence, associativity }: Infix, side: "left" | "right"): number {
  const least = associativity === side ? precedence : precedence + 1;
  return side === "right" ? Math.min(least, PRECEDENCE.negation) : least;
}

export function canImplyProduct(left: Shape, right: Shape): boolean {
  return !left.endsWithBracket && right.startsWithName;
}

export function joined(precedence: number, left: Shape, right: Shape): Shape {
  return { precedence, startsWithName: left.startsWithName, endsWithBracket: right.endsWithBracket };
}

/** The edges matter only to an expression that can be a factor on that side. */
function keyOf({ precedence, startsWithName, endsWithBracket }: Shape): number {
  const start = startsWithName && precedence > PRECEDENCE.product;
  const end = endsWithBracket && precedence >= PRECEDENCE.product;
  return 4 * precedence + (start ? 2 : 0) + (end ? 1 : 0);
}

export function haveSameShape(a: Shape, b: Shape): boolean {
  return (
    a.precedence === b.precedence &&
    a.startsWithName === b.startsWithName &&
    a.endsWithBracket === b.endsWithBracket
  );
}

/** Numbers the shapes that differ for the search. */
export class Sorts {
  readonly shapes: Shape[] = [];
  private readonly byKey: Sort[] = [];

  constructor() {
    for (let precedence: number = TIGHTEST; precedence >= PRECEDENCE.or; precedence--) {
      for (const startsWithName of [false, true]) {
        for (const endsWithBracket of [false, true]) {
          const shape = { precedence, startsWithName, endsWithBracket };
          this.byKey[keyOf(shape)] ??= this.shapes.push(shape) - 1;
        }
      }
    }
  }

  of(shape: Shape): Sort {
    return this.byKey[keyOf(shape)] ?? NO_SORT;
  }

  /** The set of those that bind at least so tightly. */
  from(precedence: number): number {
    return this.shapes.reduce(
      (sorts, shape, sort) => (shape.precedence >= precedence ? sorts | (1 << sort) : sorts),
      0,
    );
  }
}
