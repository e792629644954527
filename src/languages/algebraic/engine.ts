import type { Engine } from "../../core/language.js";
import { DEFAULT_DEPTH } from "./run/call-stack.js";
import { Interpreter } from "./run/interpret.js";
import { hintAt } from "./syntax/hints.js";
import { parse } from "./syntax/parse.js";
import { writeLine } from "./values/print.js";

export const engine: Engine = {
  defaultDepth: DEFAULT_DEPTH,
  hintAt,
  run(source, machine): void {
    new Interpreter(machine, (value) => writeLine(machine.output, value)).run(parse(source), true);
  },
};
