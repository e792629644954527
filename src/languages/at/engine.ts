import type { Engine } from "../../core/language.js";
import { pythonNotation } from "./commands/original.js";
import { Interpreter } from "./run/interpret.js";
import { hintAt } from "./syntax/hints.js";
import { plainNotation, writeResult } from "./values/print.js";

export const engine: Engine = {
  defaultDepth: 1_000_000,
  hintAt,
  run(source, machine): void {
    const value = new Interpreter(machine).run(source);
    writeResult(value, machine.original ? pythonNotation : plainNotation, machine);
  },
};
