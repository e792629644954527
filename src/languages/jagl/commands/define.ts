import {
  anyType,
  type Hints,
  overloadForms,
  type StackCommand,
  type StackType,
} from "../../../stack/commands/define.js";
import type { State } from "../run/state.js";
import { List } from "../values/list.js";
import { ARRAY, BLOCK, Block, isNumeric, NUMBER, type Numeric, type Value } from "../values/value.js";

export interface JaglCommand extends StackCommand {
  /** How many values it wants when no overload fits, if that is not what its shortest overload takes. */
  readonly needs?: (stack: readonly Value[]) => number;
}

export const { overload, consume, onStack, rearrange, control } = overloadForms<Value, State>();

export const any = anyType<Value>("value");
export const num: StackType<Numeric> = { name: "number", kinds: NUMBER, test: isNumeric };
export const array: StackType<List> = { name: "array", kinds: ARRAY, test: (value) => value instanceof List };
export const block: StackType<Block> = {
  name: "block",
  kinds: BLOCK,
  test: (value) => value instanceof Block,
};

export const givesArray: Hints = { returns: ARRAY };
export const givesNumber: Hints = { returns: NUMBER };

export function onIntegers(shortcut: Hints["shortcut"]): Hints {
  return { returns: NUMBER, shortcut };
}

export function bit(truth: boolean): number {
  return truth ? 1 : 0;
}

/** The `turns` of a loop over an array. */
export const perItem = (list: List): number => list.length;
