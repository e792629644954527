import {
  type Command,
  type CommandDoc,
  described,
  type Example,
  type OperandType,
  type OperandValues,
  type Overload,
  type Wording,
} from "../../../core/commands.js";
import type { Machine } from "../../../core/machine.js";
import { spendStep } from "../../../core/work.js";
import type { Shortcut } from "../compile/shortcuts.js";
import type { List } from "../values/list.js";
import { isScalar, type Scalar } from "../values/scalar.js";
import { isList, Kind, type Value } from "../values/value.js";

interface AtOperandType<T = unknown> extends OperandType<T> {
  /** The kinds of value that pass the test. */
  readonly kinds: number;
}

export const num: AtOperandType<Scalar> = { name: "number", test: isScalar, kinds: Kind.scalar };
export const vector: AtOperandType<List> = { name: "vector", test: isList, kinds: Kind.list };
export const string: AtOperandType<List> = { name: "string", test: isList, kinds: Kind.list };
export const nothing: AtOperandType<null> = {
  name: "NULL",
  test: (value) => value === null,
  kinds: Kind.null,
};
export const anything: AtOperandType<Value> = {
  name: "value",
  test: (_value): _value is Value => true,
  kinds: Kind.any,
};

/** Takes the evaluated operands, then the machine. */
type Implementation = (...operands: (Value | Machine)[]) => Value;

export interface AtOverload extends Overload<Implementation> {
  /** The kinds that it takes as its first and second operand; any, for one that it does not have. */
  readonly firstKinds: number;
  readonly secondKinds: number;
}

interface Traits extends Pick<CommandDoc, "insertion" | "spellInteger"> {
  /** The type of the result; without it, that is a list if an operand is one, and else a number. */
  readonly gives?: "number" | "list";
  /** What `#` gives for a list with items, faster than item by item; undefined declines. */
  readonly bulk?: (list: List, machine: Machine) => Value | undefined;
  /** What compiled code does in line for small integers. */
  readonly shortcut?: Shortcut;
  /** How much of the input it takes. */
  readonly reads?: "character" | "line" | "number" | "rest";
  /** Marks the command that stands for an operand missing at the end of the code, and names it in an outline. */
  readonly impliedAs?: string;
}

/** Is told of each use of the command that a meta applies. */
export type ItemObserver = (result: Value, x: Value, y: Value) => void;

interface MetaUse {
  /** In place of the overload's. */
  readonly phrase: string;
  /** If not, it gives what the applied command does. */
  readonly givesList: boolean;
  run(applied: AtCommand, list: List, machine: Machine, observe?: ItemObserver): Value;
}

interface MetaTraits {
  /** Completes "# needs …". */
  readonly needs: string;
  /** By the arity of the applied command. */
  readonly uses: Readonly<Partial<Record<number, MetaUse>>>;
}

/** How a command is read, and how its operands are evaluated. Each form has a builder below. */
type Form =
  | { readonly form: "strict" | "sequence" | "eval" }
  | { readonly form: "constant"; readonly value: Value }
  | { readonly form: "numeral"; readonly lastCodePoint: number }
  | { readonly form: "quote"; readonly closer: string }
  | { readonly form: "prelude"; readonly before: (machine: Machine) => void }
  | { readonly form: "branch"; readonly test: (value: Value) => boolean }
  | { readonly form: "loop"; readonly endsAt: (value: Value) => boolean }
  | ({ readonly form: "meta" } & MetaTraits);

export type AtCommand = Command<AtOverload> & Traits & Form & { readonly arity: number };

export type MetaCommand = AtCommand & { readonly form: "meta" };

/** Dispatch passes at most two operands. */
type OperandTypes = readonly [] | readonly [AtOperandType] | readonly [AtOperandType, AtOperandType];

export function overload<const Types extends OperandTypes>(
  operands: Types,
  wording: Wording,
  example: Example,
  implementation: (...operands: [...OperandValues<Types>, Machine]) => Value,
): AtOverload {
  return withKinds(operands, wording, example, implementation as unknown as Implementation);
}

function withKinds(
  operands: readonly AtOperandType[],
  wording: Wording,
  example: Example,
  implementation: Implementation,
): AtOverload {
  const firstKinds = operands[0]?.kinds ?? Kind.any;
  const secondKinds = operands[1]?.kinds ?? Kind.any;
  return { operands, ...described(wording), example, implementation, firstKinds, secondKinds };
}

/** The overload of a form that the engine carries out itself, and that no meta can apply to a number. */
function unimplemented(operands: readonly AtOperandType[], wording: Wording, example: Example): AtOverload {
  const implementation = (): never => {
    throw new Error(`"${described(wording).summary}" was dispatched, but only the engine can carry it out`);
  };
  return withKinds(operands, wording, example, implementation);
}

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;

/** Gives all entries one hidden class in V8; without that, the interpreter takes about 15% longer. */
const NO_TRAITS: Record<KeysOfAny<Form & Traits>, undefined> = {
  form: undefined,
  gives: undefined,
  bulk: undefined,
  shortcut: undefined,
  reads: undefined,
  impliedAs: undefined,
  insertion: undefined,
  spellInteger: undefined,
  value: undefined,
  lastCodePoint: undefined,
  closer: undefined,
  before: undefined,
  test: undefined,
  endsAt: undefined,
  needs: undefined,
  uses: undefined,
};

function entry(
  symbol: string,
  name: string,
  keywords: string,
  overloads: AtOverload[],
  traits: Form & Traits,
): AtCommand {
  return { symbol, name, keywords, overloads, arity: overloads[0].operands.length, ...NO_TRAITS, ...traits };
}

/** A strict command: its operands are evaluated once, from the left, and their types pick the overload. */
export function command(
  symbol: string,
  name: string,
  keywords: string,
  overloads: AtOverload[],
  traits?: Traits,
): AtCommand {
  return entry(symbol, name, keywords, overloads, { form: "strict", ...traits });
}

export function constant(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  value: Value,
): AtCommand {
  return entry(symbol, name, keywords, [unimplemented([], wording, example)], { form: "constant", value });
}

/** The characters from the symbol to `lastCodePoint` count up from 0, but for those that are commands themselves. */
export function numeral(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  lastCodePoint: number,
  traits: Traits,
): AtCommand {
  return entry(symbol, name, keywords, [unimplemented([], wording, example)], {
    form: "numeral",
    lastCodePoint,
    ...traits,
  });
}

/** A string, from the symbol to the matching `closer`. */
export function quote(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  closer: string,
): AtCommand {
  return entry(symbol, name, keywords, [unimplemented([], wording, example)], {
    form: "quote",
    closer,
    insertion: [symbol, closer],
  });
}

/** Evaluates two operands and gives the second. */
export function sequence(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  traits?: Traits,
): AtCommand {
  const second = overload([anything, anything], wording, example, (_, value) => value);
  return entry(symbol, name, keywords, [second], { form: "sequence", ...traits });
}

/** Calls `before`, then evaluates its operand and gives that. */
export function prelude(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  before: (machine: Machine) => void,
  traits?: Traits,
): AtCommand {
  const onItem = overload([anything], wording, example, (item, machine) => {
    before(machine);
    return item;
  });
  return entry(symbol, name, keywords, [onItem], { form: "prelude", before, ...traits });
}

/** Evaluates its second operand if the first passes the test, and else its third. */
export function branch(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  test: (value: Value) => boolean,
): AtCommand {
  const operands = [anything, anything, anything];
  return entry(symbol, name, keywords, [unimplemented(operands, wording, example)], { form: "branch", test });
}

/** Evaluates its operand until it ends at a value, and gives that. */
export function loop(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  endsAt: (value: Value) => boolean,
): AtCommand {
  // A meta hands over an evaluated item, which is the same at every turn.
  const onItem = overload([anything], wording, example, (item) => {
    while (!endsAt(item)) spendStep();
    return item;
  });
  return entry(symbol, name, keywords, [onItem], { form: "loop", endsAt });
}

/** Takes the command that follows it, and applies that to the items of its operand. */
export function meta(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  traits: MetaTraits,
): AtCommand {
  return entry(symbol, name, keywords, [unimplemented([vector], wording, example)], {
    form: "meta",
    ...traits,
  });
}

/** Runs its operand as code. */
export function evaluation(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
): AtCommand {
  return entry(symbol, name, keywords, [unimplemented([string], wording, example)], { form: "eval" });
}
