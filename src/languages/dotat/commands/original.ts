import { type Command, type Conflict, command, conflict } from "../../../core/commands.js";
import type { Integer } from "../../../numbers/integer.js";
import { toNumber } from "../values/expression.js";
import type { Instance, Value } from "../values/value.js";
import { type Builtin, expression, overload, quote, showNumber } from "./define.js";
import { arithmetic } from "./numbers.js";

const LOWEST = -(2 ** 31);
const HIGHEST = 2 ** 31 - 1;

/** The author's interpreter reads a number that does not fit 32 bits as the nearest one that does. */
export function clamp(value: Integer): number {
  return value < LOWEST ? LOWEST : value > HIGHEST ? HIGHEST : Number(value) | 0;
}

function toClampedNumber(self: Instance): Value {
  const value = toNumber(self);
  return value === null ? null : clamp(value);
}

function wrapping(
  symbol: "+" | "-" | "*" | "/",
  name: string,
  example: readonly [string, string],
  implementation: (left: number, right: number) => number,
): Conflict<Command<Builtin>> {
  // Every integer of an --original run fits 32 bits, so none is a BigInt.
  const onIntegers = implementation as (left: Integer, right: Integer) => Integer;
  const summary = "the result, wrapped to a signed 32-bit integer";
  return conflict("wraps at 32 bits", arithmetic(symbol, name, summary, example, onIntegers));
}

export const conflicts: readonly Conflict<Command<Builtin>>[] = [
  wrapping("+", "add", ["2147483647.+(1)", "-2147483648"], (a, b) => (a + b) | 0),
  wrapping("-", "subtract", ["-2147483648.-(1)", "2147483647"], (a, b) => (a - b) | 0),
  wrapping("*", "multiply", ["65536.*(65536)", "0"], Math.imul),
  wrapping("/", "divide", ["-2147483648./(-1)", "-2147483648"], (a, b) => (a / b) | 0),
  conflict(
    "gives the nearest 32-bit integer",
    command("2n", "to number", [
      overload(
        [expression, "unused argument"],
        "the 32-bit integer nearest to what the text spells, or nil",
        [showNumber(`${quote("\\9999999999")}.2n(0)`), "2147483647"],
        "quoted",
        toClampedNumber,
      ),
    ]),
  ),
];
