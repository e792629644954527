import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { commands } from "./commands/index.js";
import { tokenize } from "./highlight.js";
import { outline } from "./outline.js";
import { FynylRuntime } from "./runtime.js";
import type { Value } from "./values.js";
import { isUnfinished, warnings } from "./warnings.js";

export function runFynyl(source: string, machine: Machine, warmUp?: number): void {
  const runtime = new FynylRuntime(machine, warmUp);
  runtime.runProgram(runtime.load(source, 0));
  machine.meter.at = source.length;
  runtime.printStack();
}

function startSession(machine: Machine): Session {
  const runtime = new FynylRuntime(machine);
  // A line works on a copy, so one that fails or is interrupted leaves the stack as it was.
  let kept: Value[] = [];
  return {
    evaluate: (source, start) => {
      runtime.recover(kept.slice());
      runtime.runProgram(runtime.load(source.slice(start), start));
      kept = runtime.wholeStack();
    },
    state: () => {
      runtime.recover(kept);
      return runtime.panels();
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
