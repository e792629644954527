import { type Command, command } from "../../../core/commands.js";
import { checkLinear } from "../../../numbers/big-cost.js";
import { add, type Integer, multiply, quotient, remainder, subtract } from "../../../numbers/integer.js";
import { newExpression } from "../expressions.js";
import { numberNode, textOf } from "../tree.js";
import { numberOf, type Value } from "../values.js";
import { type Builtin, number, overload, show, showNumber } from "./overload.js";

export function arithmetic(
  form: "arithmetic" | "division",
  summary: string,
  [code, result]: readonly [string, string],
  implementation: (left: Integer, right: Integer) => Integer,
): Builtin[] {
  return [overload([number, "number"], summary, [showNumber(code), result], form, implementation)];
}

function comparison(
  relation: string,
  code: string,
  test: (left: Integer, right: Integer) => boolean,
): Builtin[] {
  const summary = `0 if the receiver is ${relation} the argument, else nil`;
  return [overload([number, "number"], summary, [`${code}.&(0.p(yes))`, "yes"], "comparison", test)];
}

/** Comparing two long integers takes time that the limits have to see. */
function metered(left: Integer, right: Integer): Integer {
  if (typeof left === "bigint" && typeof right === "bigint") checkLinear(left, right);
  return left;
}

function toExpression(self: Value): Value {
  const tree = numberNode(numberOf(self));
  return newExpression(textOf(tree).units, tree);
}

export const numberCommands: Command<Builtin>[] = [
  command("+", "add", arithmetic("arithmetic", "the sum", ["2.+(3)", "5"], add)),
  command("-", "subtract", arithmetic("arithmetic", "the difference", ["2.-(5)", "-3"], subtract)),
  command("*", "multiply", arithmetic("arithmetic", "the product", ["6.*(7)", "42"], multiply)),
  command(
    "/",
    "divide",
    arithmetic(
      "division",
      "the quotient, rounded toward zero; nil for a zero divisor",
      ["-7./(2)", "-3"],
      quotient,
    ),
  ),
  command(
    "%",
    "remainder",
    arithmetic(
      "division",
      "the remainder, with the receiver's sign; nil for a zero divisor",
      ["-7.%(3)", "-1"],
      remainder,
    ),
  ),
  command(
    "=",
    "equal",
    comparison("equal to", "2.=(2)", (a, b) => metered(a, b) === b),
  ),
  command(
    "<>",
    "unequal",
    comparison("different from", "2.<>(3)", (a, b) => metered(a, b) !== b),
  ),
  command(
    "<",
    "less",
    comparison("less than", "2.<(3)", (a, b) => metered(a, b) < b),
  ),
  command(
    "<=",
    "at most",
    comparison("at most", "2.<=(2)", (a, b) => metered(a, b) <= b),
  ),
  command(
    ">",
    "greater",
    comparison("greater than", "3.>(2)", (a, b) => metered(a, b) > b),
  ),
  command(
    ">=",
    "at least",
    comparison("at least", "3.>=(3)", (a, b) => metered(a, b) >= b),
  ),
  command("2t", "to expression", [
    overload(
      [number, "unused argument"],
      "the number as an expression",
      [show("42.2t(0)"), "42"],
      "quoted",
      toExpression,
    ),
  ]),
];
