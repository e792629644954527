import type { Engine } from "../../core/language.js";
import { Interpreter } from "./run/interpret.js";
import { hintAt } from "./syntax/hints.js";
import { parse } from "./syntax/parse.js";

export const engine: Engine = {
  defaultDepth: 2_500_000,
  hintAt,
  run(source, machine): void {
    new Interpreter(machine).interpret(parse(source, 0, machine.original));
  },
};
