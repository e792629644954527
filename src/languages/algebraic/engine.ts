import type { Engine } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { DEFAULT_DEPTH } from "./run/call-stack.js";
import { Interpreter } from "./run/interpret.js";
import { hintAt } from "./syntax/hints.js";
import { parse } from "./syntax/parse.js";
import { writeLine } from "./values/print.js";

function load(source: string, machine: Machine): () => void {
  const interpreter = new Interpreter(machine, (value) => writeLine(machine.output, value));
  const stages = interpreter.compile(parse(source), true);
  return () => {
    interpreter.forget();
    interpreter.perform(stages);
  };
}

export const engine: Engine = {
  conflicts: [],
  defaultDepth: DEFAULT_DEPTH,
  hintAt,
  load,
  run: (source, machine) => load(source, machine)(),
};
