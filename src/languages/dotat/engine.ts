import type { Engine } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { conflicts } from "./commands/original.js";
import { Interpreter } from "./run/interpret.js";
import { hintAt } from "./syntax/hints.js";
import { parse } from "./syntax/parse.js";

function load(source: string, machine: Machine): () => void {
  const interpreter = new Interpreter(machine);
  const tree = parse(source, 0, machine.original);
  return () => void interpreter.interpret(tree);
}

export const engine: Engine = {
  conflicts,
  defaultDepth: 2_500_000,
  hintAt,
  load,
  run: (source, machine) => load(source, machine)(),
};
