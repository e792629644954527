// A program prints a value by putting it into the code `0.p(x)` and running that: `….t(f).s(x).a(value).m(0)`.
// Where the code is known, the copy need not be built.

import type { DotatOverload } from "../commands/define.js";
import { constantOf } from "../run/constants.js";
import type { State } from "../run/state.js";
import { type CallNode, type Node, substitute, textOf } from "../syntax/tree.js";
import { treeOf } from "../values/expression.js";
import { BARE_EXPRESSION, bareTables, type MethodTable, NUMBER, RUN } from "../values/method-table.js";
import type { Held, Instance, Value } from "../values/value.js";

type Effect = Extract<DotatOverload, { form: "effect" }>;

/** A lone call with an effect, whose argument has a variable to be filled. */
export interface Template {
  readonly receiver: Value;
  readonly effect: Effect;
  readonly start: number;
  /** Undefined if the argument is just the variable. */
  readonly argument: Node | undefined;
  readonly variable: string;
  /** The code that gives the expression to put in. */
  readonly filling: Node;
}

/** The expression and the variable, if `waiting` is a substitution in a constant that `next` completes. */
function substitutionOf(waiting: CallNode, next: CallNode, table: MethodTable): Held | undefined {
  const { command } = waiting.selector;
  const step = command?.substitutes ? command.secondStep : undefined;
  if (!step || !next.selector.overloads[step.kind]) return undefined;
  const { constant, receiver, argument } = waiting;
  if (constant) return constant.table === bareTables[step.kind] ? (constant.payload as Held) : undefined;
  const source = receiver.kind === "call" ? constantOf(receiver, table) : undefined;
  return source && { symbol: waiting.selector.name, receiver: source, first: textOf(argument).read() };
}

export function templateRunBy(
  { selector, receiver: filled }: CallNode,
  table: MethodTable,
): Template | undefined {
  if (selector.name !== RUN || filled.kind !== "call" || filled.receiver.kind !== "call") return undefined;
  const held = substitutionOf(filled.receiver, filled, table);
  const source = held?.receiver as Instance | undefined;
  const body = source?.table === BARE_EXPRESSION ? treeOf(source) : undefined;
  if (body?.kind !== "call" || body.receiver.kind !== "number") return undefined;
  const effect = body.selector.overloads[NUMBER];
  if (effect?.form !== "effect") return undefined;
  const variable = held?.first as string;
  const isBare = body.argument.kind === "name" && body.argument.name === variable;
  const argument = isBare ? undefined : body.argument;
  return {
    receiver: body.receiver.value,
    effect,
    start: body.start,
    argument,
    variable,
    filling: filled.argument,
  };
}

export function runTemplate(template: Template, filling: Value, state: State): Value {
  const tree = treeOf(filling);
  if (tree === undefined) return null;
  const argument = template.argument ? substitute(template.argument, template.variable, tree) : tree;
  state.machine.meter.at = template.start;
  return template.effect.implementation(template.receiver, argument, state);
}
