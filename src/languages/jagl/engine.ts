import type { Engine } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { commandsFor } from "./commands/modes.js";
import { conflicts } from "./commands/original.js";
import { State } from "./run/state.js";
import { hintAt } from "./syntax/hints.js";

function load(source: string, machine: Machine): () => void {
  const state = new State(machine, commandsFor(machine.original));
  const program = state.load(source);
  return () => {
    state.replaceStack([]);
    state.runProgram(program);
  };
}

export const engine: Engine = {
  conflicts,
  defaultDepth: 500_000,
  hintAt,
  load,
  run: (source, machine) => load(source, machine)(),
};
