import {
  type Command,
  described,
  type Example,
  type OperandType,
  type OperandValues,
  type Overload,
  type Wording,
} from "../../core/commands.js";
import type { Compiler } from "../compile/index.js";
import type { FloatShortcut, Guard, Shortcut } from "../compile/shortcuts.js";
import type { Slot } from "../compile/virtual-stack.js";

/** A set of kinds of value, one bit a kind. A language numbers its own from bit 0. */
export type Kinds = number;

/** The kind of a slot below the bottom of the stack, which holds `undefined`. */
export const ABSENT: Kinds = 1 << 29;
export const ANY_KIND: Kinds = ABSENT - 1;
export const UNKNOWN: Kinds = ANY_KIND | ABSENT;

/** `test` holds for exactly the values of these kinds, and never for `undefined`. */
export interface StackType<T = unknown> extends OperandType<T> {
  readonly kinds: Kinds;
  /** Spares generated code the call of `test`. */
  readonly guard?: Guard;
}

export function anyType<V>(name: string): StackType<V> {
  return { name, kinds: ANY_KIND, test: (value): value is V => value !== undefined };
}

/** Takes the operands, deepest first, and then the state. */
export type Action = (...operands: unknown[]) => unknown;

/** What an explanation takes a value for, without a run. */
export interface Likely {
  readonly kinds: Kinds;
  /** Of an array. */
  readonly items?: Kinds;
}

export interface Hints {
  /** What the result can be, which spares the next command its tests. An `onStack` overload has it if it pushes one. */
  readonly returns?: Kinds;
  /** Says more than `returns`, and need not always hold. */
  readonly likely?: Likely;
  /** Must be right whenever all the operands are JavaScript numbers. */
  readonly shortcut?: Shortcut;
  /** For an `onStack` overload: writes it as code on the slots, which spares a spill. False if it wrote nothing. */
  readonly onSlots?: EmitOnSlots;
  readonly floatShortcut?: FloatShortcut;
  /** It only computes, and at once if its operands are small numbers, so the compiler may do that beforehand. */
  readonly isFoldable?: boolean;
  /** It often makes a float of operands that are none, so code around it should expect floats. */
  readonly makesFloats?: boolean;
}

export type EmitOnSlots = (compiler: Compiler, ...operands: Slot[]) => boolean;

/** Writes the code of an overload that runs blocks. Its operands have been popped. */
export type EmitControl = (compiler: Compiler, ...operands: Slot[]) => void;

export interface Control {
  readonly form: "control";
  readonly emit: EmitControl;
  readonly turns: ((...operands: unknown[]) => number) | undefined;
}

/** The `turns` of a `Compiler.openLoop`, which has itself compiled once it has turned often. */
export const unknownTurns = (): number => 0;

export type Behaviour =
  | ({ readonly form: "compute" | "consume" | "stack"; readonly action: Action } & Hints)
  | { readonly form: "rearrange"; readonly order: readonly number[] }
  | Control;

export interface StackOverload extends Overload<Behaviour> {
  readonly operands: readonly StackType[];
}

/** Its first overload that fits the top of the stack is the one that runs. */
export type StackCommand = Command<StackOverload>;

type Declare<State, Result> = <const Types extends readonly StackType[]>(
  operands: Types,
  wording: Wording,
  example: Example,
  action: (...operands: [...OperandValues<Types>, State]) => Result,
  hints?: Hints,
) => StackOverload;

/** The ways to declare an overload. Each takes its operands off the stack first. */
export interface OverloadForms<V, State> {
  /** Pushes its result. It does not touch the stack. */
  overload: Declare<State, V>;
  /** Pushes nothing. It does not touch the stack. */
  consume: Declare<State, void>;
  /** May read, change or replace `state.stack`. */
  onStack: Declare<State, void>;
  /** Pushes the operands that `order` lists; the deepest is 0. */
  rearrange(operands: StackType[], wording: Wording, example: Example, order: number[]): StackOverload;
  /** Runs blocks. A loop gives `turns`, an estimate by which it is compiled with its blocks inlined. */
  control<const Types extends readonly StackType[]>(
    operands: Types,
    wording: Wording,
    example: Example,
    emit: EmitControl,
    turns?: (...operands: [...OperandValues<Types>]) => number,
  ): StackOverload;
}

export function overloadForms<V, State>(): OverloadForms<V, State> {
  const declare =
    <Result>(form: "compute" | "consume" | "stack"): Declare<State, Result> =>
    (operands, wording, example, action, hints) => ({
      operands,
      ...described(wording),
      example,
      implementation: {
        form,
        action: action as Action,
        returns: hints?.returns,
        likely: hints?.likely,
        shortcut: hints?.shortcut,
        onSlots: hints?.onSlots,
        floatShortcut: hints?.floatShortcut,
        isFoldable: hints?.isFoldable,
        makesFloats: hints?.makesFloats,
      },
    });
  return {
    overload: declare("compute"),
    consume: declare("consume"),
    onStack: declare("stack"),
    rearrange: (operands, wording, example, order) => ({
      operands,
      ...described(wording),
      example,
      implementation: { form: "rearrange", order },
    }),
    control: (operands, wording, example, emit, turns) => ({
      operands,
      ...described(wording),
      example,
      implementation: { form: "control", emit, turns: turns as Control["turns"] },
    }),
  };
}
