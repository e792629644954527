import type { Engine } from "../../core/language.js";
import { commandsFor } from "./commands/modes.js";
import { State } from "./run/state.js";
import { hintAt } from "./syntax/hints.js";

export const engine: Engine = {
  defaultDepth: 500_000,
  hintAt,
  run: (source, machine) => new State(machine, commandsFor(machine.original)).evaluate(source),
};
