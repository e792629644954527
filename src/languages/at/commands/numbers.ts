import { addition, multiplication, predecessor, subtraction, successor } from "../compile/shortcuts.js";
import {
  absolute,
  add,
  decrement,
  digitSum,
  divide,
  increment,
  multiply,
  subtract,
} from "../values/arithmetic.js";
import { divideByRest, norm, product, subtractRest, sum } from "../values/folds.js";
import {
  absoluteAll,
  addLists,
  decrementAll,
  digitSumAll,
  incrementAll,
  range,
  repeat,
  scale,
} from "../values/list-arithmetic.js";
import { type AtCommand, command, nothing, num, overload, vector } from "./define.js";

export const numberCommands: readonly AtCommand[] = [
  command(
    "+",
    "add",
    "plus addition",
    [
      overload([num, num], "add", ["+/12/13", "5/6"], add),
      overload(
        [vector, vector],
        ["add item by item", "add item by item, cycling the shorter vector"],
        ["+{abcde}¨13", "bddff"],
        addLists,
      ),
    ],
    { shortcut: addition, bulk: sum },
  ),
  command(
    "-",
    "subtract",
    "minus sub difference negate compare equal",
    [overload([num, num], ["subtract", "subtract the second from the first"], ["-25", "-3"], subtract)],
    { shortcut: subtraction, bulk: subtractRest },
  ),
  command(
    "*",
    "multiply",
    "times mul product repeat replicate scale",
    [
      overload([num, num], "multiply", ["*67", "42"], multiply),
      overload(
        [vector, num],
        ["repeat", "repeat the vector; the count is truncated"],
        ["*{ab}3", "ababab"],
        repeat,
      ),
      overload(
        [num, vector],
        ["multiply each item", "multiply each item by the number"],
        ["*/12¨13", "[1/2 1]"],
        scale,
      ),
    ],
    { shortcut: multiplication, bulk: product },
  ),
  command(
    "/",
    "divide",
    "div division quotient fraction ratio",
    [overload([num, num], ["divide", "divide the first by the second, exactly"], ["/68", "3/4"], divide)],
    { bulk: divideByRest },
  ),
  command(
    "^",
    "increment",
    "inc succ successor next ++",
    [overload([num], ["increment", "add 1"], ["^9", "10"], increment)],
    {
      shortcut: successor,
      bulk: incrementAll,
    },
  ),
  command(
    "_",
    "decrement",
    "dec pred predecessor previous --",
    [overload([num], ["decrement", "subtract 1"], ["_0", "-1"], decrement)],
    {
      shortcut: predecessor,
      bulk: decrementAll,
    },
  ),
  command(
    "|",
    "absolute",
    "abs magnitude norm hypot sqrt root",
    [
      overload([num], "absolute value", ["|-27", "5"], absolute),
      overload([vector], ["norm", "norm: the square root of the sum of squares"], ["|¨35", "5"], norm),
    ],
    { gives: "number", bulk: absoluteAll },
  ),
  command(
    "Σ",
    "sum",
    "total digits sigma",
    [
      overload([num], ["digit sum", "sum of the decimal digits of a whole number"], ["Σ*78", "11"], digitSum),
      overload([vector], ["sum", "sum of the items"], ["Σ¨15", "10"], sum),
      overload([nothing], "give NULL", ["Σ#+{}", "NULL"], () => null),
    ],
    { gives: "number", bulk: digitSumAll },
  ),
  command(
    "¨",
    "range",
    "iota sequence upto interval count list vector array",
    [
      overload(
        [num, num],
        ["range a..b-1", "the integers from the first up to but not including the second"],
        [",Ō¨25{}", "2 3 4"],
        range,
      ),
    ],
    { gives: "list" },
  ),
];
