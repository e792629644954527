import type { Engine } from "../../core/language.js";
import { commandsFor } from "./commands/modes.js";
import { State } from "./run/state.js";

export const engine: Engine = {
  defaultDepth: 500_000,
  run: (source, machine) => new State(machine, commandsFor(machine.original)).evaluate(source),
};
