import type { Machine } from "../../../core/machine.js";
import { Cell, type Procedure } from "../values/value.js";
import { CallStack } from "./call-stack.js";
import { StepReporter } from "./trace.js";

/** All that one run or REPL session holds. */
export class State {
  readonly machine: Machine;
  readonly calls: CallStack;
  readonly reporter: StepReporter | undefined;
  private readonly variables = new Map<string, Cell>();
  private readonly definitions = new Map<string, Cell>();

  constructor(machine: Machine, compileForHeap: (procedure: Procedure) => number) {
    this.machine = machine;
    machine.hold(this);
    this.calls = new CallStack(machine, compileForHeap);
    this.reporter = machine.tracer && new StepReporter(machine.tracer, this.variables);
  }

  /** The cells stay, since compiled code holds them. */
  forget(): void {
    for (const cell of this.variables.values()) cell.value = undefined;
    for (const cell of this.definitions.values()) cell.value = undefined;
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
