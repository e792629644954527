import { type Conflict, conflict, revise } from "../../../core/commands.js";
import type { Integer } from "../../../numbers/integer.js";
import { type Shortcut, shortcuts } from "../compile/shortcuts.js";
import { clamp } from "../values/clamp.js";
import { isShort, toNumber } from "../values/expression.js";
import type { Instance, Value } from "../values/value.js";
import { type DotatCommand, expression, type MethodDoc, overload, unused } from "./define.js";
import { givesNumber, quote } from "./examples.js";
import { implementedCommands, methodCommands } from "./index.js";
import { calculation } from "./numbers.js";

function toClampedNumber(self: Instance): Value {
  const value = toNumber(self);
  return value === null ? null : clamp(value);
}

function wrapping(
  symbol: string,
  form: "arithmetic" | "division",
  example: readonly [string, string],
  implementation: (left: number, right: number) => number,
  shortcut: Shortcut,
): Conflict<DotatCommand> {
  // Every integer of an --original run fits 32 bits, so none is a BigInt.
  const onIntegers = implementation as (left: Integer, right: Integer) => Integer;
  const { phrase } = (methodCommands.get(symbol) as MethodDoc).overloads[0];
  const wording = [phrase, "the result, wrapped to a signed 32-bit integer"] as const;
  const wrapped = calculation(form, wording, example, onIntegers, shortcut);
  return conflict("wraps at 32 bits", revise(implementedCommands, symbol, [wrapped]));
}

export const conflicts: readonly Conflict<DotatCommand>[] = [
  wrapping("+", "arithmetic", ["2147483647.+(1)", "-2147483648"], (a, b) => (a + b) | 0, shortcuts.add),
  wrapping("-", "arithmetic", ["-2147483648.-(1)", "2147483647"], (a, b) => (a - b) | 0, shortcuts.subtract),
  wrapping("*", "arithmetic", ["65536.*(65536)", "0"], Math.imul, shortcuts.multiply),
  wrapping("/", "division", ["-2147483648./(-1)", "-2147483648"], (a, b) => (a / b) | 0, shortcuts.quotient),
  conflict(
    "gives the nearest 32-bit integer",
    revise(implementedCommands, "2n", [
      overload(
        [expression, unused],
        ["to number", "the 32-bit integer nearest to what the text spells, or nil"],
        givesNumber(`${quote("\\9999999999")}.2n(0)`, "2147483647"),
        "quoted",
        toClampedNumber,
        { isCheap: isShort },
      ),
    ]),
  ),
];
