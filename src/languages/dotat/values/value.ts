import { spendCharacters } from "../../../core/work.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Builtin } from "../commands/define.js";
import type { Mode } from "../compile/strictness.js";
import type { NameNode, Selector, Tree } from "../syntax/tree.js";
import { bareTables, type MethodTable, NIL, NUMBER } from "./method-table.js";

/** A number or nil (null) is plain until a method is defined on it or removed from it. */
export type Value = Integer | null | Instance;

export type Argument = Value | Thunk;

export class Instance<State = unknown> {
  readonly table: MethodTable;
  /** What the object counts as in arithmetic. */
  readonly number: Integer;
  /** What the built-in methods of its kind work on. */
  readonly state: State;

  constructor(table: MethodTable, number: Integer, state: State) {
    this.table = table;
    this.number = number;
    this.state = state;
  }
}

/** A persistent list, last item first. */
export interface Collected<T> {
  readonly last: T;
  readonly earlier: Collected<T> | undefined;
  readonly count: number;
}

export function collect<T>(earlier: Collected<T> | undefined, last: T): Collected<T> {
  return { last, earlier, count: (earlier?.count ?? 0) + 1 };
}

/** The items of the list, then one more. */
export function inOrder<T>(list: Collected<T> | undefined, last: T): T[] {
  const items = new Array<T>((list?.count ?? 0) + 1);
  items[items.length - 1] = last;
  for (let rest = list; rest; rest = rest.earlier) items[rest.count - 1] = rest.last;
  return items;
}

/** The state of a method object: a definition that `e` has yet to finish. */
export interface Draft {
  readonly target: Value;
  readonly name: string;
  readonly parameters: Collected<string> | undefined;
}

/** The state of an argument object: a call that has some of its arguments. */
export interface Curried extends Collected<Argument> {
  readonly definition: Definition;
  readonly self: Value;
}

/** The state of what `s` and `ss` return. */
export interface Held<First> {
  readonly expression: Instance;
  readonly first: First;
}

/** The argument that the result of `ss` keeps until its `a` is called. */
export function heldArgument(afterSs: Value): Argument {
  return (afterSs as Instance<Held<Argument>>).state.first;
}

function slotsByName(names: readonly string[]): Map<string, number> {
  const slots = new Map<string, number>();
  for (const [slot, name] of names.entries()) {
    spendCharacters(name.length);
    slots.set(name, slot);
  }
  return slots;
}

export class Parameters {
  readonly names: readonly string[];
  private readonly slots: Map<string, number> | undefined;

  constructor(names: readonly string[]) {
    this.names = names;
    this.slots = names.length > 16 ? slotsByName(names) : undefined;
  }

  /** Where the variable is among the arguments, or -1. Of two with one name, the later wins. */
  slotOf(variable: NameNode): number {
    if (variable.parameters !== this) {
      spendCharacters(variable.name.length * (this.slots ? 1 : this.names.length));
      variable.parameters = this;
      variable.slot = this.slots
        ? (this.slots.get(variable.name) ?? -1)
        : this.names.lastIndexOf(variable.name);
    }
    return variable.slot;
  }
}

/** A method that the program defined, or the `m` of an expression object. */
export class Definition {
  readonly name: string;
  readonly parameters: Parameters;
  readonly body: Tree;
  /** Interpreted calls so far. */
  calls = 0;
  /** What `t` gave for it. */
  expression: Instance | undefined = undefined;

  constructor(name: string, parameters: Parameters, body: Tree) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
  }
}

/** One call: all that its body can see. */
export class Scope {
  readonly definition: Definition;
  readonly self: Value;
  readonly args: Argument[];

  constructor(definition: Definition, self: Value, args: Argument[]) {
    this.definition = definition;
    this.self = self;
    this.args = args;
  }
}

/** Compiled code gives undefined when it has left frames for the interpreter to finish. */
export type Code = (scope: Scope, room: number, depth: number, tailDepth: number) => Value | undefined;

/** An argument that is evaluated when it is first needed. */
export class Thunk {
  value: Value | undefined = undefined;
  readonly tree: Tree;
  /** Dropped once the value is known. */
  scope: Scope | undefined;
  readonly code: Code | undefined;
  /** A thunk that ended with a tail call of this one, and so gets the same value. */
  heir: Thunk | undefined = undefined;
  /** Filled by the analysis when it asks. */
  mode: Mode | undefined = undefined;

  constructor(tree: Tree, scope: Scope, code: Code | undefined) {
    this.tree = tree;
    this.scope = scope;
    this.code = code;
  }

  settle(value: Value): void {
    this.value = value;
    this.scope = undefined;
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

export function tableOf(value: Value): MethodTable {
  if (typeof value !== "object") return bareTables[NUMBER];
  return value === null ? bareTables[NIL] : value.table;
}

export function numberOf(value: Value): Integer {
  if (typeof value !== "object") return value;
  return value === null ? 0 : value.number;
}

export function withTable(value: Value, table: MethodTable): Instance {
  return new Instance(table, numberOf(value), value instanceof Instance ? value.state : undefined);
}

export function methodIn(table: MethodTable, selector: Selector): Definition | Builtin | undefined {
  const own = table.find(selector.name, selector.hash);
  return own === undefined ? selector.builtins[table.kind] : (own ?? undefined);
}

export function methodOf(receiver: Value, selector: Selector): Definition | Builtin | undefined {
  if (typeof receiver !== "object") return selector.builtins[NUMBER];
  return receiver === null ? selector.builtins[NIL] : methodIn(receiver.table, selector);
}
