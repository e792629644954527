import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { instructions } from "./commands/index.js";
import { conflicts, pythonNotation } from "./commands/original.js";
import { Evaluator } from "./run/interpret.js";
import { isUnfinished, tokenize } from "./syntax/scan.js";
import { outline, warnings } from "./tooling/outline.js";
import { preview } from "./values/format.js";
import type { Value } from "./values/list.js";
import { plainNotation, writeResult } from "./values/print.js";

function run(source: string, machine: Machine): void {
  const value = new Evaluator(machine).run(source);
  writeResult(value, machine.original ? pythonNotation : plainNotation, machine);
}

/** @ has no variables, so only the place in the input lasts from line to line. */
function startSession(machine: Machine): Session {
  let value: Value | undefined;
  return {
    evaluate(source, start): void {
      value = undefined;
      // As a program, a blank line would wait for all of the input.
      if (source.slice(start).trim() !== "") value = new Evaluator(machine).run(source, start);
    },
    state: () => [
      {
        kind: "value",
        title: "Value",
        rows: value === undefined ? [] : [{ label: "", value: preview(value) }],
      },
    ],
  };
}

export const language: Language = {
  commands: instructions,
  conflicts,
  defaultDepth: 1_000_000,
  run,
  startSession,
  tokenize,
  outline,
  warnings,
  isUnfinished,
};
