import { whatItTakes } from "../../../core/commands.js";
import { runtimeError } from "../../../core/errors.js";
import { visible } from "../../../core/preview.js";
import { pasteHint } from "../../../core/source.js";
import { StackInterpreter } from "../../../stack/run/interpret.js";
import type { JaglCommand } from "../commands/define.js";
import type { Value } from "../values/value.js";
import type { State } from "./state.js";

const EXPECTED_CODE = "expected a function, a number, a string, an array or a block";

export class Interpreter extends StackInterpreter<State> {
  /** Operands of the wrong type stay on the stack; missing ones are an error. */
  protected mismatch(command: JaglCommand): undefined {
    const { symbol, overloads } = command;
    if (overloads.length === 0)
      throw runtimeError(unknownCommand(symbol), pasteHint(symbol) ?? EXPECTED_CODE);
    const { size, stack } = this.state;
    if (size < operandsNeeded(command, stack))
      throw runtimeError(`the stack ${describeFill(size)}`, whatItTakes(command));
    this.state.reporter?.divert("ignore");
  }
}

/** The fewest values that a command can do with. */
export function operandsNeeded({ needs, overloads }: JaglCommand, stack: readonly Value[]): number {
  return (
    needs?.(stack) ?? overloads.reduce((least, { operands }) => Math.min(least, operands.length), Infinity)
  );
}

export function describeFill(size: number): string {
  if (size === 0) return "is empty";
  return size === 1 ? "holds only one value" : `holds only ${size} values`;
}

export function unknownCommand(symbol: string): string {
  return `unknown function ${visible(symbol)}`;
}
