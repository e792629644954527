import { spendCharacters } from "../../../core/work.js";
import type { Integer } from "../../../numbers/integer.js";
import type { DotatOverload } from "../commands/define.js";
import { type NameNode, type Node, type Selector, textOf } from "../syntax/tree.js";
import type { Argument, Callee } from "./environment.js";
import { BARE_EXPRESSION, bareTables, type MethodTable, NIL, NUMBER, RUN, RUN_HASH } from "./method-table.js";

/** A number or nil (null) is plain until a method is defined on it or removed from it. */
export type Value = Integer | null | Instance;

/**
 * Like thunks, environments and definitions, it is an object literal that is told apart by a field: in code
 * that V8 has yet to optimise, `new` and `instanceof` each cost a call.
 */
export interface Instance<Payload = unknown> {
  readonly table: MethodTable;
  /** What the object counts as in arithmetic. */
  readonly number: Integer;
  /** What the built-in methods of its kind work on. */
  readonly payload: Payload;
}

export function newInstance<Payload>(
  table: MethodTable,
  number: Integer,
  payload: Payload,
): Instance<Payload> {
  return { table, number, payload };
}

export function isInstance(value: Value): value is Instance {
  return typeof value === "object" && value !== null;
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
  /** The compiled method, if it is known. */
  callee: Callee | undefined;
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
export interface Definition {
  /** Beside the forms of the built-in methods. */
  readonly form: "defined";
  readonly name: string;
  readonly parameters: Parameters;
  readonly body: Node;
  /** Interpreted calls so far. */
  calls: number;
  /** What `t` gave for it. */
  expression: Instance | undefined;
  /** Filled by `methodsOf`: the table of an expression object that has it as its `m`. */
  table: MethodTable | undefined;
}

export function newDefinition(name: string, parameters: Parameters, body: Node): Definition {
  return { form: "defined", name, parameters, body, calls: 0, expression: undefined, table: undefined };
}

export type Method = Definition | DotatOverload;

export function isDefinition(method: Method | undefined): method is Definition {
  return method?.form === "defined";
}

/** An expression object with the bare table. Most are never run, so their `m` is made only when it is needed. */
export interface Expression extends Instance<Node> {
  /** A node stands for one parameter that is named like its text, which is costly to spell and rarely matters. */
  readonly parameters: Parameters | Node;
  content: Definition | undefined;
}

export function parametersFrom(parameters: Expression["parameters"]): Parameters {
  return parameters instanceof Parameters ? parameters : new Parameters([textOf(parameters).read()]);
}

function contentOf(expression: Expression): Definition {
  expression.content ??= newDefinition(RUN, parametersFrom(expression.parameters), expression.payload);
  return expression.content;
}

export function tableOf(value: Value): MethodTable {
  if (typeof value !== "object") return bareTables[NUMBER];
  return value === null ? bareTables[NIL] : value.table;
}

/** As `tableOf`, but the table holds the `m` of an expression object too. */
export function methodsOf(value: Value): MethodTable {
  const table = tableOf(value);
  if (table !== BARE_EXPRESSION) return table;
  const content = contentOf(value as Expression);
  content.table ??= table.with(RUN, RUN_HASH, content);
  return content.table;
}

export function numberOf(value: Value): Integer {
  if (typeof value !== "object") return value;
  return value === null ? 0 : value.number;
}

export function withTable(value: Value, table: MethodTable): Instance {
  return newInstance(table, numberOf(value), isInstance(value) ? value.payload : undefined);
}

export function methodIn(table: MethodTable, selector: Selector): Method | undefined {
  const own = table.find(selector.name, selector.hash);
  return own === undefined ? selector.overloads[table.kind] : (own ?? undefined);
}

export function methodOf(receiver: Value, selector: Selector): Method | undefined {
  if (typeof receiver !== "object") return selector.overloads[NUMBER];
  if (receiver === null) return selector.overloads[NIL];
  const { table } = receiver;
  if ((table.nameBits & selector.bit) === 0) return selector.overloads[table.kind];
  return table === BARE_EXPRESSION && selector.name === RUN
    ? contentOf(receiver as Expression)
    : methodIn(table, selector);
}
