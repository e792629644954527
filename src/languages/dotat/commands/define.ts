import {
  type Command,
  described,
  type Example,
  type OverloadDoc,
  type Wording,
} from "../../../core/commands.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Shortcut } from "../compile/shortcuts.js";
import type { State } from "../run/state.js";
import { type Node, textOf } from "../syntax/tree.js";
import { type Argument, known } from "../values/environment.js";
import {
  bareTables,
  CURRIED,
  EXPRESSION,
  type Kind,
  METHOD,
  NIL,
  NUMBER,
  newKind,
} from "../values/method-table.js";
import {
  type Curried,
  type Draft,
  type Held,
  heldArgument,
  type Instance,
  newInstance,
  type Value,
} from "../values/value.js";

/** What becomes of an argument's code. A name and a text are both spelled out; a text is printed. */
export type Use = "value" | "unused" | "name" | "text" | "body";

export interface ArgumentType<U extends Use = Use> {
  readonly name: string;
  readonly use: U;
}

export interface ReceiverType<Self = unknown> extends ArgumentType<"value"> {
  readonly accepts: (kind: Kind) => boolean;
  /** Never set: it only types the implementation. */
  readonly self?: Self;
}

function ofKind<Self>(name: string, own: Kind): ReceiverType<Self> {
  return { name, use: "value", accepts: (kind) => kind === own };
}

export const anyObject: ReceiverType<Value> = { name: "object", use: "value", accepts: () => true };
const notNil: ReceiverType<Value> = { name: "non-nil object", use: "value", accepts: (kind) => kind !== NIL };
const nil = ofKind<Value>("nil", NIL);
export const number = ofKind<Value>("number", NUMBER);
export const method = ofKind<Instance<Draft>>("method object", METHOD);
export const expression = ofKind<Instance>("expression", EXPRESSION);
export const curried = ofKind<Instance<Curried>>("argument object", CURRIED);

export const unused: ArgumentType<"unused"> = { name: "unused argument", use: "unused" };
export const aName: ArgumentType<"name"> = { name: "name", use: "name" };
export const aText: ArgumentType<"text"> = { name: "text", use: "text" };
export const aBody: ArgumentType<"body"> = { name: "body", use: "body" };

/** What a call does to an object's methods, which the tools follow to tell what a name means. */
export type MethodAction = "begin" | "addParameter" | "end" | "remove" | "take";

export interface Traits {
  readonly methodAction?: MethodAction;
  /** Highlighted as control flow. */
  readonly isControl?: boolean;
  /** A two-step command that puts an expression in place of a variable, which the compiler may do for it. */
  readonly substitutes?: boolean;
}

export interface MethodOverloadDoc extends OverloadDoc {
  readonly operands: readonly [ReceiverType, ArgumentType];
  /** Where it differs from its command's. */
  readonly methodAction?: MethodAction;
}

/** The part of a built-in method's entry that the tools read. */
export interface MethodDoc<O extends MethodOverloadDoc = MethodOverloadDoc> extends Command<O>, Traits {
  /** Of a two-step command: the kind of object that it gives, and that object's `a`. */
  readonly secondStep?: {
    readonly kind: Kind;
    readonly overload: O;
    /** Takes the receiver and both arguments at once. */
    readonly bothSteps: (...operands: never[]) => Value;
  };
}

export type DotatCommand = MethodDoc<DotatOverload>;

/** The forms of overload: how each takes its argument, and the implementation that goes with that. */
interface Implementations<Self> {
  /** Never evaluates it. */
  quoted: (self: Self, argument: Node, state: State) => Value;
  /** As `quoted`, but reads or writes. */
  effect: (self: Self, argument: Node, state: State) => Value;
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

/** What a command of logic gives. */
export type Outcome = "argument" | "receiver" | "zero" | "nil";

/** The truth table of a command such as `&`, which is all that the compiler knows of it. */
export interface Logic {
  readonly ifTrue: Outcome;
  readonly ifNil: Outcome;
}

interface OverloadTraits {
  readonly methodAction?: MethodAction;
  /** For a numeric form. Without one, compiled code calls the implementation. */
  readonly shortcut?: Shortcut;
  readonly outcome?: Outcome;
  /**
   * Whether the call takes little work, so that it can be made before its result is known to be needed. An overload
   * that has this takes its argument as a value, or not at all.
   */
  readonly isCheap?: (self: Value, argument: Value) => boolean;
}

/** For `isCheap`. */
export function always(): boolean {
  return true;
}

interface OverloadOf<F extends Form> extends MethodOverloadDoc, OverloadTraits {
  readonly form: F;
  readonly implementation: Implementations<Value>[F];
}

export type DotatOverload = { [F in Form]: OverloadOf<F> }[Form];
export type NumericOverload = Extract<DotatOverload, { form: NumericForm }>;

export function command<O extends MethodOverloadDoc>(
  symbol: string,
  name: string,
  keywords: string,
  overloads: readonly O[],
  traits?: Traits,
): MethodDoc<O> {
  return { symbol, name, keywords, overloads, insertion: [`.${symbol}(`, ")"], ...traits };
}

export function overload<Self, F extends Form>(
  operands: readonly [ReceiverType<Self>, ArgumentType],
  wording: Wording,
  example: Example,
  form: F,
  implementation: Implementations<Self>[F],
  { methodAction, shortcut, outcome, isCheap }: OverloadTraits = {},
): DotatOverload {
  // Method lookup goes by kind, so the implementation only ever gets the receivers that it is typed for.
  return {
    operands,
    ...described(wording),
    example,
    form,
    implementation,
    methodAction,
    shortcut,
    outcome,
    isCheap,
  } as DotatOverload;
}

function logical(
  receiver: ReceiverType<Value>,
  outcome: Outcome,
  wording: Wording,
  example: Example,
): DotatOverload {
  if (outcome === "argument")
    return overload([receiver, anyObject], wording, example, "result", undefined, { outcome });
  const implementation = { receiver: (self: Value) => self, zero: () => 0, nil: () => null }[outcome];
  return overload([receiver, unused], wording, example, "quoted", implementation, { outcome });
}

export function whenTrue(outcome: Outcome, wording: Wording, example: Example): DotatOverload {
  return logical(notNil, outcome, wording, example);
}

export function whenNil(
  outcome: Exclude<Outcome, "receiver">,
  wording: Wording,
  example: Example,
): DotatOverload {
  return logical(nil, outcome, wording, example);
}

/** Undefined unless the two overloads make a branch: code that is shared by both sides would be emitted twice. */
export function logicOf(
  onTrue: DotatOverload | undefined,
  onNil: DotatOverload | undefined,
): Logic | undefined {
  const ifTrue = onTrue?.outcome;
  const ifNil = onNil?.outcome;
  return ifTrue && ifNil && ifTrue !== ifNil ? { ifTrue, ifNil } : undefined;
}

interface Step {
  readonly wording: Wording;
  readonly example: Example;
}

interface TwoStepTraits extends Pick<Traits, "substitutes"> {
  /** As for an overload, of both steps together. */
  readonly isCheap?: (self: Value) => boolean;
}

function holdsValue(waiting: Value): boolean {
  return known(heldArgument(waiting)) !== undefined;
}

/** A command with two arguments, called as `r.symbol(first).a(second)`. A first that is a name comes as its text. */
export function twoStepCommand<Self, U extends "name" | "value">(
  symbol: string,
  name: string,
  keywords: string,
  first: Step & { readonly operands: readonly [ReceiverType<Self>, ArgumentType<U>] },
  second: Step & { readonly argument: ArgumentType<"value"> },
  implementation: (self: Self, first: U extends "name" ? string : Value, second: Value) => Value,
  { substitutes, isCheap }: TwoStepTraits = {},
): DotatCommand {
  const kind = newKind();
  const isName = first.operands[1].use === "name";
  const hold = (receiver: Self, held: Held["first"]): Instance<Held> =>
    newInstance(bareTables[kind], 0, { symbol, receiver: receiver as Value, first: held });
  const complete = (waiting: Instance<Held>, last: Value): Value => {
    const held = isName ? waiting.payload.first : known(heldArgument(waiting));
    return implementation(
      waiting.payload.receiver as Self,
      held as Parameters<typeof implementation>[1],
      last,
    );
  };
  const { operands, wording, example } = first;
  const firstOverload = isName
    ? overload(operands, wording, example, "quoted", (self, node) => hold(self, textOf(node).read()))
    : overload(operands, wording, example, "lazy", hold, { isCheap });
  const secondOverload = overload(
    [ofKind<Instance<Held>>(`result of ${symbol}`, kind), second.argument],
    second.wording,
    second.example,
    isName ? "strict" : "second",
    complete,
    {
      isCheap: isCheap && ((self) => holdsValue(self) && isCheap((self as Instance<Held>).payload.receiver)),
    },
  );
  return {
    ...command(symbol, name, keywords, [firstOverload], { substitutes }),
    secondStep: { kind, overload: secondOverload, bothSteps: implementation },
  };
}

export function isNumeric(method: object | undefined): method is NumericOverload {
  const form = (method as DotatOverload | undefined)?.form;
  return form === "arithmetic" || form === "division" || form === "comparison";
}

export function calculate(overload: NumericOverload, left: Integer, right: Integer): Integer | null {
  if (overload.form === "comparison") return overload.implementation(left, right) ? 0 : null;
  return overload.form === "division" && right === 0 ? null : overload.implementation(left, right);
}
