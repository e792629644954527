// A program prints a value by putting it into the code `0.p(x)` and running that: `….t(f).s(x).a(value).m(0)`.
// Where the code is known, the copy need not be built: the cat workload takes 2.5 times as long with it.

import { constantOf } from "../run/constants.js";
import { type Effect, effectOf, firstOfEffects } from "../run/quick.js";
import type { State } from "../run/state.js";
import { type CallNode, chainOf, type Node, substitute, textOf } from "../syntax/tree.js";
import { treeOf } from "../values/expression.js";
import { BARE_EXPRESSION, bareTables, type MethodTable, RUN } from "../values/method-table.js";
import { type Definition, type Held, methodOf, tableOf, type Value } from "../values/value.js";

/** One call of a template. */
interface Step {
  readonly effect: Effect;
  readonly start: number;
  readonly argument: Node;
  /** Whether the argument is just the variable. */
  readonly isVariable: boolean;
}

/** A chain of calls with effects, whose arguments have a variable to be filled. */
export interface Template {
  readonly head: Value;
  readonly steps: readonly Step[];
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

/** The value of the leaf that the chain starts with; undefined if the filling or the call decides it. */
function headOf(leaf: Node, { parameters }: Definition, variable: string): Value | undefined {
  if (leaf.kind === "number") return leaf.value;
  return leaf.kind === "name" && leaf.name !== variable && parameters.slotOf(leaf) < 0 ? null : undefined;
}

export function templateRunBy(
  { selector, receiver: filled }: CallNode,
  table: MethodTable,
): Template | undefined {
  if (selector.name !== RUN || filled.kind !== "call" || filled.receiver.kind !== "call") return undefined;
  const held = substitutionOf(filled.receiver, filled, table);
  if (!held || tableOf(held.receiver) !== BARE_EXPRESSION) return undefined;
  const content = methodOf(held.receiver, selector) as Definition;
  const variable = held.first as string;
  const first = firstOfEffects(content.body);
  const head = first && headOf(first.receiver, content, variable);
  if (head === undefined) return undefined;
  const steps = chainOf(content.body).calls.map((call): Step => {
    const { start, argument } = call;
    return {
      effect: effectOf(call),
      start,
      argument,
      isVariable: argument.kind === "name" && argument.name === variable,
    };
  });
  return { head, steps, variable, filling: filled.argument };
}

export function runTemplate({ head, steps, variable }: Template, filling: Value, state: State): Value {
  const tree = treeOf(filling);
  if (tree === undefined) return null;
  let result = head;
  for (let index = 0; index < steps.length; index++) {
    const { effect, start, argument, isVariable } = steps[index];
    const filled = isVariable ? tree : substitute(argument, variable, tree);
    state.machine.meter.at = start;
    result = effect.implementation(result, filled, state);
  }
  return result;
}
