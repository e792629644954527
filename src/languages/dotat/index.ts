import type { Language, Session } from "../../core/language.js";
import type { Machine } from "../../core/machine.js";
import type { StatePanel } from "../../core/trace.js";
import { commands } from "./commands/index.js";
import { engine } from "./engine.js";
import { Interpreter } from "./run/interpret.js";
import { isUnfinished, parse } from "./syntax/parse.js";
import { chainOf } from "./syntax/tree.js";
import { format } from "./tooling/format.js";
import { highlight } from "./tooling/highlight.js";
import { naming } from "./tooling/names.js";
import { outline } from "./tooling/outline.js";
import { warnings } from "./tooling/warnings.js";
import { NIL, NUMBER } from "./values/method-table.js";
import { previewValue } from "./values/print.js";
import { isInstance, type Value } from "./values/value.js";

/**
 * The language has no globals, so a session keeps two values. A line that starts with a call goes on from
 * the last result, and `@` is the last number or nil that had methods defined or removed.
 */
function startSession(machine: Machine): Session {
  const interpreter = new Interpreter(machine);
  let last: Value = null;
  let self: Value = null;
  return {
    evaluate(source: string, start: number): void {
      const tree = parse(source, start, machine.original);
      const { head } = chainOf(tree);
      last = interpreter.interpret(tree, self, head.start === head.end ? last : null);
      if (isInstance(last) && (last.table.kind === NUMBER || last.table.kind === NIL)) self = last;
    },
    state(): StatePanel[] {
      const value: StatePanel = {
        kind: "value",
        title: "Value",
        rows: [{ label: "", value: previewValue(last) }],
      };
      if (self === null || self === last) return [value];
      return [
        value,
        { kind: "variables", title: "Variables", rows: [{ label: "@", value: previewValue(self) }] },
      ];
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
