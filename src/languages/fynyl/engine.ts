import type { Engine } from "../../core/language.js";
import { State } from "./run/state.js";
import { hintAt } from "./syntax/hints.js";

export const engine: Engine = {
  defaultDepth: 500_000,
  hintAt,
  run(source, machine): void {
    const state = new State(machine);
    state.runProgram(state.load(source, 0));
    machine.meter.at = source.length;
    state.printStack();
  },
};
