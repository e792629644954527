import type { Language } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { commands } from "./commands/index.js";
import { conflicts } from "./commands/original.js";
import { Interpreter } from "./run/interpret.js";
import { startSession } from "./run/session.js";
import { parse } from "./syntax/parse.js";
import { isUnfinished, tokenize } from "./tooling/highlight.js";
import { outline } from "./tooling/outline.js";
import { warnings } from "./tooling/warnings.js";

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
