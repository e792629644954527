import type { Example, OverloadDoc } from "../../../core/commands.js";
import type { Machine } from "../../../core/machine.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Selector, Tree } from "../syntax/tree.js";
import type { Definer } from "../values/definer.js";
import {
  CURRIED,
  EXPRESSION,
  KINDS,
  type Kind,
  METHOD,
  NIL,
  NUMBER,
  SUBSTITUTION,
  SUBSTRING,
} from "../values/method-table.js";
import type { Argument, Curried, Draft, Held, Instance, Value } from "../values/value.js";

/** What built-in methods can reach in a run. */
export interface World {
  readonly machine: Machine;
  readonly definer: Definer;
}

/** How a built-in method takes its argument, and the implementation that goes with that. */
interface Implementations<Self> {
  /** Never evaluates it. */
  quoted: (self: Self, argument: Tree, world: World) => Value;
  /** As `quoted`, but reads or writes. */
  effect: (self: Self, argument: Tree, world: World) => Value;
  /** Keeps it for later. */
  lazy: (self: Self, argument: Argument) => Value;
  strict: (self: Self, argument: Value) => Value;
  /** As `strict`, after evaluating the argument that the receiver holds. */
  second: (self: Self, argument: Value) => Value;
  arithmetic: (left: Integer, right: Integer) => Integer;
  /** Gives nil for a zero divisor, which the implementation never sees. */
  division: (left: Integer, right: Integer) => Integer;
  /** Gives 0 for true and nil for false. */
  comparison: (left: Integer, right: Integer) => boolean;
  /** The argument is the result: a tail call. */
  result: undefined;
  /** Adds it to a curried call, and makes the call if it is the last. */
  curry: undefined;
}

type Form = keyof Implementations<Value>;
type NumericForm = "arithmetic" | "division" | "comparison";

/**
 * JavaScript for two operands that are numbers. The compiler trusts a result that fits 32 bits and calls
 * the implementation for any other.  That spares cold code a call for each operation.
 */
export type Inline = (left: string, right: string) => string;

interface BuiltinOf<F extends Form> extends OverloadDoc {
  readonly kinds: readonly Kind[];
  readonly form: F;
  readonly implementation: Implementations<Value>[F];
  readonly inline: F extends NumericForm ? Inline : undefined;
}

export type Builtin = { [F in Form]: BuiltinOf<F> }[Form];
export type NumericBuiltin = Extract<Builtin, { form: NumericForm }>;

/** The built-in methods of one name, indexed by the receiver's kind. */
export type BuiltinsByKind = readonly (Builtin | undefined)[];

interface Receiver<Self> {
  readonly name: string;
  readonly kinds: readonly Kind[];
  /** Never set: it only types the implementation. */
  readonly self?: Self;
}

export const anyObject: Receiver<Value> = { name: "object", kinds: KINDS };
export const nil: Receiver<Value> = { name: "nil", kinds: [NIL] };
export const notNil: Receiver<Value> = {
  name: "non-nil object",
  kinds: KINDS.filter((kind) => kind !== NIL),
};
export const number: Receiver<Value> = { name: "number", kinds: [NUMBER] };
export const method: Receiver<Instance<Draft>> = { name: "method object", kinds: [METHOD] };
export const expression: Receiver<Instance> = { name: "expression", kinds: [EXPRESSION] };
export const curried: Receiver<Instance<Curried>> = { name: "argument object", kinds: [CURRIED] };
export const afterS: Receiver<Instance<Held<string>>> = { name: "result of s", kinds: [SUBSTITUTION] };
export const afterSs: Receiver<Instance<Held<Argument>>> = { name: "result of ss", kinds: [SUBSTRING] };

export function overload<Self, F extends Form>(
  [receiver, argument]: readonly [Receiver<Self>, argument: string],
  summary: string,
  example: Example,
  form: F,
  implementation: Implementations<Self>[F],
  inline?: Inline,
): Builtin {
  const operands = [receiver, { name: argument }];
  // Method lookup goes by kind, so the implementation only ever gets the receivers that it is typed for.
  return { operands, summary, example, kinds: receiver.kinds, form, implementation, inline } as Builtin;
}

/** Documents what needs no implementation of its own: syntax, and `m`, which is an ordinary method. */
export function described(operands: readonly string[], summary: string, example: Example): OverloadDoc {
  return { operands: operands.map((name) => ({ name })), summary, example };
}

export function isNumeric(method: object | undefined): method is NumericBuiltin {
  const form = (method as Builtin | undefined)?.form;
  return form === "arithmetic" || form === "division" || form === "comparison";
}

/** Arithmetic, comparison and logic: the built-in methods that plain numbers and nil are closed under. */
export function isOperator({ name, builtins }: Selector): boolean {
  return name === "&" || name === "|" || name === "~" || isNumeric(builtins[NUMBER]);
}

export function calculate(builtin: NumericBuiltin, left: Integer, right: Integer): Integer | null {
  if (builtin.form === "comparison") return builtin.implementation(left, right) ? 0 : null;
  return builtin.form === "division" && right === 0 ? null : builtin.implementation(left, right);
}

/** For examples: code for the expression object of `tree`. */
export function quote(tree: string): string {
  return `0.d(q).a(x).e(${tree}).t(q)`;
}

/** For examples: a program that prints the text of an expression object. */
export function show(code: string): string {
  return `${quote("0.p(x)")}.s(x).a(${code}).m(0)`;
}

/** For examples: a program that prints a number. */
export function showNumber(code: string): string {
  return show(`${code}.2t(0)`);
}
