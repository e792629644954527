import type { Example } from "../../../core/commands.js";
import { compare } from "../../../numbers/real.js";
import type { Hints } from "../../../stack/commands/define.js";
import { floatComparison, type Shortcut } from "../../../stack/compile/shortcuts.js";
import * as shortcuts from "../compile/shortcuts.js";
import { isEqual, order } from "../values/compare.js";
import { extremeOfSafeIntegers } from "../values/sequences.js";
import { compareTexts } from "../values/text/characters.js";
import { BOOLEAN, isTruthy, type Value } from "../values/value.js";
import { any, command, type FynylCommand, givesBoolean, overload, real, string } from "./define.js";

function comparing(shortcut: Shortcut): Hints {
  return { returns: BOOLEAN, shortcut, floatShortcut: floatComparison(shortcut) };
}

function ordering(
  symbol: string,
  name: string,
  shortcut: Shortcut,
  holds: (order: number) => boolean,
  [ofNumbers, ofStrings]: [Example, Example],
): FynylCommand {
  return command(symbol, name, [
    overload(
      [real, real],
      `whether the first is ${name} the second`,
      ofNumbers,
      (a, b) => holds(compare(a, b)),
      comparing(shortcut),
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

/** The least or greatest of one value is that value, and of none it is nil. */
function keepOrPushNil(stack: Value[]): void {
  if (stack.length === 0) stack.push(null);
}

export const comparisons: FynylCommand[] = [
  command("=", "equal", [
    overload([any, any], "whether they are equal", ["1 1g=", "1b"], isEqual, comparing(shortcuts.equal)),
  ]),
  command(":=", "not equal", [
    overload(
      [any, any],
      "whether they differ",
      ["1 2:=", "1b"],
      (a, b) => !isEqual(a, b),
      comparing(shortcuts.notEqual),
    ),
  ]),
  ordering("<", "less than", shortcuts.lessThan, (sign) => sign < 0, [
    ["1 2<", "1b"],
    ["'b'a<", "0b"],
  ]),
  ordering(":<", "at most", shortcuts.atMost, (sign) => sign <= 0, [
    ["2 2:<", "1b"],
    ["'a'b:<", "1b"],
  ]),
  ordering(">", "greater than", shortcuts.greaterThan, (sign) => sign > 0, [
    ["1 2>", "0b"],
    ["'b'a>", "1b"],
  ]),
  ordering(":>", "at least", shortcuts.atLeast, (sign) => sign >= 0, [
    ["1 2:>", "0b"],
    ["'a'a:>", "1b"],
  ]),
  command(
    ".<",
    "minimum",
    [
      overload(
        [any, any],
        "the lesser of two numbers, strings or arrays",
        ["3 2.<", "2"],
        (a, b) => (order(a, b) > 0 ? b : a),
        { shortcut: shortcuts.minimum },
      ),
    ],
    { onShortStack: keepOrPushNil, bulkFold: (list) => extremeOfSafeIntegers(list, -1) },
  ),
  command(
    ".>",
    "maximum",
    [
      overload(
        [any, any],
        "the greater of two numbers, strings or arrays",
        ["(1 2)(1 3).>", "(1 3)"],
        (a, b) => (order(a, b) < 0 ? b : a),
        { shortcut: shortcuts.maximum },
      ),
    ],
    { onShortStack: keepOrPushNil, bulkFold: (list) => extremeOfSafeIntegers(list, 1) },
  ),
  command("b", "to boolean", [
    overload([any], "whether it is true: not zero, empty or 0b", ['""b', "0b"], isTruthy, givesBoolean),
  ]),
];
