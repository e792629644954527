import type { Node } from "../syntax/tree.js";
import type { Curried, Definition, Value } from "./value.js";

export type Argument = Value | Thunk;

// What is known of an argument, or of all those of a call. Each mode includes those before it.
/** Evaluating it has no effect, and gives a plain number. */
export const INTEGERS = 0;
/** The same, but it may give plain nil. */
export const PLAIN = 1;
export const ANYTHING = 2;
export type Mode = typeof INTEGERS | typeof PLAIN | typeof ANYTHING;

/** One call: all that its body can see. */
export interface Environment {
  readonly definition: Definition;
  readonly self: Value;
  readonly args: Argument[];
}

export function newEnvironment(definition: Definition, self: Value, args: Argument[]): Environment {
  return { definition, self, args };
}

/** Compiled code gives undefined when it has left a continuation for the interpreter to finish. */
export type Code = (
  environment: Environment,
  room: number,
  depth: number,
  tailDepth: number,
) => Value | undefined;

/** Compiled code that takes a call's arguments as they were collected, and so needs no environment. */
export type Entry = (
  self: Value,
  earlier: Curried | undefined,
  last: Argument,
  room: number,
  depth: number,
) => Value | undefined;

/** A method of one table, as compiled code calls it on any receiver. */
export interface Callee {
  readonly definition: Definition;
  readonly arity: number;
  /** Undefined until such calls are hot. */
  readonly entry: Entry | undefined;
}

/** An argument that is evaluated when it is first needed. */
export interface Thunk {
  /** What tells it from an object. */
  readonly table?: undefined;
  value: Value | undefined;
  readonly tree: Node;
  /** Dropped once the value is known. */
  environment: Environment | undefined;
  readonly code: Code | undefined;
  /** A thunk that ended with a tail call of this one, and so gets the same value. */
  heir: Thunk | undefined;
  /** Filled when the compiler asks. */
  mode: Mode | undefined;
}

export function newThunk(tree: Node, environment: Environment, code: Code | undefined): Thunk {
  return { value: undefined, tree, environment, code, heir: undefined, mode: undefined };
}

export function isThunk(argument: Argument): argument is Thunk {
  return typeof argument === "object" && argument !== null && argument.table === undefined;
}

export function settle(thunk: Thunk, value: Value): void {
  thunk.value = value;
  thunk.environment = undefined;
  thunk.heir = undefined;
}

/** The argument's value if it has one already. */
export function known(argument: Argument): Value | undefined {
  if (typeof argument !== "object" || argument === null || argument.table !== undefined) return argument;
  const inherited = argument.heir?.value;
  if (inherited !== undefined) settle(argument, inherited);
  return argument.value;
}
