import {
  bySymbol,
  type Command,
  command,
  type Example,
  type OverloadDoc,
  whatItTakes,
} from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import { add, type Integer, multiply, subtract } from "../../../numbers/integer.js";
import { IMPLIED_PRODUCT } from "../syntax/tree.js";
import {
  divideDoubles,
  divideIntegers,
  finite,
  moduloDoubles,
  moduloIntegers,
  powerOfDouble,
  powerOfIntegers,
  toDouble,
} from "../values/arithmetic.js";
import { EXACT, type Kind, preview, returned, type Value } from "../values/value.js";

const integer = { name: "integer" };
const number = { name: "number" };
const value = { name: "value" };

interface Calculation<Result> extends OverloadDoc {
  readonly implementation: (a: Integer, b: Integer) => Result;
}

/** Its overloads are indexed by the kind of the operands: a double on either side makes the result one. */
export interface Arithmetic extends Command<OverloadDoc> {
  readonly overloads: readonly [Calculation<Integer>, Calculation<number>, ...OverloadDoc[]];
}

function arithmetic(symbol: string, name: string, overloads: Arithmetic["overloads"]): Arithmetic {
  return { symbol, name, overloads };
}

function onIntegers(
  summary: string,
  example: Example,
  implementation: (a: Integer, b: Integer) => Integer,
): Calculation<Integer> {
  return { operands: [integer, integer], summary, example, implementation };
}

function onDoubles(
  summary: string,
  example: Example,
  implementation: (a: number, b: number) => number,
): Calculation<number> {
  return onNumbers(summary, example, (a, b) => implementation(toDouble(a), toDouble(b)));
}

/** For an implementation that converts its operands itself. */
function onNumbers(
  summary: string,
  example: Example,
  implementation: (a: Integer, b: Integer) => number,
): Calculation<number> {
  return { operands: [number, number], summary, example, implementation };
}

/** Syntax, which the compiler turns into control flow. */
function form(operands: OverloadDoc["operands"], summary: string, example: Example): OverloadDoc {
  return { operands, summary, example };
}

const ARITHMETIC: readonly Arithmetic[] = [
  arithmetic("+", "add", [
    onIntegers("the exact sum", ["9007199254740992 + 1", "9007199254740993"], add),
    onDoubles("the sum, as a double", ["0.1 + 0.2", "0.30000000000000004"], (a, b) => a + b),
  ]),
  arithmetic("-", "subtract", [
    onIntegers("the exact difference", ["10 - 3 - 2", "5"], subtract),
    onDoubles("the difference, as a double", ["2 - 0.5", "1.5"], (a, b) => a - b),
    form([number], "the negative", ["-(1 + 2)", "-3"]),
  ]),
  arithmetic("*", "multiply", [
    onIntegers("the exact product", ["6 * 7", "42"], multiply),
    onDoubles("the product, as a double", ["1.5 * 4", "6"], (a, b) => a * b),
  ]),
  arithmetic(IMPLIED_PRODUCT, "implied multiplication", [
    onIntegers("the exact product of two factors side by side", ["2ab", "24", "3 4"], multiply),
    onDoubles("the product of two factors side by side, as a double", ["0.5a", "1.5", "3"], (a, b) => a * b),
  ]),
  arithmetic("/", "divide", [
    onIntegers(
      "the quotient: an integer if nothing remains, else a double",
      ["7 / 2", "3.5"],
      divideIntegers,
    ),
    onDoubles("the quotient, as a double", ["1 / 0.25", "4"], divideDoubles),
  ]),
  arithmetic("%", "modulo", [
    onIntegers("the remainder, with the divisor's sign", ["-7 % 3", "2"], moduloIntegers),
    onDoubles("the remainder with the divisor's sign, as a double", ["3.75 % 1", "0.75"], moduloDoubles),
  ]),
  arithmetic("**", "power", [
    onIntegers(
      "the exact power; a double if the exponent is negative",
      ["2 ** 3 ** 2", "512"],
      powerOfIntegers,
    ),
    onNumbers("the power, as a double", ["6.25 ** 0.5", "2.5"], powerOfDouble),
  ]),
];

export const commands: readonly Command<OverloadDoc>[] = [
  ...ARITHMETIC,
  command("&", "and", [
    form([value, value], "0 if the left side is zero, else the right side", ["5 & 9", "9"]),
  ]),
  command("|", "or", [
    form([value, value], "the left side unless it is zero, else the right side", ["0 | 9", "9"]),
  ]),
  command("$", "return", [
    form([value], "leaves the body with the value of all to its right", ["F(x) = { x & $1 2 }\nF(5)", "1"]),
  ]),
  command("=", "define", [
    form([value], "sets the parameter of that name, else the global variable", ["n = 6\nn * 7", "42"]),
    form([{ name: "body" }], "defines a function or a custom operator", ["F(x) = x + 1\nF(2)", "3"]),
  ]),
  command("(", "brackets", [form([value], "groups an expression", ["(1 + 2) * 3", "9"])]),
  command("{", "body", [
    form([], "statements in turn: the last is returned, and the others print", [
      "F() = { 1 2 }\nF() * 5",
      "1\n10",
    ]),
  ]),
  command("0", "number", [form([], "an integer, or with a decimal point a double", ["2.50", "2.5"])]),
  command("x", "variable", [
    form([], "a lower-case letter; at the top level it is read from input if it has no value", [
      "b - a",
      "7",
      "10 3",
    ]),
  ]),
  command("F", "function", [
    form([], "calls a function, whose name is in capitals", ["SUM(x, y) = x + y\nSUM(1, 2)", "3"]),
    form([], "without brackets, the function as a value", [
      "D(x) = 2x\nTWICE(f, x) = f(f(x))\nTWICE(D, 5)",
      "20",
    ]),
  ]),
  command("~", "custom operator", [
    form([], "applies an operator that the program defines, with any symbols", [
      "a ~ b = (a + b) / 2\n4 ~ 6",
      "5",
    ]),
  ]),
];

export const NEGATION_OVERLOAD = 2;
export const FUNCTION_VALUE_OVERLOAD = 1;

export const commandFor = bySymbol(commands);
export const arithmeticFor = bySymbol(ARITHMETIC);

/** `kind` is the operands'; that of the result is left in `returned`. */
export function calculate(entry: Arithmetic, a: Value, b: Value, kind: Kind): Value {
  if (typeof a === "object" || typeof b === "object") {
    const culprit = preview(typeof a === "object" ? a : b);
    throw runtimeError(`cannot calculate with the function ${culprit}`, whatItTakes(entry));
  }
  returned.kind = kind;
  if (kind === EXACT) return entry.overloads[0].implementation(a, b);
  return finite(entry.overloads[1].implementation(a, b));
}
