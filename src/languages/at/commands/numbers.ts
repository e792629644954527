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
    [
      overload([num, num], "add", ["+/12/13", "5/6"], add),
      overload(
        [vector, vector],
        "add item by item, cycling the shorter vector",
        ["+{abcde}¨13", "bddff"],
        addLists,
      ),
    ],
    { shortcut: addition, bulk: sum },
  ),
  command(
    "-",
    "subtract",
    [overload([num, num], "subtract the second from the first", ["-25", "-3"], subtract)],
    { shortcut: subtraction, bulk: subtractRest },
  ),
  command(
    "*",
    "multiply",
    [
      overload([num, num], "multiply", ["*67", "42"], multiply),
      overload([vector, num], "repeat the vector; the count is truncated", ["*{ab}3", "ababab"], repeat),
      overload([num, vector], "multiply each item by the number", ["*/12¨13", "[1/2 1]"], scale),
    ],
    { shortcut: multiplication, bulk: product },
  ),
  command(
    "/",
    "divide",
    [overload([num, num], "divide the first by the second, exactly", ["/68", "3/4"], divide)],
    { bulk: divideByRest },
  ),
  command("^", "increment", [overload([num], "add 1", ["^9", "10"], increment)], {
    shortcut: successor,
    bulk: incrementAll,
  }),
  command("_", "decrement", [overload([num], "subtract 1", ["_0", "-1"], decrement)], {
    shortcut: predecessor,
    bulk: decrementAll,
  }),
  command(
    "|",
    "absolute",
    [
      overload([num], "absolute value", ["|-27", "5"], absolute),
      overload([vector], "norm: the square root of the sum of squares", ["|¨35", "5"], norm),
    ],
    { gives: "number", bulk: absoluteAll },
  ),
  command(
    "Σ",
    "sum",
    [
      overload([num], "sum of the decimal digits of a whole number", ["Σ*78", "11"], digitSum),
      overload([vector], "sum of the items", ["Σ¨15", "10"], sum),
      overload([nothing], "give NULL", ["Σ#+{}", "NULL"], () => null),
    ],
    { gives: "number", bulk: digitSumAll },
  ),
  command(
    "¨",
    "range",
    [
      overload(
        [num, num],
        "the integers from the first up to but not including the second",
        [",Ō¨25{}", "2 3 4"],
        range,
      ),
    ],
    { gives: "list" },
  ),
];
