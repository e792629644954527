import type { CommandDoc, Example } from "../../../core/commands.js";
import { SELF } from "../syntax/tree.js";
import { anyObject } from "./define.js";
import { showNumber } from "./examples.js";

function syntax(symbol: string, name: string, summary: string, example: Example): CommandDoc {
  return { symbol, name, overloads: [{ operands: [], summary, example }] };
}

export const methodCall: CommandDoc = {
  symbol: ".()",
  name: "method call",
  overloads: [
    {
      operands: [anyObject, anyObject],
      summary: "calls a method with an unevaluated argument; an unknown method gives nil",
      example: ["0.d(twice).a(x).e(x.&(x)).twice(0.p(once))", "once"],
    },
  ],
};

export const COMMENT = ".@";

export const syntaxCommands: CommandDoc[] = [
  methodCall,
  syntax(SELF, "self", "the object that the running method was called on; nil outside a method", [
    showNumber("20.d(f).a(x).e(@.+(x)).f(1)"),
    "21",
  ]),
  syntax("\\", "escape", "puts the next character into a name, whatever it is", ["0.p(a\\ b\\.)", "a b."]),
  syntax(COMMENT, "comment", "a comment, up to the next @.", ["0 .@ greet @. .p(hi)", "hi"]),
];
