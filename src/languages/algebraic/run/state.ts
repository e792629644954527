import { runtimeError } from "../../../core/errors.js";
import type { Machine } from "../../../core/machine.js";
import { cutShort } from "../../../core/preview.js";
import { finite } from "../values/arithmetic.js";
import { Cell, kindOfNumeral, parseNumeral, preview, Routine, spell, type Value } from "../values/value.js";
import { CallStack } from "./call-stack.js";
import { Trace } from "./trace.js";

const NUMERAL = /^[+-]?[0-9]+(?:\.[0-9]+)?$/;
const NEWLINE = 10;

/** The state of one run or REPL session. */
export class Runtime {
  readonly machine: Machine;
  readonly calls: CallStack;
  readonly trace: Trace | undefined;
  private readonly variables = new Map<string, Cell>();
  private readonly definitions = new Map<string, Cell>();

  constructor(machine: Machine, compileForHeap: (routine: Routine) => number) {
    this.machine = machine;
    machine.hold(this);
    this.calls = new CallStack(machine, compileForHeap);
    this.trace = machine.tracer && new Trace(machine.tracer, this.variables);
  }

  variable(name: string): Cell {
    return cellIn(this.variables, name);
  }

  definition(key: string): Cell {
    return cellIn(this.definitions, key);
  }
}

function cellIn(cells: Map<string, Cell>, name: string): Cell {
  const cell = cells.get(name) ?? new Cell(name);
  cells.set(name, cell);
  return cell;
}

export function print({ output }: Machine, value: Value): void {
  output.write(spell(value));
  output.writeCodePoint(NEWLINE);
}

export function readIfUnset(machine: Machine, variable: Cell): void {
  if (variable.value !== undefined) return;
  const { name } = variable;
  machine.prompt(`${name}: `);
  const word = machine.input.readWord();
  if (word === undefined) throw runtimeError(`no input is left for ${name}`, "expected a number on input");
  if (!NUMERAL.test(word)) {
    const given = JSON.stringify(cutShort(word));
    throw runtimeError(`the input for ${name} is not a number: ${given}`, "expected one such as 42 or -2.5");
  }
  const value = parseNumeral(word);
  variable.value = typeof value === "number" ? finite(value) : value;
  variable.kind = kindOfNumeral(word);
}

export function unsetVariable(name: string): never {
  throw runtimeError(`${name} has no value`, "a body sees its parameters and the globals that are set");
}

export function undefinedFunction(name: string): never {
  throw runtimeError(notDefined(name), `define it, as in ${cutShort(name)}(x) = …`);
}

export function notDefined(name: string): string {
  return `the function ${cutShort(name)} is not defined`;
}

export function wrongCount(title: string, arity: number, count: number): string {
  return `${cutShort(title)} takes ${arity} argument${arity === 1 ? "" : "s"}, not ${count}`;
}

export function callable(callee: Value, count: number): Routine {
  return callee instanceof Routine && callee.arity === count ? callee : refuseCall(callee, count);
}

function refuseCall(callee: Value, count: number): never {
  if (callee instanceof Routine) {
    throw runtimeError(wrongCount(callee.head.text, callee.arity, count), "give one for each parameter");
  }
  throw runtimeError(
    `cannot call the number ${preview(callee)}`,
    "expected a function; to multiply, write *",
  );
}
