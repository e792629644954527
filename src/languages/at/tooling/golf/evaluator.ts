import { ProgramError } from "../../../../core/errors.js";
import { type Cell, FAILED, isHandle } from "../../../../core/golfing/cells.js";
import { trialMachine } from "../../../../core/golfing/trial.js";
import type { Machine } from "../../../../core/machine.js";
import type { MemoryHost } from "../../../../core/memory-host.js";
import { withMeter } from "../../../../core/work.js";
import { pythonNotation } from "../../commands/original.js";
import { itemAt, List } from "../../values/list.js";
import { plainNotation, writeResult } from "../../values/print.js";
import type { Value } from "../../values/value.js";
import { type Cells, Printed } from "./cells.js";

export type Operation = (left: Cell, right: Cell) => Cell;
/** Gives undefined for operands that it rejects. Most errors are foreseen so, since throwing is slow. */
export type Action = (x: Value, y: Value, machine: Machine) => Value | undefined;

/** Thrown in place of a limit's error, which would be built anew each time. */
const OUT_OF_STEPS = new ProgramError("limit", "out of steps");
const MOST_REMEMBERED = 2 ** 16;

/** Runs single commands on cells, each within the bounds. */
export class Evaluator {
  readonly cells: Cells;
  private readonly machine: Machine;
  private readonly host: MemoryHost;
  /** All output that is wanted, joined. Code that prints anything else is of no use. */
  private readonly wanted: string | undefined;
  private readonly wholeOutputs: ReadonlySet<string>;
  private readonly longestOutput: number;

  constructor(cells: Cells, original: boolean, outputs: readonly string[] | undefined) {
    this.cells = cells;
    ({ machine: this.machine, host: this.host } = trialMachine("", { original }, Infinity));
    this.machine.meter.watch = (): never => {
      throw OUT_OF_STEPS;
    };
    this.wholeOutputs = new Set(outputs);
    this.wanted = outputs && [...this.wholeOutputs].join("\0");
    this.longestOutput = outputs
      ? outputs.reduce((most, { length }) => Math.max(most, length), 0)
      : cells.bounds.maxItems;
  }

  /** For an action that prints nothing. */
  computing(action: Action): Operation {
    const { cells } = this;
    const operation: Operation = (left, right) => {
      if (left === FAILED) return FAILED;
      const x = cells.datumOf(left);
      const y = right === FAILED ? undefined : cells.datumOf(right);
      if (x instanceof Printed || y instanceof Printed)
        return this.afterOutput(left, right, action, operation);
      const value = y === undefined ? undefined : this.attempt(action, x, y);
      return value === undefined || value === OUT_OF_STEPS ? FAILED : cells.of(value as Value);
    };
    return operation;
  }

  /** For an action of one operand that prints it, and gives it. `onItem` is the same for one item of a list. */
  printing(action: Action, onItem: Action): Operation {
    const { cells } = this;
    const textOfItem = this.remembering(onItem);
    const operation: Operation = (operand) => {
      if (operand === FAILED) return FAILED;
      const x = cells.datumOf(operand);
      if (x instanceof Printed) return this.afterOutput(operand, 0, action, operation);
      if (x instanceof List && x.length > this.longestOutput) return FAILED;
      // Nearly every candidate fails at its first item.
      const first = x instanceof List && x.length > 0 ? cells.of(itemAt(x, 0)) : operand;
      if (!(x instanceof List && x.length === 0) && textOfItem(first) === undefined) return FAILED;
      const text = first === operand && action === onItem ? textOfItem(operand) : this.outputOf(action, x);
      return text === undefined ? FAILED : cells.withOutput(text, operand);
    };
    return operation;
  }

  /** For a command that prints before its operand is evaluated. */
  preceding(action: Action): Operation | undefined {
    const text = this.outputOf(action, 0);
    return text === undefined ? undefined : (operand) => this.following(text, operand);
  }

  /** The outcome of printing a text, and then going on to a cell. */
  following(text: string, cell: Cell): Cell {
    if (cell === FAILED) return FAILED;
    const later = this.cells.printedOf(cell);
    const joined = text + (later?.text ?? "");
    return this.isWanted(joined) ? this.cells.withOutput(joined, later ? later.cell : cell) : FAILED;
  }

  /** All that a program prints whose expression has this outcome. */
  finalOutput(cell: Cell): string | undefined {
    const printed = this.cells.printedOf(cell);
    if (printed?.cell === FAILED) return printed.text;
    const value = this.cells.datumOf(printed ? printed.cell : cell) as Value;
    const notation = this.machine.original ? pythonNotation : plainNotation;
    const result = this.capture((x, _, machine) => writeResult(x, notation, machine) ?? null, value);
    return result === undefined ? undefined : (printed?.text ?? "") + result;
  }

  private isWanted(text: string): boolean {
    return this.wanted?.includes(text) ?? true;
  }

  private afterOutput(left: Cell, right: Cell, action: Action, operation: Operation): Cell {
    const { cells } = this;
    const [first, second] = [cells.printedOf(left), cells.printedOf(right)];
    if (first?.cell === FAILED) return left;
    if (right === FAILED) return FAILED;
    const text = (first?.text ?? "") + (second?.text ?? "");
    const [x, y] = [first ? first.cell : left, second ? second.cell : right];
    const result = y === FAILED ? FAILED : operation(x, y);
    if (result !== FAILED) return this.following(text, result);
    // A program passes that ends in an error after the right output, but not one that goes beyond a limit.
    if (!this.wholeOutputs.has(text)) return FAILED;
    const endsHere =
      y === FAILED ||
      this.attempt(action, cells.datumOf(x) as Value, cells.datumOf(y) as Value) === undefined;
    this.takeOutput();
    return endsHere ? cells.withOutput(text, FAILED) : FAILED;
  }

  private remembering(action: Action): (cell: Cell) => string | undefined {
    const texts = new Map<Cell, string | undefined>();
    return (cell) => {
      if (cell === FAILED) return undefined;
      if (texts.has(cell)) return texts.get(cell);
      const text = this.outputOf(action, this.cells.datumOf(cell) as Value);
      if (texts.size === MOST_REMEMBERED) texts.clear();
      if (!isHandle(cell)) texts.set(cell, text);
      return text;
    };
  }

  private outputOf(action: Action, x: Value): string | undefined {
    const text = this.capture(action, x);
    return text !== undefined && this.isWanted(text) ? text : undefined;
  }

  private capture(action: Action, x: Value): string | undefined {
    const value = this.attempt(action, x, null);
    const text = this.takeOutput();
    return value === undefined || value === OUT_OF_STEPS ? undefined : text;
  }

  private takeOutput(): string {
    const { machine, host } = this;
    machine.output.flush();
    machine.output.start();
    const text = host.stdout;
    host.stdout = "";
    return text;
  }

  /** Undefined for an error of the program's. */
  private attempt(action: Action, x: Value, y: Value): Value | undefined | typeof OUT_OF_STEPS {
    const { machine } = this;
    const { maxItems, maxLength } = this.cells.bounds;
    // A range is charged for in full when it is made.
    machine.meter.fuel = x instanceof List || y instanceof List ? maxItems : maxLength;
    try {
      return withMeter(machine.meter, () => action(x, y, machine));
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
      return error.kind === "runtime" ? undefined : OUT_OF_STEPS;
    }
  }
}
