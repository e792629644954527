import { StackInterpreter } from "../../../stack/run/interpret.js";
import type { Routine } from "../../../stack/run/routines.js";
import { callFunction } from "../commands/control.js";
import type { FynylCommand } from "../commands/define.js";
import { spendOnText } from "../values/text/characters.js";
import type { NamedInstruction, Value } from "../values/value.js";
import { isBound } from "./environment.js";
import { arityOf, padStack, typeError, unknownCommandMessage } from "./mismatch.js";
import type { State } from "./state.js";

export class Interpreter extends StackInterpreter<State> {
  /** A name that has been assigned comes before the lexeme's own meaning. */
  protected override step(instruction: NamedInstruction): Routine | undefined {
    const { state } = this;
    const { command, value, name } = instruction;
    const binding = state.environment.find(name);
    if (binding !== undefined && command?.assigns !== undefined) {
      state.reporter?.divert("assign");
      const top = state.take() ?? null;
      if (command.assigns === "variable") state.environment.assign(binding, top, undefined);
      else state.environment.assign(binding, undefined, top);
      return undefined;
    }
    if (binding !== undefined && isBound(binding)) {
      if (binding.value === undefined) state.reporter?.divert("call");
      state.stack.push(binding.value ?? binding.code ?? null);
      return binding.value === undefined ? this.perform(callFunction) : undefined;
    }
    if (value !== undefined) state.stack.push(value as Value);
    return command && this.execute(command, instruction);
  }

  protected mismatch(command: FynylCommand, instruction: NamedInstruction): Routine | undefined {
    const { stack, machine } = this.state;
    if (command.overloads.length === 0) {
      spendOnText(command.symbol);
      machine.warn(unknownCommandMessage(command.symbol));
      return undefined;
    }
    if (stack.length >= arityOf(command)) throw typeError(command, stack);
    if (command.onShortStack !== undefined) {
      command.onShortStack(stack);
      return undefined;
    }
    padStack(command, stack);
    return this.execute(command, instruction);
  }
}
