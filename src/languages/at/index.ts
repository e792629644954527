import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import { commands } from "./commands/index.js";
import { engine } from "./engine.js";
import { Interpreter } from "./run/interpret.js";
import { isUnfinished } from "./syntax/parse.js";
import { format } from "./tooling/format.js";
import { highlight } from "./tooling/highlight.js";
import { outline } from "./tooling/outline.js";
import { warnings } from "./tooling/warnings.js";
import { preview } from "./values/print.js";
import type { Value } from "./values/value.js";

/** @ has no variables, so only the place in the input lasts from line to line. */
function startSession(machine: Machine): Session {
  let value: Value | undefined;
  return {
    evaluate(source, start): void {
      value = undefined;
      // As a program, a blank line would wait for all of the input.
      if (source.slice(start).trim() !== "") value = new Interpreter(machine).run(source, start);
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
  ...engine,
  commands,
  startSession,
  tokenize: highlight,
  outline,
  warnings,
  format,
  isUnfinished,
};
