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
  keywords: string,
  shortcut: Shortcut,
  holds: (order: number) => boolean,
  [ofNumbers, ofStrings]: [Example, Example],
): FynylCommand {
  return command(symbol, name, keywords, [
    overload(
      [real, real],
      [`${name}?`, `whether the first is ${name} the second`],
      ofNumbers,
      (a, b) => holds(compare(a, b)),
      comparing(shortcut),
    ),
    overload(
      [string, string],
      [`${name}?`, `whether the first is ${name} the second, in dictionary order`],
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
  command("=", "equal", "eq equals equality same compare ==", [
    overload(
      [any, any],
      ["equal?", "whether they are equal"],
      ["1 1g=", "1b"],
      isEqual,
      comparing(shortcuts.equal),
    ),
  ]),
  command(":=", "not equal", "ne neq different unequal compare != <>", [
    overload(
      [any, any],
      ["not equal?", "whether they differ"],
      ["1 2:=", "1b"],
      (a, b) => !isEqual(a, b),
      comparing(shortcuts.notEqual),
    ),
  ]),
  ordering("<", "less than", "lt smaller compare", shortcuts.lessThan, (sign) => sign < 0, [
    ["1 2<", "1b"],
    ["'b'a<", "0b"],
  ]),
  ordering(":<", "at most", "le lte less compare <=", shortcuts.atMost, (sign) => sign <= 0, [
    ["2 2:<", "1b"],
    ["'a'b:<", "1b"],
  ]),
  ordering(">", "greater than", "gt larger bigger more compare", shortcuts.greaterThan, (sign) => sign > 0, [
    ["1 2>", "0b"],
    ["'b'a>", "1b"],
  ]),
  ordering(":>", "at least", "ge gte greater compare >=", shortcuts.atLeast, (sign) => sign >= 0, [
    ["1 2:>", "0b"],
    ["'a'a:>", "1b"],
  ]),
  command(
    ".<",
    "minimum",
    "min least smallest lowest",
    [
      overload(
        [any, any],
        ["minimum", "the lesser of two numbers, strings or arrays"],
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
    "max greatest largest biggest highest",
    [
      overload(
        [any, any],
        ["maximum", "the greater of two numbers, strings or arrays"],
        ["(1 2)(1 3).>", "(1 3)"],
        (a, b) => (order(a, b) < 0 ? b : a),
        { shortcut: shortcuts.maximum },
      ),
    ],
    { onShortStack: keepOrPushNil, bulkFold: (list) => extremeOfSafeIntegers(list, 1) },
  ),
  command("b", "to boolean", "bool truthy truth true false convert cast", [
    overload(
      [any],
      ["truthy?", "whether it is true: not zero, empty or 0b"],
      ['""b', "0b"],
      isTruthy,
      givesBoolean,
    ),
  ]),
];
