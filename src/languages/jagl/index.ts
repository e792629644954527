import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { tokenize, warnings } from "./editor.js";
import { commandsFor } from "./modes.js";
import { conflicts } from "./original.js";
import { outline } from "./outline.js";
import { isUnfinished } from "./parse.js";
import { State } from "./run/state.js";
import { functions } from "./table/index.js";
import { syntaxForms } from "./table/syntax.js";
import type { Value } from "./values.js";

function startSession(machine: Machine): Session {
  const state = new State(machine, commandsFor(machine.original));
  // A line works on a copy, so one that fails or is interrupted leaves the stack as it was.
  let kept: readonly Value[] = [];
  const restore = (): void => {
    state.stack = kept.slice();
    state.cellar = [];
  };
  return {
    evaluate: (source, start) => {
      restore();
      state.evaluate(source, start);
      kept = state.wholeStack();
    },
    state: () => {
      restore();
      return state.panels();
    },
  };
}

export const language: Language = {
  commands: [...syntaxForms, ...functions],
  conflicts,
  defaultDepth: 500_000,
  run: (source, machine) => new State(machine, commandsFor(machine.original)).evaluate(source),
  startSession,
  tokenize,
  outline,
  warnings,
  isUnfinished,
};
