import { spendCharacters } from "../../../core/work.js";
import type { Integer } from "../../../numbers/integer.js";
import type { DotatOverload } from "../commands/define.js";
import type { NameNode, Node, Selector } from "../syntax/tree.js";
import type { Argument } from "./environment.js";
import { bareTables, type MethodTable, NIL, NUMBER } from "./method-table.js";

/** A number or nil (null) is plain until a method is defined on it or removed from it. */
export type Value = Integer | null | Instance;

export class Instance<Payload = unknown> {
  readonly table: MethodTable;
  /** What the object counts as in arithmetic. */
  readonly number: Integer;
  /** What the built-in methods of its kind work on. */
  readonly payload: Payload;

  constructor(table: MethodTable, number: Integer, payload: Payload) {
    this.table = table;
    this.number = number;
    this.payload = payload;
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

/** The payload of a method object: a definition that `e` has yet to finish. */
export interface Draft {
  readonly target: Value;
  readonly name: string;
  readonly parameters: Collected<string> | undefined;
}

/** The payload of an argument object: a call that has some of its arguments. */
export interface Curried extends Collected<Argument> {
  readonly definition: Definition;
  readonly self: Value;
}

/** The payload of what a two-step command such as `s` gives, which waits for a further `a`. */
export interface Held {
  readonly symbol: string;
  readonly receiver: Value;
  /** The text of a name, or an argument that may not have been evaluated. */
  readonly first: string | Argument;
}

/** The lazy first argument of a two-step command. */
export function heldArgument(waiting: Value): Argument {
  return (waiting as Instance<Held>).payload.first as Argument;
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
  readonly body: Node;
  /** Interpreted calls so far. */
  calls = 0;
  /** What `t` gave for it. */
  expression: Instance | undefined = undefined;

  constructor(name: string, parameters: Parameters, body: Node) {
    this.name = name;
    this.parameters = parameters;
    this.body = body;
  }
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
  return new Instance(table, numberOf(value), value instanceof Instance ? value.payload : undefined);
}

export function methodIn(table: MethodTable, selector: Selector): Definition | DotatOverload | undefined {
  const own = table.find(selector.name, selector.hash);
  return own === undefined ? selector.overloads[table.kind] : (own ?? undefined);
}

export function methodOf(receiver: Value, selector: Selector): Definition | DotatOverload | undefined {
  if (typeof receiver !== "object") return selector.overloads[NUMBER];
  return receiver === null ? selector.overloads[NIL] : methodIn(receiver.table, selector);
}
