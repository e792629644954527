import type { Node } from "../syntax/tree.js";
import type { Definition, Value } from "./value.js";

export type Argument = Value | Thunk;

// What is known of an argument, or of all those of a call. Each mode includes those before it.
/** Evaluating it has no effect, and gives a plain number. */
export const INTEGERS = 0;
/** The same, but it may give plain nil. */
export const PLAIN = 1;
export const ANYTHING = 2;
export type Mode = typeof INTEGERS | typeof PLAIN | typeof ANYTHING;

/** One call: all that its body can see. */
export class Environment {
  readonly definition: Definition;
  readonly self: Value;
  readonly args: Argument[];

  constructor(definition: Definition, self: Value, args: Argument[]) {
    this.definition = definition;
    this.self = self;
    this.args = args;
  }
}

/** Compiled code gives undefined when it has left a continuation for the interpreter to finish. */
export type Code = (
  environment: Environment,
  room: number,
  depth: number,
  tailDepth: number,
) => Value | undefined;

/** An argument that is evaluated when it is first needed. */
export class Thunk {
  value: Value | undefined = undefined;
  readonly tree: Node;
  /** Dropped once the value is known. */
  environment: Environment | undefined;
  readonly code: Code | undefined;
  /** A thunk that ended with a tail call of this one, and so gets the same value. */
  heir: Thunk | undefined = undefined;
  /** Filled when the compiler asks. */
  mode: Mode | undefined = undefined;

  constructor(tree: Node, environment: Environment, code: Code | undefined) {
    this.tree = tree;
    this.environment = environment;
    this.code = code;
  }

  settle(value: Value): void {
    this.value = value;
    this.environment = undefined;
    this.heir = undefined;
  }
}

/** The argument's value if it has one already. */
export function known(argument: Argument): Value | undefined {
  if (!(argument instanceof Thunk)) return argument;
  const inherited = argument.heir?.value;
  if (inherited !== undefined) argument.settle(inherited);
  return argument.value;
}
