import { type Command, type CommandDoc, command } from "../../../core/commands.js";
import { type Builtin, described, quote, showNumber } from "./define.js";
import { expressionCommands } from "./expressions.js";
import { numberCommands } from "./numbers.js";
import { objectCommands } from "./objects.js";

export const builtinCommands: readonly Command<Builtin>[] = [
  ...objectCommands,
  ...numberCommands,
  ...expressionCommands,
];

export const runExpression: CommandDoc = command("m", "run expression", [
  described(["expression", "object"], "evaluates the expression, with the argument as its parameter", [
    showNumber(`${quote("x.+(1)")}.m(4)`),
    "5",
  ]),
]);

export const methodCall: CommandDoc = command(".()", "method call", [
  described(
    ["object", "object"],
    "calls a method with an unevaluated argument; an unknown method gives nil",
    ["0.d(twice).a(x).e(x.&(x)).twice(0.p(once))", "once"],
  ),
]);

export const SELF = "@";
export const COMMENT = ".@";

export const commands: readonly CommandDoc[] = [
  methodCall,
  command(SELF, "self", [
    described([], "the object that the running method was called on; nil outside a method", [
      showNumber("20.d(f).a(x).e(@.+(x)).f(1)"),
      "21",
    ]),
  ]),
  command("\\", "escape", [
    described([], "puts the next character into a name, whatever it is", ["0.p(a\\ b\\.)", "a b."]),
  ]),
  command(COMMENT, "comment", [
    described([], "a comment, up to the next @.", ["0 .@ greet @. .p(hi)", "hi"]),
  ]),
  ...builtinCommands,
  runExpression,
];

export function isBuiltinName(name: string): boolean {
  return name === runExpression.symbol || builtinCommands.some(({ symbol }) => symbol === name);
}
