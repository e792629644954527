import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { panelOfLast } from "../../core/trace.js";
import { commands } from "./commands/index.js";
import { Engine } from "./run/engine.js";
import { print } from "./run/state.js";
import { DEFAULT_DEPTH } from "./syntax/bounds.js";
import { parse } from "./syntax/parse.js";
import type { Head } from "./syntax/parse-heads.js";
import { isUnfinished, tokenize } from "./syntax/scan.js";
import { outline } from "./tooling/outline.js";
import { warnings } from "./tooling/warnings.js";
import { preview, Routine, spell } from "./values/value.js";

function run(source: string, machine: Machine): void {
  new Engine(machine, (value) => print(machine, value)).run(parse(source), true);
}

function startSession(machine: Machine): Session {
  let results: string[] = [];
  let operators: readonly Head[] = [];
  // Spelled at once and in full: a long number is what the user asked for, and limits hold only during a line.
  const engine = new Engine(machine, (value) =>
    results.push(value instanceof Routine ? preview(value) : spell(value)),
  );
  return {
    evaluate(source, start): void {
      results = [];
      const program = parse(source, start, operators);
      operators = program.operators;
      engine.run(program, false);
    },
    state: () => [panelOfLast("value", "Value", results, (value) => ({ label: "", value }))],
  };
}

export const language: Language = {
  commands,
  conflicts: [],
  defaultDepth: DEFAULT_DEPTH,
  run,
  startSession,
  tokenize,
  outline,
  warnings,
  isUnfinished,
};
