import {
  type Command,
  type CommandDoc,
  described,
  type Example,
  type OverloadDoc,
  usage,
  type Wording,
} from "../../../core/commands.js";
import type { TokenKind } from "../../../core/language.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Shortcut } from "../compile/shortcuts.js";
import { toDouble } from "../values/arithmetic.js";
import type { TaggedValue, Value } from "../values/value.js";

// A phrase of an operator is what an explanation says before the operand to its right.

const integer = { name: "integer" };
const number = { name: "number" };
export const value = { name: "value" };

/** A higher level binds tighter. Custom operators, calls and brackets bind tighter than all of these. */
export const PRECEDENCE = { return: 0, or: 1, and: 2, sum: 3, product: 4, negation: 5, power: 6 } as const;

interface Traits extends Pick<CommandDoc, "insertion" | "spellInteger"> {
  /** The lexemes that write it; none if its symbol only stands for a form, as `x` does for any variable. */
  readonly spellings: readonly string[];
  readonly highlight: TokenKind;
}

export interface OperatorTraits {
  readonly precedence: number;
}

interface InfixTraits extends OperatorTraits {
  readonly associativity: "left" | "right";
}

interface ArithmeticTraits extends InfixTraits {
  /** Without one, compiled code always calls the overloads. */
  readonly shortcut?: Shortcut;
  /** The result on two integers modulo a third, where that is quick. It counts no work and never fails. */
  readonly reduced?: (a: Integer, b: Integer, modulus: Integer) => Integer | undefined;
  /** Gives a stand-in for the result on two integers, where working it out later is quicker. */
  readonly defer?: (a: Value, b: Value) => Value | undefined;
}

interface ConditionalTraits extends InfixTraits {
  /** When the left side is the result, and the right side is skipped. */
  readonly skipsWhen: "zero" | "not zero";
}

interface IntegerOverload extends OverloadDoc {
  /** Whether it can make a double of two integers. It then tags that result with its kind. */
  readonly mayGiveDouble: boolean;
  readonly implementation: (a: Integer, b: Integer) => Integer | TaggedValue;
}

interface DoubleOverload extends OverloadDoc {
  readonly implementation: (a: Integer, b: Integer) => number;
}

interface PrefixTraits extends OperatorTraits {
  /** The integer that stands in for the missing left operand: `-x` is `0 - x`. */
  readonly left: number;
}

export interface PrefixOverload extends OverloadDoc, PrefixTraits {}

/** The first two are indexed by the kind of the operands: a double on either side makes the result one. */
type ArithmeticOverloads =
  readonly [IntegerOverload, DoubleOverload] | readonly [IntegerOverload, DoubleOverload, PrefixOverload];

export interface Arithmetic extends Command<OverloadDoc>, Traits, ArithmeticTraits {
  readonly form: "arithmetic";
  readonly overloads: ArithmeticOverloads;
  readonly prefix: PrefixOverload | undefined;
}

/** An operator that short-circuits. */
export interface Conditional extends Command<OverloadDoc>, Traits, ConditionalTraits {
  readonly form: "conditional";
}

/** A prefix operator that leaves the body. */
export interface Return extends Command<OverloadDoc>, Traits, OperatorTraits {
  readonly form: "return";
}

/** A part of the grammar, with a rule of its own in the parser. */
export interface Syntax extends Command<OverloadDoc>, Traits {
  readonly form: "syntax";
}

export type Infix = Arithmetic | Conditional;
export type AlgebraicCommand = Infix | Return | Syntax;

export function arithmetic(
  symbol: string,
  name: string,
  keywords: string,
  traits: ArithmeticTraits & Partial<Traits>,
  overloads: ArithmeticOverloads,
): Arithmetic {
  const [, , prefix] = overloads;
  return {
    form: "arithmetic",
    symbol,
    name,
    keywords,
    overloads,
    prefix,
    spellings: [symbol],
    highlight: "command",
    ...traits,
  };
}

export function conditional(
  symbol: string,
  name: string,
  keywords: string,
  traits: ConditionalTraits,
  wording: Wording,
  example: Example,
): Conditional {
  const overloads = [usage([value, value], wording, example)];
  return {
    form: "conditional",
    symbol,
    name,
    keywords,
    overloads,
    spellings: [symbol],
    highlight: "control",
    ...traits,
  };
}

export function returning(
  symbol: string,
  name: string,
  keywords: string,
  traits: OperatorTraits,
  wording: Wording,
  example: Example,
): Return {
  const overloads = [usage([value], wording, example)];
  return {
    form: "return",
    symbol,
    name,
    keywords,
    overloads,
    spellings: [symbol],
    highlight: "control",
    ...traits,
  };
}

export function syntax(
  symbol: string,
  name: string,
  keywords: string,
  traits: Traits,
  overloads: OverloadDoc[],
): Syntax {
  return { form: "syntax", symbol, name, keywords, overloads, ...traits };
}

export function onIntegers(
  wording: Wording,
  example: Example,
  implementation: (a: Integer, b: Integer) => Integer,
): IntegerOverload {
  return {
    operands: [integer, integer],
    ...described(wording),
    example,
    implementation,
    mayGiveDouble: false,
  };
}

/** For an implementation whose result is not always whole; it gives the others through `inexact`. */
export function onIntegersMaybeInexact(
  wording: Wording,
  example: Example,
  implementation: IntegerOverload["implementation"],
): IntegerOverload {
  return {
    operands: [integer, integer],
    ...described(wording),
    example,
    implementation,
    mayGiveDouble: true,
  };
}

export function onDoubles(
  wording: Wording,
  example: Example,
  implementation: (a: number, b: number) => number,
): DoubleOverload {
  return onNumbers(wording, example, (a, b) => implementation(toDouble(a), toDouble(b)));
}

/** For an implementation that converts its operands itself. */
export function onNumbers(
  wording: Wording,
  example: Example,
  implementation: DoubleOverload["implementation"],
): DoubleOverload {
  return { operands: [number, number], ...described(wording), example, implementation };
}

export function asPrefix(wording: Wording, example: Example, traits: PrefixTraits): PrefixOverload {
  return { operands: [number], ...described(wording), example, ...traits };
}
