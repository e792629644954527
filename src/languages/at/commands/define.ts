import {
  type Command,
  type Example,
  listInWords,
  type OperandType,
  type OperandValues,
  type Overload,
  whatItTakes,
} from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import type { Machine } from "../../../core/machine.js";
import { spendStep } from "../../../core/work.js";
import { anything, type Value, Vector } from "../values/list.js";

/** Takes the evaluated operands, then the machine. */
export type Implementation = (...operands: (Value | Machine)[]) => Value;

/** How an instruction evaluates its operands; a `strict` one evaluates each once, from the left. */
export type Form = "strict" | "literal" | "sequence" | "branch" | "newline" | "loop" | "each" | "eval";

export interface Instruction extends Command<Overload<Implementation>> {
  readonly arity: number;
  readonly form: Form;
  /** The value of a `literal` that is always the same. */
  readonly constant: Value | undefined;
  /** The type of the result; without it, that is a vector if an operand is one, and else a number. */
  readonly gives: "number" | "vector" | undefined;
  /** Whether a value ends a `loop`. */
  readonly endsAt: (value: Value) => boolean;
  /** What `#` gives for a vector with items, faster than item by item; undefined declines. */
  readonly bulk: ((vector: Vector, machine: Machine) => Value | undefined) | undefined;
}

type Traits = Partial<Pick<Instruction, "form" | "constant" | "gives" | "endsAt" | "bulk">>;

/** Forms that the evaluator alone carries out have no implementation. */
export function overload<const Types extends readonly OperandType[]>(
  operands: Types,
  summary: string,
  example: Example,
  implementation?: (...operands: [...OperandValues<Types>, Machine]) => Value,
): Overload<Implementation> {
  return { operands, summary, example, implementation: implementation as unknown as Implementation };
}

export function never(): boolean {
  return false;
}

export function instruction(
  symbol: string,
  name: string,
  overloads: Overload<Implementation>[],
  { form = "strict", constant, gives, endsAt = never, bulk }: Traits = {},
): Instruction {
  return {
    symbol,
    name,
    overloads,
    arity: overloads[0].operands.length,
    form,
    constant,
    gives,
    endsAt,
    bulk,
  };
}

export function literal(
  symbol: string,
  name: string,
  summary: string,
  example: Example,
  constant?: Value,
): Instruction {
  return instruction(symbol, name, [overload([], summary, example)], { form: "literal", constant });
}

export function loop(
  symbol: string,
  name: string,
  summary: string,
  example: Example,
  endsAt: (value: Value) => boolean,
): Instruction {
  // `#` hands over an evaluated item, which is the same at every turn.
  const repeatItem = (item: Value): Value => {
    while (!endsAt(item)) spendStep();
    return item;
  };
  return instruction(symbol, name, [overload([anything], summary, example, repeatItem)], {
    form: "loop",
    endsAt,
  });
}

/** Operands past the instruction's arity are ignored, here and below. */
export function findOverload(
  { overloads, arity }: Instruction,
  x: Value,
  y: Value,
): Overload<Implementation> | undefined {
  for (let index = 0; index < overloads.length; index++) {
    const { operands } = overloads[index];
    if (arity === 0 || (operands[0].test(x) && (arity === 1 || operands[1].test(y)))) return overloads[index];
  }
  return undefined;
}

export function apply(target: Instruction, x: Value, y: Value, machine: Machine): Value {
  const { implementation } = findOverload(target, x, y) ?? rejectOperands(target, x, y);
  if (target.arity === 0) return implementation(machine);
  return target.arity === 1 ? implementation(x, machine) : implementation(x, y, machine);
}

export function rejectOperands(target: Instruction, x: Value, y: Value = null): never {
  const given = listInWords([x, y].slice(0, target.arity).map(describeType), "and");
  throw runtimeError(`${target.symbol} (${target.name}) cannot take ${given}`, whatItTakes(target));
}

function describeType(value: Value): string {
  if (value === null) return "NULL";
  return value instanceof Vector ? "a vector" : "a number";
}
