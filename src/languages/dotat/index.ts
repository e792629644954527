import type { Language } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { commands } from "./commands/index.js";
import { Interpreter } from "./interpret.js";
import { conflicts } from "./original.js";
import { outline } from "./outline.js";
import { parse } from "./parse.js";
import { startSession } from "./session.js";
import { isUnfinished, tokenize } from "./tokenize.js";
import { warnings } from "./warnings.js";

export const language: Language = {
  commands,
  conflicts,
  defaultDepth: 2_500_000,
  run(source: string, machine: Machine): void {
    new Interpreter(machine).evaluate(parse(source, 0, machine.original));
  },
  startSession,
  tokenize,
  outline,
  warnings,
  isUnfinished,
};
