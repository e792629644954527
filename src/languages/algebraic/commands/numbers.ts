import { add, multiply, subtract } from "../../../numbers/integer.js";
import { tryPowerInWords } from "../../../numbers/multiply-modulo.js";
import * as shortcuts from "../compile/shortcuts.js";
import {
  divideDoubles,
  divideIntegers,
  moduloDoubles,
  moduloIntegers,
  powerOfDouble,
  powerOfIntegers,
  reducedDifference,
  reducedProduct,
  reducedSum,
} from "../values/arithmetic.js";
import { deferProduct } from "../values/deferred-product.js";
import {
  type Arithmetic,
  arithmetic,
  asPrefix,
  onDoubles,
  onIntegers,
  onIntegersMaybeInexact,
  onNumbers,
  PRECEDENCE,
} from "./define.js";

const LIKE_SUM = { precedence: PRECEDENCE.sum, associativity: "left" } as const;
const LIKE_PRODUCT = { precedence: PRECEDENCE.product, associativity: "left" } as const;
const LIKE_POWER = { precedence: PRECEDENCE.power, associativity: "right" } as const;
const TIMES = {
  ...LIKE_PRODUCT,
  shortcut: shortcuts.product,
  defer: deferProduct,
  reduced: reducedProduct,
};

/** What the parser puts between two factors side by side. */
export const impliedProduct = arithmetic(
  "ab",
  "implied multiplication",
  "juxtaposition implicit times product",
  { ...TIMES, spellings: [], insertion: [""] },
  [
    onIntegers(["times", "the exact product of two factors side by side"], ["2ab", "24", "3 4"], multiply),
    onDoubles(
      ["times", "the product of two factors side by side, as a double"],
      ["0.5a", "1.5", "3"],
      (a, b) => a * b,
    ),
  ],
);

export const numberCommands: readonly Arithmetic[] = [
  arithmetic(
    "+",
    "add",
    "plus sum addition increment",
    { ...LIKE_SUM, shortcut: shortcuts.sum, reduced: reducedSum },
    [
      onIntegers(["plus", "the exact sum"], ["9007199254740992 + 1", "9007199254740993"], add),
      onDoubles(["plus", "the sum, as a double"], ["0.1 + 0.2", "0.30000000000000004"], (a, b) => a + b),
    ],
  ),
  arithmetic(
    "-",
    "subtract",
    "minus sub difference negate negative decrement compare equal",
    { ...LIKE_SUM, shortcut: shortcuts.difference, reduced: reducedDifference },
    [
      onIntegers(["minus", "the exact difference"], ["10 - 3 - 2", "5"], subtract),
      onDoubles(["minus", "the difference, as a double"], ["2 - 0.5", "1.5"], (a, b) => a - b),
      asPrefix(["negative", "the negative"], ["-(1 + 2)", "-3"], {
        left: 0,
        precedence: PRECEDENCE.negation,
      }),
    ],
  ),
  arithmetic("*", "multiply", "times mul product", TIMES, [
    onIntegers(["times", "the exact product"], ["6 * 7", "42"], multiply),
    onDoubles(["times", "the product, as a double"], ["1.5 * 4", "6"], (a, b) => a * b),
  ]),
  impliedProduct,
  arithmetic(
    "/",
    "divide",
    "div division quotient fraction",
    { ...LIKE_PRODUCT, shortcut: shortcuts.quotient },
    [
      onIntegersMaybeInexact(
        ["divided by", "the quotient: an integer if nothing remains, else a double"],
        ["7 / 2", "3.5"],
        divideIntegers,
      ),
      onDoubles(["divided by", "the quotient, as a double"], ["1 / 0.25", "4"], divideDoubles),
    ],
  ),
  arithmetic(
    "%",
    "modulo",
    "mod remainder rem divisible even odd parity floor",
    { ...LIKE_PRODUCT, shortcut: shortcuts.remainder },
    [
      onIntegers(["modulo", "the remainder, with the divisor's sign"], ["-7 % 3", "2"], moduloIntegers),
      onDoubles(
        ["modulo", "the remainder with the divisor's sign, as a double"],
        ["3.75 % 1", "0.75"],
        moduloDoubles,
      ),
    ],
  ),
  arithmetic(
    "**",
    "power",
    "pow exponent exponentiation raise square sqrt root ^",
    { ...LIKE_POWER, shortcut: shortcuts.power, reduced: tryPowerInWords },
    [
      onIntegersMaybeInexact(
        ["to the power of", "the exact power; a double if the exponent is negative"],
        ["2 ** 3 ** 2", "512"],
        powerOfIntegers,
      ),
      onNumbers(["to the power of", "the power, as a double"], ["6.25 ** 0.5", "2.5"], powerOfDouble),
    ],
  ),
];
