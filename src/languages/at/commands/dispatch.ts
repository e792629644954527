import { listInWords, whatItTakes } from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import type { Machine } from "../../../core/machine.js";
import { List } from "../values/list.js";
import { kindOf, type Value } from "../values/value.js";
import type { AtCommand, AtOverload, ItemObserver, MetaCommand } from "./define.js";

/** Operands past the command's arity are ignored, here and below. */
export function findOverload({ overloads }: AtCommand, x: Value, y: Value): AtOverload | undefined {
  const first = kindOf(x);
  const second = kindOf(y);
  for (let index = 0; index < overloads.length; index++) {
    const overload = overloads[index];
    if (overload.firstKinds & first && overload.secondKinds & second) return overload;
  }
  return undefined;
}

export function apply(command: AtCommand, x: Value, y: Value, machine: Machine): Value {
  const { implementation } = findOverload(command, x, y) ?? rejectOperands(command, x, y);
  if (command.arity === 0) return implementation(machine);
  return command.arity === 1 ? implementation(x, machine) : implementation(x, y, machine);
}

export function rejectOperands(command: AtCommand, x: Value, y: Value = null): never {
  const given = listInWords([x, y].slice(0, command.arity).map(describeType), "and");
  throw runtimeError(`${command.symbol} (${command.name}) cannot take ${given}`, whatItTakes(command));
}

export function describeType(value: Value): string {
  if (value === null) return "NULL";
  return value instanceof List ? "a vector" : "a number";
}

/** Carries out a meta on its evaluated operand. */
export function applyMeta(
  meta: MetaCommand,
  applied: AtCommand,
  operand: Value,
  machine: Machine,
  observe?: ItemObserver,
): Value {
  if (!(operand instanceof List)) return rejectOperands(meta, operand);
  const use = meta.uses[applied.arity];
  if (!use) throw runtimeError(`${meta.symbol} cannot apply ${applied.symbol}`, whatItNeeds(meta));
  return use.run(applied, operand, machine, observe);
}

export function whatItNeeds({ symbol, needs }: MetaCommand): string {
  return `${symbol} needs ${needs}`;
}
