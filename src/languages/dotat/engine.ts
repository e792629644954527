import type { Engine } from "../../core/language.js";
import { Interpreter } from "./run/interpret.js";
import { parse } from "./syntax/parse.js";

export const engine: Engine = {
  defaultDepth: 2_500_000,
  run(source, machine): void {
    new Interpreter(machine).interpret(parse(source, 0, machine.original));
  },
};
