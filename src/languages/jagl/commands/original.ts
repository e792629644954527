import {
  type Conflict,
  conflict,
  type Example,
  type OperandValues,
  revise,
  type Wording,
} from "../../../core/commands.js";
import { isPrime } from "../../../numbers/primality.js";
import {
  type Action,
  type Kinds,
  type StackOverload,
  type StackType,
  unknownTurns,
} from "../../../stack/commands/define.js";
import { emitDoWhile, emitKeepIf, emitWhile } from "../compile/emit-control.js";
import { emitKeeping } from "../compile/emit-stack.js";
import type { State } from "../run/state.js";
import { exactInteger, naturalLog } from "../values/arithmetic.js";
import { intersperse, itemAt } from "../values/arrays.js";
import { List } from "../values/list.js";
import { randomItem, randomItems } from "../values/random.js";
import { union, withoutFirstOfEach } from "../values/sets.js";
import { maximum } from "../values/sorting.js";
import { ARRAY, isTruthy, NUMBER, type Numeric, type Value } from "../values/value.js";
import {
  any,
  array,
  bit,
  block,
  command,
  control,
  givesArray,
  givesNumber,
  type JaglCommand,
  number,
  onStack,
  overload,
  rearrange,
} from "./define.js";
import { commands } from "./index.js";

function hasNoProperFactor(value: Numeric): number {
  const whole = exactInteger(value);
  return bit(whole === undefined || whole < 2 || isPrime(whole));
}

/** An overload that pushes its result on top of its first operand. */
function keeping<const Types extends readonly StackType[]>(
  operands: Types,
  wording: Wording,
  example: Example,
  compute: (...operands: [...OperandValues<Types>, State]) => Value,
  returns?: Kinds,
): StackOverload {
  const action = (...values: [...OperandValues<Types>, State]): void => {
    (values.at(-1) as State).stack.push(values[0] as Value, compute(...values));
  };
  return onStack(operands, wording, example, action, {
    returns: returns ?? any.kinds,
    onSlots: emitKeeping(compute as Action as () => Value, returns),
  });
}

/** The command without its overload for these operands. */
function dropOverload(entry: JaglCommand, dropped: readonly StackType[]): JaglCommand {
  const isDropped = (operands: readonly StackType[]): boolean =>
    operands.length === dropped.length && operands.every((type, index) => type === dropped[index]);
  return { ...entry, overloads: entry.overloads.filter(({ operands }) => !isDropped(operands)) };
}

/** Where the author's interpreter departs from the manual. */
export const conflicts: readonly Conflict<JaglCommand>[] = [
  conflict(
    "always takes its condition from under the other operand",
    dropOverload(
      revise(commands, "f", [
        control(
          [any, any],
          ["keep if true", "keep the second value only if the first is true"],
          ["1 8f#", "8"],
          emitKeepIf,
        ),
      ]),
      [block, any],
    ),
  ),
  conflict(
    "always takes its condition from under the other two operands",
    dropOverload(
      revise(commands, "F", [
        overload(
          [any, any, any],
          ["if true 2nd value, else 1st", "the third value if the first is true, else the second"],
          ["1 7 8FP", "8"],
          (condition, second, third) => (isTruthy(condition) ? third : second),
        ),
      ]),
      [block, block, any],
    ),
  ),
  conflict(
    "leaves its condition on the stack",
    revise(commands, "u", [
      control(
        [block],
        ["do while the top is true", "run the block, and repeat while the top value is true"],
        ["3{dP]}u#", "3210"],
        emitDoWhile("peek"),
        unknownTurns,
      ),
    ]),
  ),
  conflict(
    "leaves its condition on the stack",
    revise(commands, "w", [
      control(
        [block],
        ["while the top is true", "while the top value is true, run the block"],
        ["3{dP]}w#", "3210"],
        emitWhile("peek"),
        unknownTurns,
      ),
    ]),
  ),
  conflict(
    "keeps its operand, and does not measure a block",
    dropOverload(
      revise(commands, "l", [
        keeping(
          [array],
          ["length, keeping the array", "push its length, and keep the array"],
          ["(7 8)l#", "(7 8) 2"],
          (list) => list.length,
          NUMBER,
        ),
        keeping(
          [number],
          ["natural log, keeping n", "push its natural logarithm, and keep the number"],
          ["1l#", "1 0.0"],
          naturalLog,
          NUMBER,
        ),
      ]),
      [block],
    ),
  ),
  conflict(
    "keeps the array that it picks from",
    revise(commands, "R", [
      keeping(
        [array],
        ["random item, keeping the array", "push a random item, and keep the array", "random"],
        ["(4)R#", "(4) 4"],
        randomItem,
      ),
      keeping(
        [array, number],
        ["n random items, keeping all", "push that many random items, and keep the array", "random"],
        ["(4)2R#", "(4) (4 4)"],
        randomItems,
        ARRAY,
      ),
    ]),
  ),
  conflict(
    "wraps a single item in an array",
    revise(commands, ":", [
      overload(
        [array, number],
        ["item at index, wrapped", "an array of the item at an index"],
        ["(7 8 9)1:P", "(8)"],
        (list, index) => new List([itemAt(list, index)]),
        givesArray,
      ),
    ]),
  ),
  conflict(
    "leaves the items on the stack, not in an array",
    revise(commands, "$", [
      onStack(
        [array, any],
        ["unpack with separators", "push the items with the value between them"],
        ["(1 2 3)0$#", "1 0 2 0 3"],
        (list, separator, state) => state.pushItems(intersperse(list, separator)),
      ),
    ]),
  ),
  conflict(
    "removes from an array only the first occurrence of each item",
    revise(commands, "-", [
      overload(
        [array, array],
        ["remove items once", "remove one occurrence of each item of the second array"],
        ["(1 1 2)(1)-P", "(1 2)"],
        withoutFirstOfEach,
        givesArray,
      ),
    ]),
  ),
  conflict(
    "is the union",
    command("v", "union", "merge combine set", [
      overload(
        [array, array],
        ["union", "set union, sorted"],
        ["(2 1)(2 3)vP", "(1 2 3)"],
        union,
        givesArray,
      ),
    ]),
  ),
  conflict(
    "does not negate a number, and negates an array to () or (17)",
    command("n", "not", "negate logical boolean truthy empty !", [
      overload(
        [array],
        ["empty?", "(17) if it is empty, else ()"],
        ["()nP", "(17)"],
        (list) => new List(isTruthy(list) ? [] : [17]),
        givesArray,
      ),
      overload([any], ["truthy?", "is it true?"], ["5nP", "1"], (value) => bit(isTruthy(value)), givesNumber),
    ]),
  ),
  conflict(
    "does nothing",
    command("q", "no minimum", "nop nothing", [rearrange([], "do nothing", ["(2 1)qP", "(2 1)"], [])]),
  ),
  conflict(
    "does nothing",
    command("Q", "no maximum", "nop nothing", [rearrange([], "do nothing", ["(2 1)QP", "(2 1)"], [])]),
  ),
  conflict(
    "is the maximum",
    command("M", "maximum", "max greatest largest biggest highest", [
      overload([array], ["maximum", "the largest item"], ["(1 5 2)MP", "5"], maximum),
    ]),
  ),
  conflict(
    "calls fractions and numbers below 2 prime",
    revise(commands, "m", [
      overload(
        [number],
        ["prime or below 2?", "is it prime, a fraction or below 2?"],
        ["1mP", "1"],
        hasNoProperFactor,
        givesNumber,
      ),
    ]),
  ),
  conflict("spells an array as [1, 2]", dropOverload(revise(commands, "s", []), [array])),
];
