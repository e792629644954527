import type { Engine } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { presets } from "./commands/index.js";
import { State } from "./run/state.js";
import { hintAt } from "./syntax/hints.js";

function load(source: string, machine: Machine): () => void {
  const state = new State(machine);
  const program = state.load(source, 0);
  let hasRun = false;
  return () => {
    if (hasRun) {
      state.recover([]);
      for (const [name, binding] of state.environment.bindings)
        state.environment.assign(binding, presets.get(name), undefined);
    }
    hasRun = true;
    state.runProgram(program);
    machine.meter.at = source.length;
    state.printStack();
  };
}

export const engine: Engine = {
  conflicts: [],
  defaultDepth: 500_000,
  hintAt,
  load,
  run: (source, machine) => load(source, machine)(),
};
