import { type Command, command } from "../../../core/commands.js";
import { spendComparison } from "../../../numbers/big-cost.js";
import { add, type Integer, multiply, quotient, remainder, subtract } from "../../../numbers/integer.js";
import { numberExpression } from "../values/expression.js";

import { numberOf } from "../values/value.js";
import { type Builtin, type Inline, number, overload, show, showNumber } from "./define.js";

/** Adding zero turns -0 into 0. */
const INLINE = {
  "+": (a, b) => `${a} + ${b}`,
  "-": (a, b) => `${a} - ${b}`,
  "*": (a, b) => `${a} * ${b} + 0`,
  "/": (a, b) => `(${a} - ${a} % ${b}) / ${b} + 0`,
  "%": (a, b) => `${a} % ${b} + 0`,
} satisfies Record<string, Inline>;

export function arithmetic(
  symbol: keyof typeof INLINE,
  name: string,
  summary: string,
  [code, result]: readonly [string, string],
  implementation: (left: Integer, right: Integer) => Integer,
): Command<Builtin> {
  const form = symbol === "/" || symbol === "%" ? "division" : "arithmetic";
  const example = [showNumber(code), result] as const;
  return command(symbol, name, [
    overload([number, "number"], summary, example, form, implementation, INLINE[symbol]),
  ]);
}

function comparison(
  symbol: string,
  name: string,
  code: string,
  operator: string,
  test: (left: Integer, right: Integer) => boolean,
): Command<Builtin> {
  const summary = `0 if the receiver is ${name} the argument, else nil`;
  const example = [`${code}.&(0.p(yes))`, "yes"] as const;
  const inline: Inline = (a, b) => `${a} ${operator} ${b}`;
  return command(symbol, name, [overload([number, "number"], summary, example, "comparison", test, inline)]);
}

/** Comparing two long integers takes time that the limits have to see. */
function metered(left: Integer, right: Integer): Integer {
  spendComparison(left, right);
  return left;
}

export const numberCommands: Command<Builtin>[] = [
  arithmetic("+", "add", "the sum", ["2.+(3)", "5"], add),
  arithmetic("-", "subtract", "the difference", ["2.-(5)", "-3"], subtract),
  arithmetic("*", "multiply", "the product", ["6.*(7)", "42"], multiply),
  arithmetic(
    "/",
    "divide",
    "the quotient, rounded toward zero; nil for a zero divisor",
    ["-7./(2)", "-3"],
    quotient,
  ),
  arithmetic(
    "%",
    "modulo",
    "the remainder, with the receiver's sign; nil for a zero divisor",
    ["-7.%(3)", "-1"],
    remainder,
  ),
  comparison("=", "equal to", "2.=(2)", "===", (a, b) => metered(a, b) === b),
  comparison("<>", "different from", "2.<>(3)", "!==", (a, b) => metered(a, b) !== b),
  comparison("<", "less than", "2.<(3)", "<", (a, b) => metered(a, b) < b),
  comparison("<=", "at most", "2.<=(2)", "<=", (a, b) => metered(a, b) <= b),
  comparison(">", "greater than", "3.>(2)", ">", (a, b) => metered(a, b) > b),
  comparison(">=", "at least", "3.>=(3)", ">=", (a, b) => metered(a, b) >= b),
  command("2t", "to expression", [
    overload(
      [number, "unused argument"],
      "the number as an expression",
      [show("42.2t(0)"), "42"],
      "quoted",
      (self) => numberExpression(numberOf(self)),
    ),
  ]),
];
