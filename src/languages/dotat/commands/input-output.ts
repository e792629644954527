import { END_OF_INPUT } from "../../../core/input.js";
import { writeDecimal } from "../../../numbers/write-decimal.js";
import type { State } from "../run/state.js";
import { type Node, nameNode, textOf } from "../syntax/tree.js";
import { newExpression } from "../values/expression.js";
import type { Instance, Value } from "../values/value.js";
import { anyObject, aText, command, type DotatCommand, overload, unused } from "./define.js";
import { givesExpression } from "./examples.js";

/** These characters are made once a run, which saves a third of the cat workload. */
const ASCII_END = 128;

function characterExpression(codePoint: number): Instance {
  const character = String.fromCodePoint(codePoint);
  return newExpression(character, nameNode(character));
}

function readCharacter(_self: Value, _argument: Node, { machine, characters }: State): Value {
  const codePoint = machine.input.readCodePoint();
  if (codePoint === END_OF_INPUT) return null;
  if (codePoint >= ASCII_END) return characterExpression(codePoint);
  characters[codePoint] ??= characterExpression(codePoint);
  return characters[codePoint];
}

function print(_self: Value, argument: Node, { machine }: State): Value {
  // Making no string saves a third of the times-table workload.
  if (argument.kind === "number" && typeof argument.value === "number")
    writeDecimal(machine.output, argument.value);
  else machine.output.write(textOf(argument).read());
  return 0;
}

export const inputOutputCommands: DotatCommand[] = [
  command("g", "get character", "input read stdin getchar getc char", [
    overload(
      [anyObject, unused],
      ["read a character", "reads a character of input, as an expression; nil at the end", "input"],
      givesExpression("0.g(0)", "Q", "Q"),
      "effect",
      readCharacter,
    ),
  ]),
  command("p", "print", "output write puts echo stdout", [
    overload(
      [anyObject, aText],
      ["print", "prints the argument's text without evaluating it, and gives 0", "output"],
      ["0.p(1.+(x))", "1+x"],
      "effect",
      print,
    ),
  ]),
];
