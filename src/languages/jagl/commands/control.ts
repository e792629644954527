import { command } from "../../../core/commands.js";
import { Halt } from "../../../core/errors.js";
import { unknownTurns } from "../../../stack/commands/define.js";
import * as emit from "../compile/emit-control.js";
import { complement } from "../values/arithmetic.js";
import { isTrue } from "../values/value.js";
import {
  any,
  array,
  block,
  consume,
  control,
  givesNumber,
  type JaglCommand,
  num,
  overload,
  perItem,
  rearrange,
} from "./define.js";

export const runIfBelow = control(
  [any, block],
  "run the block if the value under it is true",
  ["5 1{3+}fP", "8"],
  emit.runIf,
);
export const chooseByBelow = control(
  [any, block, block],
  "run the upper block if the value under both is true, else the lower",
  ["1{2}{3}FP", "3"],
  (compiler, condition, lower, upper) => emit.runIf(compiler, condition, upper, lower),
);

function halt(): never {
  throw new Halt(0);
}

export const controlCommands: JaglCommand[] = [
  command("~", "run", [
    control([block], "run the block", ["{2 4+}~P", "6"], emit.runOnce),
    control([array], "evaluate the string as code", ['"2 4+"~P', "6"], emit.evaluate),
    overload([num], "bitwise not", ["53~P", "-54"], complement, givesNumber),
  ]),
  command("f", "if", [
    runIfBelow,
    control(
      [block, any],
      "run the block if the value on top is true",
      ["5{3+}1fP", "8"],
      (compiler, body, condition) => emit.runIf(compiler, condition, body),
    ),
    control(
      [any, any],
      "keep the first value only if the second is true",
      ["7 8 0f#", "7"],
      (compiler, value, condition) => emit.keepIf(compiler, condition, value),
    ),
  ]),
  command("F", "if else", [
    chooseByBelow,
    control(
      [block, block, any],
      "run the upper block if the value on top is true, else the lower",
      ["{2}{3}0FP", "2"],
      (compiler, lower, upper, condition) => emit.runIf(compiler, condition, upper, lower),
    ),
    overload(
      [any, any, any],
      "the second value if the third is true, else the first",
      ["7 8 1FP", "8"],
      (first, second, condition) => (isTrue(condition) ? second : first),
    ),
  ]),
  command("u", "do while", [
    control(
      [block],
      "run the block, pop a value, and repeat while it is true",
      ["3{dP]d}u", "321"],
      emit.doWhile("pop"),
      unknownTurns,
    ),
  ]),
  command("w", "while", [
    control(
      [block],
      "while a popped value is true, run the block",
      ["3d{dP]d}w", "321"],
      emit.whileDo("pop"),
      unknownTurns,
    ),
  ]),
  command("o", "fold", [
    control([array, block], "fold from the first item", ["(9 2 1){-}oP", "6"], emit.fold("first"), perItem),
  ]),
  command("z", "zip with", [
    control(
      [array, array, block],
      "run the block on each pair of items, on a stack of its own",
      ["(1 2)(3 4){*}zP", "(3 8)"],
      emit.zipWith,
      (left, right) => Math.max(left.length, right.length),
    ),
  ]),
  command("h", "halt", [consume([], "end the program", ["1Ph2P", "1"], halt)]),
  command("H", "no operation", [rearrange([], "do nothing", ["1HP", "1"], [])]),
  command("Z", "second no operation", [rearrange([], "do nothing", ["1ZP", "1"], [])]),
];
