import {
  type CommandDoc,
  type Example,
  type OperandValues,
  usage,
  type Wording,
} from "../../../core/commands.js";
import { isNumeric, type Numeric } from "../../../numbers/complex.js";
import type { Integer } from "../../../numbers/integer.js";
import { isInteger, isReal, type Real } from "../../../numbers/real.js";
import {
  anyType,
  type Control,
  type EmitControl,
  type Kinds,
  overloadForms,
  type StackCommand,
  type StackOverload,
  type StackType,
} from "../../../stack/commands/define.js";
import { stringGuard } from "../compile/shortcuts.js";
import type { State } from "../run/state.js";
import { List } from "../values/list.js";
import * as values from "../values/value.js";
import { CodeBlock, kindOf, type Value } from "../values/value.js";

export type Assignable = "variable" | "function";

/** What the parser, the engine and the tools must know of an entry, besides its overloads. */
export interface Traits extends Pick<CommandDoc, "insertion" | "spellInteger"> {
  /** It is one of a pair that encloses code. */
  readonly bracket: "opensBlock" | "closesBlock" | "opensArray" | "closesArray" | undefined;
  /** It takes this many lexemes after it, whatever they are: as a block, unless it `assigns`. */
  readonly reach: number;
  /** It pops a value into the lexeme after it. */
  readonly assigns: Assignable | undefined;
  /** It is a variable that starts as this string. */
  readonly preset: string | undefined;
  /** It is a meta: its last operand is the lexeme or block after it, which gets this many values a turn. */
  readonly feeds: 0 | 1 | 2;
  /** After a meta it does not run, and the meta pops its block. */
  readonly passesBlock: boolean;
  /** The kinds that it leaves on top, for an outline, where its overloads cannot say. */
  readonly leaves: Kinds | undefined;
  /** A block among this many values on top is run or refused, and never left as a value. 0 is always safe. */
  readonly usesUpBlocks: 0 | 1 | 2;
  /** What a fold of numbers with this command alone starts from. */
  readonly foldSeed: number | undefined;
  /** That whole fold in one call, or undefined for a list that the block must fold. Operand order must not matter. */
  readonly bulkFold: ((list: List) => Value | undefined) | undefined;
  /** Runs in its place on too short a stack. Without it, nil stands in for the missing operands. */
  readonly onShortStack: ((stack: Value[]) => void) | undefined;
  /** Those nils go under the values that there are, one at a time until an overload fits. */
  readonly padsBelow: boolean;
  /** Its name fits a type error: "cannot add a string and nil". */
  readonly isVerb: boolean;
}

/**
 * Gives all entries one hidden class, as long as it is not spread first in their literals. With a class each,
 * new one-liners run about 10% slower.
 */
const NO_TRAITS: Traits = {
  bracket: undefined,
  reach: 0,
  assigns: undefined,
  preset: undefined,
  feeds: 0,
  passesBlock: false,
  leaves: undefined,
  usesUpBlocks: 0,
  foldSeed: undefined,
  bulkFold: undefined,
  onShortStack: undefined,
  padsBelow: false,
  isVerb: false,
  insertion: undefined,
  spellInteger: undefined,
};

export interface FynylCommand extends StackCommand, Traits {
  readonly isSyntax: false;
}

/** An entry that has no implementation: the scanner, the parser or the state carries out its traits. */
export interface SyntaxForm extends CommandDoc, Traits {
  readonly isSyntax: true;
}

export type Entry = FynylCommand | SyntaxForm;

export function command(
  symbol: string,
  name: string,
  keywords: string,
  overloads: StackOverload[],
  traits?: Partial<Traits>,
): FynylCommand {
  return { symbol, name, keywords, overloads, isSyntax: false, ...NO_TRAITS, ...traits };
}

export function syntaxForm(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  traits?: Partial<Traits>,
): SyntaxForm {
  const overloads = [usage(traits?.assigns ? [any] : [], wording, example)];
  return { symbol, name, keywords, overloads, isSyntax: true, ...NO_TRAITS, ...traits };
}

/** A meta's overload, whose block comes after these operands. */
export function withBlock<const Types extends readonly StackType[]>(
  operands: Types,
  wording: Wording,
  example: Example,
  emit: EmitControl,
  turns?: (...operands: [...OperandValues<Types>]) => number,
): StackOverload {
  return control([...operands, code], wording, example, emit, turns as Control["turns"]);
}

export function meta(
  symbol: string,
  name: string,
  keywords: string,
  overloads: StackOverload[],
  traits: Partial<Traits> & { readonly feeds: 1 | 2 },
): FynylCommand {
  return command(symbol, name, keywords, overloads, traits);
}

export const { overload, consume, onStack, rearrange, control } = overloadForms<Value, State>();

function ofKinds<T>(name: string, kinds: Kinds): StackType<T> {
  return {
    name,
    kinds,
    test: (value): value is T => value !== undefined && (kindOf(value as Value) & kinds) !== 0,
  };
}

export const any = anyType<Value>("value");
export const number: StackType<Numeric> = { name: "number", kinds: values.NUMBER, test: isNumeric };
export const real: StackType<Real> = { name: "real number", kinds: values.REAL, test: isReal };
export const integer: StackType<Integer> = { name: "integer", kinds: values.INTEGER, test: isInteger };

export const string: StackType<string> = { ...ofKinds<string>("string", values.STRING), guard: stringGuard };

export const array: StackType<List> = {
  name: "array",
  kinds: values.ARRAY,
  test: (value) => value instanceof List,
};

export const block: StackType<CodeBlock> = {
  name: "block",
  kinds: values.BLOCK,
  test: (value) => value instanceof CodeBlock,
};

/** A string is accepted for a block wherever it could mean nothing else. */
export const code = ofKinds<CodeBlock | string>("block", values.BLOCK | values.STRING);
export const boolean = ofKinds<boolean>("boolean", values.BOOLEAN);
export const nil = ofKinds<null>("nil value", values.NIL);
export const scalar = ofKinds<Numeric | null>("number", values.NUMBER | values.NIL);
export const nonNumber = ofKinds<Exclude<Value, Numeric>>("non-number", any.kinds & ~values.NUMBER);

export const givesNumber = { returns: values.NUMBER };
export const givesFloat = { returns: values.FLOAT, makesFloats: true };
export const givesInteger = { returns: values.INTEGER };
export const givesBoolean = { returns: values.BOOLEAN };
export const givesString = { returns: values.STRING };
export const givesArray = { returns: values.ARRAY };
export const givesIntegers = { ...givesArray, likely: { kinds: values.ARRAY, items: values.INTEGER } };
export const givesStrings = { ...givesArray, likely: { kinds: values.ARRAY, items: values.STRING } };
