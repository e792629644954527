import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { commands } from "./commands/index.js";
import { commandsFor } from "./commands/modes.js";
import { syntaxForms } from "./commands/syntax.js";
import { engine } from "./engine.js";
import { State } from "./run/state.js";
import { isUnfinished } from "./syntax/parse.js";
import { format } from "./tooling/format.js";
import { highlight } from "./tooling/highlight.js";
import { outline } from "./tooling/outline.js";
import { warnings } from "./tooling/warnings.js";
import type { Value } from "./values/value.js";

function startSession(machine: Machine): Session {
  const state = new State(machine, commandsFor(machine.original));
  // A line works on a copy, so one that fails or is interrupted leaves the stack as it was.
  let kept: readonly Value[] = [];
  const restore = (): void => state.replaceStack(kept.slice());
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
  ...engine,
  commands: [...syntaxForms, ...commands],
  startSession,
  tokenize: highlight,
  outline,
  warnings,
  format,
  isUnfinished,
};
