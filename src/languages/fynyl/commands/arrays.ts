import { checkLength, spendItems } from "../../../core/work.js";
import { absolute } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { emitCollect } from "../compile/emit-gather.js";
import { BATCH, List } from "../values/list.js";
import { join, toText } from "../values/print.js";
import { range, rangeBelow, transpose } from "../values/sequences.js";
import { textRange } from "../values/text/successor.js";
import { asCount, asReal } from "../values/value.js";
import {
  any,
  array,
  block,
  command,
  type FynylCommand,
  givesArray,
  givesInteger,
  givesIntegers,
  givesString,
  integer,
  nil,
  number,
  onStack,
  overload,
  string,
} from "./define.js";

export const arrays: FynylCommand[] = [
  command(
    ",",
    "pair",
    "list array tuple wrap two cons",
    [
      overload(
        [any, any],
        ["pair", "an array of the two"],
        ["1 2,", "(1 2)"],
        (a, b) => new List([a, b]),
        givesArray,
      ),
    ],
    { onShortStack: (stack) => stack.push(new List(stack.splice(0))) },
  ),
  command(".,", "collect", "list array wrap gather pack", [
    onStack(
      [number],
      ["collect n values", "collect that many values into an array"],
      ["1 2 3 2.,", "1\n(2 3)"],
      (count, state) => {
        const list = new List(state.takeMany(asCount(count)));
        state.stack.push(list);
      },
      { ...givesArray, onSlots: emitCollect },
    ),
  ]),
  command("M", "merge", "unpack splat spread explode dump unwrap flatten", [
    onStack([array], ["unpack", "push each item"], ["(1 2)M", "1\n2"], (list, { stack }) => {
      checkLength(stack.length + list.length);
      for (let index = 0; index < list.length; index++) {
        if (index % BATCH === 0) spendItems(Math.min(BATCH, list.length - index));
        stack.push(list.at(index));
      }
    }),
  ]),
  command("r", "range from one", "iota sequence upto count numbers", [
    overload(
      [number],
      ["range 1..n", "the integers from 1 to it"],
      ["4r", "(1 2 3 4)"],
      (last) => range(1, asReal(last)),
      givesIntegers,
    ),
  ]),
  command("R", "range", "between interval sequence upto inclusive", [
    overload(
      [integer, number],
      ["range a..b", "the integers from the first to the second"],
      ["2 5R", "(2 3 4 5)"],
      (first, last) => range(first, asReal(last)),
      givesIntegers,
    ),
    overload(
      [string, string],
      ["range of strings", "the strings from the first to the second, counting as ] does"],
      ["'a'cR", '("a" "b" "c")'],
      (first, last) => new List(textRange(first, last)),
      givesArray,
    ),
  ]),
  command("Z", "indices", "range iota enumerate keys index zero", [
    overload(
      [number],
      ["range 0..n-1", "the integers from 0 that are less than it"],
      ["4Z", "(0 1 2 3)"],
      (bound) => rangeBelow(asReal(bound)),
      givesIntegers,
    ),
    overload(
      [array],
      ["indices", "the indices of the items"],
      ["(7 8)Z", "(0 1)"],
      (list) => rangeBelow(list.length),
      givesIntegers,
    ),
    overload(
      [string],
      ["indices", "the indices of the characters"],
      ['"abc"Z', "(0 1 2)"],
      (text, state) => rangeBelow(state.sizeOf(text)),
      givesIntegers,
    ),
  ]),
  command("s", "size", "length len count strlen", [
    overload(
      [array],
      ["length", "the number of items"],
      ["(7 8)s", "2"],
      (list) => list.length,
      givesInteger,
    ),
    overload(
      [string],
      ["length", "the number of characters"],
      ['"żółć"s', "4"],
      (text, state) => state.sizeOf(text),
      givesInteger,
    ),
    overload(
      [number],
      ["number of digits", "the number of digits, with any point or slash"],
      ["_1234s", "4"],
      (value) => toText(absolute(value)).length,
      givesInteger,
    ),
    overload([block], "infinity", ["{1}s", "Infinity"], () => new Float(Infinity)),
  ]),
  command(
    "j",
    "join",
    "implode glue separator intercalate",
    [
      overload(
        [array],
        ["join", "the items joined into a string"],
        ["(1(2 3))j", '"123"'],
        (list) => join(list, ""),
        givesString,
      ),
      overload(
        [array, string],
        ["join by", "the items joined by the string"],
        ['(1 2)", "j', '"1, 2"'],
        join,
        givesString,
      ),
      overload(
        [array, nil],
        ["join", "the items joined into a string"],
        ["(1 2)()f-j", '"12"'],
        (list) => join(list, ""),
        givesString,
      ),
    ],
    { isVerb: true },
  ),
  command(
    "T",
    "transpose",
    "zip matrix columns flip",
    [
      overload(
        [array],
        ["transpose", "rows and columns exchanged"],
        ["((1 2)(3 4))T", "((1 3) (2 4))"],
        transpose,
        givesArray,
      ),
    ],
    { isVerb: true },
  ),
  command(
    ".?",
    "shuffle",
    "random permute scramble",
    [
      overload(
        [array],
        ["shuffle", "the items in a random order", "random"],
        ["5r.?S", "15"],
        (list, { machine }) => new List(machine.random.shuffled(list.slice())),
        givesArray,
      ),
    ],
    { isVerb: true },
  ),
];
