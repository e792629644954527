import { Halt } from "../../../core/errors.js";
import { unknownTurns } from "../../../stack/commands/define.js";
import {
  emitDoWhile,
  emitEvaluate,
  emitFold,
  emitIf,
  emitKeepIf,
  emitRun,
  emitWhile,
  emitZip,
} from "../compile/emit-control.js";
import { complement } from "../values/arithmetic.js";
import { ARRAY, isTruthy } from "../values/value.js";
import {
  any,
  array,
  block,
  command,
  consume,
  control,
  givesNumber,
  type JaglCommand,
  number,
  overload,
  perItem,
  rearrange,
} from "./define.js";

function halt(): never {
  throw new Halt(0);
}

export const controlCommands: JaglCommand[] = [
  command(
    "~",
    "run",
    "eval evaluate call execute exec apply invoke complement",
    [
      control([block], ["run", "run the block"], ["{2 4+}~P", "6"], emitRun),
      control([array], ["evaluate", "evaluate the string as code", "eval"], ['"2 4+"~P', "6"], emitEvaluate),
      overload([number], "bitwise not", ["53~P", "-54"], complement, givesNumber),
    ],
    { isControl: true },
  ),
  command(
    "f",
    "if",
    "conditional branch when then",
    [
      control(
        [any, block],
        ["if true, run the block", "run the block if the value under it is true"],
        ["5 1{3+}fP", "8"],
        emitIf,
      ),
      control(
        [block, any],
        ["if true, run the block", "run the block if the value on top is true"],
        ["5{3+}1fP", "8"],
        (compiler, body, condition) => emitIf(compiler, condition, body),
      ),
      control(
        [any, any],
        ["keep if true", "keep the first value only if the second is true"],
        ["7 8 0f#", "7"],
        (compiler, value, condition) => emitKeepIf(compiler, condition, value),
      ),
    ],
    { hasShorthand: true, isControl: true },
  ),
  command(
    "F",
    "if else",
    "conditional branch ternary otherwise select choose",
    [
      control(
        [any, block, block],
        [
          "if true 2nd block, else 1st",
          "run the upper block if the value under both is true, else the lower",
        ],
        ["1{2}{3}FP", "3"],
        (compiler, condition, lower, upper) => emitIf(compiler, condition, upper, lower),
      ),
      control(
        [block, block, any],
        ["if true 2nd block, else 1st", "run the upper block if the value on top is true, else the lower"],
        ["{2}{3}0FP", "2"],
        (compiler, lower, upper, condition) => emitIf(compiler, condition, upper, lower),
      ),
      overload(
        [any, any, any],
        ["if true 2nd value, else 1st", "the second value if the third is true, else the first"],
        ["7 8 1FP", "8"],
        (first, second, condition) => (isTruthy(condition) ? second : first),
      ),
    ],
    { hasShorthand: true, isControl: true },
  ),
  command(
    "u",
    "do while",
    "loop repeat until",
    [
      control(
        [block],
        ["do while", "run the block, pop a value, and repeat while it is true"],
        ["3{dP]d}u", "321"],
        emitDoWhile("pop"),
        unknownTurns,
      ),
    ],
    { hasShorthand: true, isControl: true },
  ),
  command(
    "w",
    "while",
    "loop repeat until",
    [
      control(
        [block],
        ["while loop", "while a popped value is true, run the block"],
        ["3d{dP]d}w", "321"],
        emitWhile("pop"),
        unknownTurns,
      ),
    ],
    { hasShorthand: true, isControl: true },
  ),
  command(
    "o",
    "fold",
    "reduce inject accumulate aggregate foldl",
    [
      control(
        [array, block],
        ["fold", "fold from the first item"],
        ["(9 2 1){-}oP", "6"],
        emitFold("first"),
        perItem,
      ),
    ],
    { hasShorthand: true, feeds: 2, isControl: true },
  ),
  command(
    "z",
    "zip with",
    "zipwith pairwise elementwise",
    [
      control(
        [array, array, block],
        ["zip with", "run the block on each pair of items, on a stack of its own"],
        ["(1 2)(3 4){*}zP", "(3 8)"],
        emitZip,
        (left, right) => Math.max(left.length, right.length),
      ),
    ],
    { hasShorthand: true, feeds: 2, leaves: ARRAY, isControl: true },
  ),
  command(
    "h",
    "halt",
    "exit quit stop end break terminate",
    [consume([], ["exit", "end the program", "exit"], ["1Ph2P", "1"], halt)],
    { isControl: true },
  ),
  command("H", "no operation", "nop noop pass nothing", [rearrange([], "do nothing", ["1HP", "1"], [])]),
  command("Z", "second no operation", "nop noop pass nothing", [
    rearrange([], "do nothing", ["1ZP", "1"], []),
  ]),
];
