import type { Engine } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { conflicts, pythonNotation } from "./commands/original.js";
import { Interpreter } from "./run/interpret.js";
import { hintAt } from "./syntax/hints.js";
import { plainNotation, writeResult } from "./values/print.js";

function load(source: string, machine: Machine): () => void {
  const evaluate = new Interpreter(machine).load(source);
  return () => writeResult(evaluate(), machine.original ? pythonNotation : plainNotation, machine);
}

export const engine: Engine = {
  conflicts,
  defaultDepth: 1_000_000,
  hintAt,
  load,
  run: (source, machine) => load(source, machine)(),
};
