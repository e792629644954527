import { effectsOf } from "../../../core/commands.js";
import {
  anyType,
  type Hints,
  type Kinds,
  overloadForms,
  type StackCommand,
  type StackOverload,
  type StackType,
} from "../../../stack/commands/define.js";
import type { State } from "../run/state.js";
import { List } from "../values/list.js";
import { ARRAY, BLOCK, CodeBlock, isNumeric, NUMBER, type Numeric, type Value } from "../values/value.js";

/** What the parser, the tools and the interpreter must know of a command, beyond its overloads. */
export interface Traits {
  /** A command directly before it, if not such a one itself, is a block of that command: `+o` is `{+}o`. */
  readonly hasShorthand?: boolean;
  /** It mostly steers the program, and is highlighted so. */
  readonly isControl?: boolean;
  /** How many values its block, or the command that it folds with, gets for each item. */
  readonly feeds?: 1 | 2;
  /** What its overload that runs a block leaves on top. */
  readonly leaves?: Kinds;
  /** Its result is a string, whatever its operands are. */
  readonly givesText?: boolean;
  /**
   * Its fold over two or more items, from the first, all at once. It takes only numbers, on which it must be
   * commutative, or only arrays, and otherwise gives undefined.
   */
  readonly bulkFold?: (list: List) => Value | undefined;
  /** How many values it wants when no overload fits, if that is not what its shortest overload takes. */
  readonly needs?: (stack: readonly Value[]) => number;
}

export interface JaglCommand extends StackCommand, Traits {}

/** Gives all commands one hidden class. */
const NO_TRAITS: Record<keyof Traits, undefined> = {
  hasShorthand: undefined,
  isControl: undefined,
  feeds: undefined,
  leaves: undefined,
  givesText: undefined,
  bulkFold: undefined,
  needs: undefined,
};

export function command(
  symbol: string,
  name: string,
  keywords: string,
  overloads: readonly StackOverload[],
  traits?: Traits,
): JaglCommand {
  return { symbol, name, keywords, overloads, ...NO_TRAITS, ...traits };
}

/** Whether nothing runs after it. */
export function endsProgram(command: JaglCommand | undefined): boolean {
  return command !== undefined && effectsOf(command).includes("exit");
}

export const { overload, consume, onStack, rearrange, control } = overloadForms<Value, State>();

export const any = anyType<Value>("value");
export const number: StackType<Numeric> = { name: "number", kinds: NUMBER, test: isNumeric };
export const array: StackType<List> = { name: "array", kinds: ARRAY, test: (value) => value instanceof List };
export const block: StackType<CodeBlock> = {
  name: "block",
  kinds: BLOCK,
  test: (value) => value instanceof CodeBlock,
};

export const givesArray: Hints = { returns: ARRAY };
export const givesNumbers: Hints = { returns: ARRAY, likely: { kinds: ARRAY, items: NUMBER } };
export const givesNumber: Hints = { returns: NUMBER };
export const givesFloat: Hints = { returns: NUMBER, makesFloats: true };

export function onIntegers(shortcut: Hints["shortcut"]): Hints {
  return { returns: NUMBER, shortcut };
}

export function bit(truth: boolean): number {
  return truth ? 1 : 0;
}

/** The `turns` of a loop over an array. */
export const perItem = (list: List): number => list.length;
