import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { commands } from "./commands/index.js";
import { State } from "./run/state.js";
import { tokenize } from "./tooling/highlight.js";
import { outline } from "./tooling/outline.js";
import { isUnfinished, warnings } from "./tooling/warnings.js";
import type { Value } from "./values/value.js";

export function runFynyl(source: string, machine: Machine, warmUp?: number): void {
  const state = new State(machine, warmUp);
  state.runProgram(state.load(source, 0));
  machine.meter.at = source.length;
  state.printStack();
}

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
  commands,
  conflicts: [],
  defaultDepth: 500_000,
  run: runFynyl,
  startSession,
  tokenize,
  outline,
  warnings,
  isUnfinished,
};
