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
import { show, showNumber } from "./examples.js";

export function calculation(
  form: "arithmetic" | "division",
  summary: string,
  [code, result]: readonly [string, string],
  implementation: (left: Integer, right: Integer) => Integer,
  shortcut?: Shortcut,
): DotatOverload {
  return overload([number, number], summary, [showNumber(code), result], form, implementation, { shortcut });
}

function comparison(
  relation: string,
  trueExample: string,
  test: (left: Integer, right: Integer) => boolean,
  shortcut?: Shortcut,
): DotatOverload {
  const summary = `0 if the receiver is ${relation} the argument, else nil`;
  return overload([number, number], summary, [`${trueExample}.&(0.p(yes))`, "yes"], "comparison", test, {
    shortcut,
  });
}

/** Comparing two long integers takes time that the limits have to see. */
function metered(left: Integer, right: Integer): Integer {
  spendComparison(left, right);
  return left;
}

export const numberCommands: DotatCommand[] = [
  command("+", "add", [calculation("arithmetic", "the sum", ["2.+(3)", "5"], add, shortcuts.add)], {
    phrase: "plus",
  }),
  command(
    "-",
    "subtract",
    [calculation("arithmetic", "the difference", ["2.-(5)", "-3"], subtract, shortcuts.subtract)],
    { phrase: "minus" },
  ),
  command(
    "*",
    "multiply",
    [calculation("arithmetic", "the product", ["6.*(7)", "42"], multiply, shortcuts.multiply)],
    { phrase: "times" },
  ),
  command(
    "/",
    "divide",
    [
      calculation(
        "division",
        "the quotient, rounded toward zero; nil for a zero divisor",
        ["-7./(2)", "-3"],
        quotient,
        shortcuts.quotient,
      ),
    ],
    { phrase: "divided by" },
  ),
  command(
    "%",
    "modulo",
    [
      calculation(
        "division",
        "the remainder, with the receiver's sign; nil for a zero divisor",
        ["-7.%(3)", "-1"],
        remainder,
        shortcuts.remainder,
      ),
    ],
    { phrase: "modulo" },
  ),
  command(
    "=",
    "equal to",
    [comparison("equal to", "2.=(2)", (a, b) => metered(a, b) === b, shortcuts.equal)],
    { phrase: "is equal to" },
  ),
  command(
    "<>",
    "different from",
    [comparison("different from", "2.<>(3)", (a, b) => metered(a, b) !== b, shortcuts.different)],
    { phrase: "is not equal to" },
  ),
  command(
    "<",
    "less than",
    [comparison("less than", "2.<(3)", (a, b) => metered(a, b) < b, shortcuts.less)],
    { phrase: "is less than" },
  ),
  command(
    "<=",
    "at most",
    [comparison("at most", "2.<=(2)", (a, b) => metered(a, b) <= b, shortcuts.atMost)],
    { phrase: "is at most" },
  ),
  command(
    ">",
    "greater than",
    [comparison("greater than", "3.>(2)", (a, b) => metered(a, b) > b, shortcuts.greater)],
    { phrase: "is greater than" },
  ),
  command(
    ">=",
    "at least",
    [comparison("at least", "3.>=(3)", (a, b) => metered(a, b) >= b, shortcuts.atLeast)],
    { phrase: "is at least" },
  ),
  command(
    "2t",
    "to expression",
    [
      overload(
        [number, unused],
        "the number as an expression",
        [show("42.2t(0)"), "42"],
        "quoted",
        (self) => numberExpression(numberOf(self)),
        { isCheap: always },
      ),
    ],
    { phrase: "as an expression" },
  ),
];
