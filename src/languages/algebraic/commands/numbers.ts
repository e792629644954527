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
  phrase: "times",
  shortcut: shortcuts.product,
  defer: deferProduct,
  reduced: reducedProduct,
};

/** What the parser puts between two factors side by side. */
export const impliedProduct = arithmetic("ab", "implied multiplication", { ...TIMES, spellings: [] }, [
  onIntegers("the exact product of two factors side by side", ["2ab", "24", "3 4"], multiply),
  onDoubles("the product of two factors side by side, as a double", ["0.5a", "1.5", "3"], (a, b) => a * b),
]);

export const numberCommands: readonly Arithmetic[] = [
  arithmetic("+", "add", { ...LIKE_SUM, phrase: "plus", shortcut: shortcuts.sum, reduced: reducedSum }, [
    onIntegers("the exact sum", ["9007199254740992 + 1", "9007199254740993"], add),
    onDoubles("the sum, as a double", ["0.1 + 0.2", "0.30000000000000004"], (a, b) => a + b),
  ]),
  arithmetic(
    "-",
    "subtract",
    { ...LIKE_SUM, phrase: "minus", shortcut: shortcuts.difference, reduced: reducedDifference },
    [
      onIntegers("the exact difference", ["10 - 3 - 2", "5"], subtract),
      onDoubles("the difference, as a double", ["2 - 0.5", "1.5"], (a, b) => a - b),
      asPrefix("the negative", ["-(1 + 2)", "-3"], {
        left: 0,
        precedence: PRECEDENCE.negation,
        phrase: "the negative of",
      }),
    ],
  ),
  arithmetic("*", "multiply", TIMES, [
    onIntegers("the exact product", ["6 * 7", "42"], multiply),
    onDoubles("the product, as a double", ["1.5 * 4", "6"], (a, b) => a * b),
  ]),
  impliedProduct,
  arithmetic("/", "divide", { ...LIKE_PRODUCT, phrase: "divided by", shortcut: shortcuts.quotient }, [
    onIntegersMaybeInexact(
      "the quotient: an integer if nothing remains, else a double",
      ["7 / 2", "3.5"],
      divideIntegers,
    ),
    onDoubles("the quotient, as a double", ["1 / 0.25", "4"], divideDoubles),
  ]),
  arithmetic("%", "modulo", { ...LIKE_PRODUCT, phrase: "modulo", shortcut: shortcuts.remainder }, [
    onIntegers("the remainder, with the divisor's sign", ["-7 % 3", "2"], moduloIntegers),
    onDoubles("the remainder with the divisor's sign, as a double", ["3.75 % 1", "0.75"], moduloDoubles),
  ]),
  arithmetic(
    "**",
    "power",
    { ...LIKE_POWER, phrase: "to the power of", shortcut: shortcuts.power, reduced: tryPowerInWords },
    [
      onIntegersMaybeInexact(
        "the exact power; a double if the exponent is negative",
        ["2 ** 3 ** 2", "512"],
        powerOfIntegers,
      ),
      onNumbers("the power, as a double", ["6.25 ** 0.5", "2.5"], powerOfDouble),
    ],
  ),
];
