import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { panelOfLast } from "../../core/trace.js";
import { commands } from "./commands/index.js";
import { engine } from "./engine.js";
import { Interpreter } from "./run/interpret.js";
import { isUnfinished, parse } from "./syntax/parse.js";
import type { Head } from "./syntax/tree.js";
import { format } from "./tooling/format.js";
import { highlight } from "./tooling/highlight.js";
import { naming } from "./tooling/names.js";
import { outline } from "./tooling/outline.js";
import { warnings } from "./tooling/warnings.js";
import { preview, spell } from "./values/print.js";
import { Procedure } from "./values/value.js";

function startSession(machine: Machine): Session {
  let results: string[] = [];
  let operators: readonly Head[] = [];
  // Spelled at once and in full: a long number is what the user asked for, and limits hold only during a line.
  const interpreter = new Interpreter(machine, (value) =>
    results.push(value instanceof Procedure ? preview(value) : spell(value)),
  );
  return {
    evaluate(source, start): void {
      results = [];
      const program = parse(source, start, operators);
      operators = program.operators;
      interpreter.run(program, false);
    },
    state: () => [panelOfLast("value", "Value", results, (value) => ({ label: "", value }))],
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
