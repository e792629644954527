import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { commands } from "./commands/index.js";
import { engine } from "./engine.js";
import { State } from "./run/state.js";
import { isUnfinished } from "./syntax/parse.js";
import { format } from "./tooling/format.js";
import { highlight } from "./tooling/highlight.js";
import { naming } from "./tooling/names.js";
import { outline } from "./tooling/outline.js";
import { warnings } from "./tooling/warnings.js";
import type { Value } from "./values/value.js";

function startSession(machine: Machine): Session {
  const state = new State(machine);
  // A line works on a copy, so one that fails or is interrupted leaves the stack as it was.
  let kept: Value[] = [];
  return {
    evaluate: (source, start) => {
      state.recover(kept.slice());
      state.runProgram(state.load(source.slice(start), start));
      kept = state.wholeStack();
    },
    state: () => {
      state.recover(kept);
      return state.panels();
    },
  };
}

export const language: Language = {
  ...engine,
  commands,
  startSession,
  tokenize: highlight,
  outline,
  warnings,
  naming,
  format,
  isUnfinished,
};
