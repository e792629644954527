import type { State } from "../run/state.js";
import { type List, listOfText } from "../values/list.js";
import { pace } from "../values/pace.js";
import { writeLiteral, writeRoughly } from "../values/print.js";
import { codePointOf } from "../values/text.js";
import {
  any,
  array,
  command,
  consume,
  givesArray,
  givesNumber,
  type JaglCommand,
  number,
  overload,
} from "./define.js";

/** Prints nothing unless every item is a character. */
function printText({ buffer, start, end }: List, { machine }: State): void {
  for (let index = start; index < end; index++) codePointOf(buffer[index]);
  for (let index = start; index < end; index++) {
    pace(index - start);
    machine.output.writeCodePoint(buffer[index] as number);
  }
}

function readLine({ machine }: State): List {
  return listOfText(machine.input.readLine() ?? "");
}

export const inputOutputCommands: JaglCommand[] = [
  command("p", "print text", [
    consume([array], "print as text", ['"Hi"p', "Hi"], printText),
    consume([number], "print as a character", ["955p", "λ"], (character, { machine }) =>
      machine.output.writeCodePoint(codePointOf(character)),
    ),
    consume([any], "print its rough spelling", ["{2+}p", "[2, +]"], (value, { machine }) =>
      writeRoughly(machine.output, value),
    ),
  ]),
  command("P", "print value", [
    consume([any], "print as a literal", ['"Hi"P', "(72 105)"], (value, { machine }) =>
      writeLiteral(machine.output, value),
    ),
  ]),
  command("t", "read character", [
    overload(
      [],
      "read a character; -1 at the end of input",
      ["tt#", "97 -1", "a"],
      ({ machine }) => machine.input.readCodePoint(),
      givesNumber,
    ),
  ]),
  command("T", "read line", [
    overload([], "read a line; empty at the end of input", ["TCp", "cba", "abc\n"], readLine, givesArray),
  ]),
];
