import { command, type Example } from "../../../core/commands.js";
import { compare } from "../../../numbers/real.js";
import type { StackCommand } from "../../../stack/commands/define.js";
import { comparison, type Shortcut } from "../../../stack/compile/shortcuts.js";
import { isEqual, order } from "../values/compare.js";
import { compareTexts } from "../values/text/characters.js";
import { BOOLEAN, isTruthy } from "../values/value.js";
import { any, givesBoolean, overload, real, string } from "./define.js";

function ordering(
  symbol: string,
  name: string,
  operator: string,
  holds: (order: number) => boolean,
  [ofNumbers, ofStrings]: [Example, Example],
): StackCommand {
  const hints = { returns: BOOLEAN, shortcut: comparison(operator) };
  return command(symbol, name, [
    overload(
      [real, real],
      `whether the first is ${name} the second`,
      ofNumbers,
      (a, b) => holds(compare(a, b)),
      hints,
    ),
    overload(
      [string, string],
      `whether the first is ${name} the second, in dictionary order`,
      ofStrings,
      (a, b) => holds(compareTexts(a, b)),
      givesBoolean,
    ),
  ]);
}

const lesser: Shortcut = (a, b) => ({ value: `${b} < ${a} ? ${b} : ${a}` });
const greater: Shortcut = (a, b) => ({ value: `${b} > ${a} ? ${b} : ${a}` });

export const comparisons: StackCommand[] = [
  command("=", "equal", [
    overload([any, any], "whether they are equal", ["1 1g=", "1b"], isEqual, {
      returns: BOOLEAN,
      shortcut: comparison("==="),
    }),
  ]),
  command(":=", "not equal", [
    overload([any, any], "whether they differ", ["1 2:=", "1b"], (a, b) => !isEqual(a, b), {
      returns: BOOLEAN,
      shortcut: comparison("!=="),
    }),
  ]),
  ordering("<", "less than", "<", (sign) => sign < 0, [
    ["1 2<", "1b"],
    ["'b'a<", "0b"],
  ]),
  ordering(":<", "at most", "<=", (sign) => sign <= 0, [
    ["2 2:<", "1b"],
    ["'a'b:<", "1b"],
  ]),
  ordering(">", "greater than", ">", (sign) => sign > 0, [
    ["1 2>", "0b"],
    ["'b'a>", "1b"],
  ]),
  ordering(":>", "at least", ">=", (sign) => sign >= 0, [
    ["1 2:>", "0b"],
    ["'a'a:>", "1b"],
  ]),
  command(".<", "minimum", [
    overload(
      [any, any],
      "the lesser of two numbers, strings or arrays",
      ["3 2.<", "2"],
      (a, b) => (order(a, b) > 0 ? b : a),
      { shortcut: lesser },
    ),
  ]),
  command(".>", "maximum", [
    overload(
      [any, any],
      "the greater of two numbers, strings or arrays",
      ["(1 2)(1 3).>", "(1 3)"],
      (a, b) => (order(a, b) < 0 ? b : a),
      { shortcut: greater },
    ),
  ]),
  command("b", "to boolean", [
    overload([any], "whether it is true: not zero, empty or 0b", ['""b', "0b"], isTruthy, givesBoolean),
  ]),
];
