import { type Conflict, command, conflict } from "../../../core/commands.js";
import { isPrime } from "../../../numbers/primality.js";
import { unknownTurns } from "../../../stack/commands/define.js";
import * as emit from "../compile/emit-control.js";
import { spread } from "../run/stack.js";
import { exactInteger, naturalLog } from "../values/arithmetic.js";
import { intersperse, itemAt } from "../values/arrays.js";
import { List } from "../values/list.js";
import { randomItem, randomItems } from "../values/random.js";
import { union, withoutFirstOfEach } from "../values/sets.js";
import { maximum } from "../values/sorting.js";
import { isTrue, type Numeric } from "../values/value.js";
import { indexNeeds, slicing } from "./arrays.js";
import { chooseByBelow, runIfBelow } from "./control.js";
import {
  any,
  array,
  bit,
  block,
  control,
  givesArray,
  givesNumber,
  type JaglCommand,
  num,
  onStack,
  overload,
  rearrange,
} from "./define.js";
import { randomInteger, randomNeeds, smallestItem, subtraction } from "./numbers.js";
import { roughSpelling } from "./text.js";

function hasNoProperFactor(number: Numeric): number {
  const whole = exactInteger(number);
  return bit(whole === undefined || whole < 2 || isPrime(whole));
}

/** Where the author's interpreter departs from the manual. */
export const conflicts: readonly Conflict<JaglCommand>[] = [
  conflict(
    "always takes its condition from under the other operand",
    command("f", "if", [
      runIfBelow,
      control([any, any], "keep the second value only if the first is true", ["1 8f#", "8"], emit.keepIf),
    ]),
  ),
  conflict(
    "always takes its condition from under the other two operands",
    command("F", "if else", [
      chooseByBelow,
      overload(
        [any, any, any],
        "the third value if the first is true, else the second",
        ["1 7 8FP", "8"],
        (condition, second, third) => (isTrue(condition) ? third : second),
      ),
    ]),
  ),
  conflict(
    "leaves its condition on the stack",
    command("u", "do while", [
      control(
        [block],
        "run the block, and repeat while the top value is true",
        ["3{dP]}u#", "3210"],
        emit.doWhile("peek"),
        unknownTurns,
      ),
    ]),
  ),
  conflict(
    "leaves its condition on the stack",
    command("w", "while", [
      control(
        [block],
        "while the top value is true, run the block",
        ["3{dP]}w#", "3210"],
        emit.whileDo("peek"),
        unknownTurns,
      ),
    ]),
  ),
  conflict(
    "keeps its operand, and does not measure a block",
    command("l", "length", [
      onStack([array], "push its length, and keep the array", ["(7 8)l#", "(7 8) 2"], (list, { stack }) =>
        stack.push(list, list.length),
      ),
      onStack([num], "push its natural logarithm, and keep the number", ["1l#", "1 0.0"], (n, { stack }) =>
        stack.push(n, naturalLog(n)),
      ),
    ]),
  ),
  conflict("keeps the array that it picks from", {
    ...command("R", "random", [
      onStack([array], "push a random item, and keep the array", ["(4)R#", "(4) 4"], (list, state) =>
        state.stack.push(list, randomItem(list, state)),
      ),
      randomInteger,
      onStack(
        [array, num],
        "push that many random items, and keep the array",
        ["(4)2R#", "(4) (4 4)"],
        (list, count, state) => state.stack.push(list, randomItems(list, count, state)),
      ),
    ]),
    needs: randomNeeds,
  }),
  conflict("wraps a single item in an array", {
    ...command(":", "index", [
      overload(
        [array, num],
        "an array of the item at an index",
        ["(7 8 9)1:P", "(8)"],
        (list, index) => new List([itemAt(list, index)]),
        givesArray,
      ),
      slicing,
    ]),
    needs: indexNeeds,
  }),
  conflict(
    "leaves the items on the stack, not in an array",
    command("$", "intersperse", [
      onStack(
        [array, any],
        "push the items with the value between them",
        ["(1 2 3)0$#", "1 0 2 0 3"],
        (list, separator, state) => spread(intersperse(list, separator), state),
      ),
    ]),
  ),
  conflict(
    "removes from an array only the first occurrence of each item",
    command("-", "subtract", [
      subtraction,
      overload(
        [array, array],
        "remove one occurrence of each item of the second array",
        ["(1 1 2)(1)-P", "(1 2)"],
        withoutFirstOfEach,
        givesArray,
      ),
    ]),
  ),
  conflict(
    "is the union",
    command("v", "union", [
      overload([array, array], "set union, sorted", ["(2 1)(2 3)vP", "(1 2 3)"], union, givesArray),
    ]),
  ),
  conflict(
    "does not negate a number, and negates an array to () or (17)",
    command("n", "not", [
      overload(
        [array],
        "(17) if it is empty, else ()",
        ["()nP", "(17)"],
        (list) => new List(isTrue(list) ? [] : [17]),
        givesArray,
      ),
      overload([any], "is it true?", ["5nP", "1"], (value) => bit(isTrue(value)), givesNumber),
    ]),
  ),
  conflict(
    "does nothing",
    command("q", "no minimum", [rearrange([], "do nothing", ["(2 1)qP", "(2 1)"], [])]),
  ),
  conflict(
    "does nothing",
    command("Q", "no maximum", [rearrange([], "do nothing", ["(2 1)QP", "(2 1)"], [])]),
  ),
  conflict(
    "is the maximum",
    command("M", "maximum", [overload([array], "the largest item", ["(1 5 2)MP", "5"], maximum)]),
  ),
  conflict(
    "calls fractions and numbers below 2 prime",
    command("m", "prime", [
      overload([num], "is it prime, a fraction or below 2?", ["1mP", "1"], hasNoProperFactor, givesNumber),
      smallestItem,
    ]),
  ),
  conflict("spells an array as [1, 2]", command("s", "to string", [roughSpelling])),
];
