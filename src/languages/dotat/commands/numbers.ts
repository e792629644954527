import type { Wording } from "../../../core/commands.js";
import { spendComparison } from "../../../numbers/big-cost.js";
import { add, type Integer, multiply, quotient, remainder, subtract } from "../../../numbers/integer.js";
import { type Shortcut, shortcuts } from "../compile/shortcuts.js";
import { numberExpression } from "../values/expression.js";
import { numberOf } from "../values/value.js";
import {
  always,
  command,
  type DotatCommand,
  type DotatOverload,
  number,
  overload,
  unused,
} from "./define.js";
import { givesExpression, givesNumber } from "./examples.js";

export function calculation(
  form: "arithmetic" | "division",
  wording: Wording,
  [code, result]: readonly [string, string],
  implementation: (left: Integer, right: Integer) => Integer,
  shortcut?: Shortcut,
): DotatOverload {
  return overload([number, number], wording, givesNumber(code, result), form, implementation, { shortcut });
}

function comparison(
  relation: string,
  trueExample: string,
  test: (left: Integer, right: Integer) => boolean,
  shortcut?: Shortcut,
): DotatOverload {
  const summary = `0 if the receiver is ${relation} the argument, else nil`;
  return overload(
    [number, number],
    [`is ${relation}`, summary],
    givesNumber(trueExample, "0"),
    "comparison",
    test,
    {
      shortcut,
    },
  );
}

/** Comparing two long integers takes time that the limits have to see. */
function metered(left: Integer, right: Integer): Integer {
  spendComparison(left, right);
  return left;
}

export const numberCommands: DotatCommand[] = [
  command("+", "add", "plus sum addition increment", [
    calculation("arithmetic", ["plus", "the sum"], ["2.+(3)", "5"], add, shortcuts.add),
  ]),
  command("-", "subtract", "minus sub difference negate decrement", [
    calculation("arithmetic", ["minus", "the difference"], ["2.-(5)", "-3"], subtract, shortcuts.subtract),
  ]),
  command("*", "multiply", "times mul product", [
    calculation("arithmetic", ["times", "the product"], ["6.*(7)", "42"], multiply, shortcuts.multiply),
  ]),
  command("/", "divide", "div division quotient", [
    calculation(
      "division",
      ["divided by", "the quotient, rounded toward zero; nil for a zero divisor"],
      ["-7./(2)", "-3"],
      quotient,
      shortcuts.quotient,
    ),
  ]),
  command("%", "modulo", "mod remainder rem divisible even odd parity", [
    calculation(
      "division",
      ["modulo", "the remainder, with the receiver's sign; nil for a zero divisor"],
      ["-7.%(3)", "-1"],
      remainder,
      shortcuts.remainder,
    ),
  ]),
  command("=", "equal to", "eq equals equality same compare ==", [
    comparison("equal to", "2.=(2)", (a, b) => metered(a, b) === b, shortcuts.equal),
  ]),
  command("<>", "different from", "ne neq not equal unequal compare !=", [
    comparison("different from", "2.<>(3)", (a, b) => metered(a, b) !== b, shortcuts.different),
  ]),
  command("<", "less than", "lt smaller compare", [
    comparison("less than", "2.<(3)", (a, b) => metered(a, b) < b, shortcuts.less),
  ]),
  command("<=", "at most", "le lte less compare", [
    comparison("at most", "2.<=(2)", (a, b) => metered(a, b) <= b, shortcuts.atMost),
  ]),
  command(">", "greater than", "gt larger bigger more compare", [
    comparison("greater than", "3.>(2)", (a, b) => metered(a, b) > b, shortcuts.greater),
  ]),
  command(">=", "at least", "ge gte greater compare", [
    comparison("at least", "3.>=(3)", (a, b) => metered(a, b) >= b, shortcuts.atLeast),
  ]),
  command("2t", "to expression", "str string tostring text quote convert cast", [
    overload(
      [number, unused],
      ["to expression", "the number as an expression"],
      givesExpression("42.2t(0)", "42"),
      "quoted",
      (self) => numberExpression(numberOf(self)),
      { isCheap: always },
    ),
  ]),
];
