import type { Machine } from "../../../core/machine.js";
import { lastItem } from "../values/folds.js";
import type { List } from "../values/list.js";
import { codePointsOf, encode } from "../values/text.js";
import { isTrue, type Value } from "../values/value.js";
import { type AtCommand, branch, command, evaluation, loop, overload, sequence, string } from "./define.js";

export function runShell(command: List, machine: Machine): number {
  return machine.shell(encode(codePointsOf(command)));
}

function isFalse(value: Value): boolean {
  return !isTrue(value);
}

function never(): boolean {
  return false;
}

export const controlCommands: readonly AtCommand[] = [
  sequence(
    ",",
    "then",
    "sequence seq discard drop comma last",
    ["do in turn", "evaluate the first, then give the second"],
    [",Ō12", "12"],
    { bulk: lastItem },
  ),
  branch(
    "?",
    "if",
    "else conditional branch ternary when",
    ["if", "if the first is true evaluate the second, else the third"],
    ["?0{yes}{no}", "no"],
    isTrue,
  ),
  loop("¤", "forever", "loop infinite endless repeat", "repeat forever", ["¤ōč", "cat", "cat"], never),
  loop(
    "§",
    "until",
    "loop repeat",
    ["repeat until true", "repeat until the value is true, and give it"],
    ["§ň", "7", "0 0 7 8"],
    isTrue,
  ),
  loop(
    "¶",
    "while",
    "loop repeat",
    ["repeat while true", "repeat while the value is true, and give the false one"],
    ["¶ōš", "ab", "a\nb\n\nc"],
    isFalse,
  ),
  evaluation(
    "@",
    "eval",
    "evaluate exec execute run code",
    ["evaluate", "evaluate the string as @ code", "eval"],
    ["@{*67}", "42"],
  ),
  command(
    "$",
    "shell",
    "system exec command bash process",
    [
      overload(
        [string],
        ["run in the shell", "run a shell command and give its exit status", "shell"],
        ["$ {exit 3}", "3"],
        runShell,
      ),
    ],
    { gives: "number" },
  ),
];
