import { spendItems } from "../../../core/work.js";
import type { State } from "../run/state.js";
import { type List, listOfText } from "../values/list.js";
import { writeLiteral, writeRoughly } from "../values/print.js";
import { checkCharacters, codePointOf } from "../values/text.js";
import {
  any,
  array,
  command,
  consume,
  givesNumber,
  givesNumbers,
  type JaglCommand,
  number,
  overload,
} from "./define.js";

/** Characters that are printed between two looks at the clock. */
const PRINT_BATCH = 4096;

/** Prints nothing unless every item is a character. */
function printText(text: List, { machine: { output } }: State): void {
  const { buffer, start, end } = text;
  checkCharacters(text);
  for (let index = start; index < end; ) {
    const stop = end - index > PRINT_BATCH ? index + PRINT_BATCH : end;
    spendItems(stop - index);
    while (index < stop) output.writeCodePoint(buffer[index++] as number);
  }
}

function readLine({ machine }: State): List {
  return listOfText(machine.input.readLine() ?? "");
}

export const inputOutputCommands: JaglCommand[] = [
  command("p", "print text", "output write puts echo stdout chr putchar", [
    consume([array], ["print as text", "print as text", "output"], ['"Hi"p', "Hi"], printText),
    consume(
      [number],
      ["print as a character", "print as a character", "output"],
      ["955p", "λ"],
      (character, { machine }) => machine.output.writeCodePoint(codePointOf(character)),
    ),
    consume(
      [any],
      ["print", "print its rough spelling", "output"],
      ["{2+}p", "[2, +]"],
      (value, { machine }) => writeRoughly(machine.output, value),
    ),
  ]),
  command("P", "print value", "output write repr inspect show stdout number", [
    consume([any], ["print", "print as a literal", "output"], ['"Hi"P', "(72 105)"], (value, { machine }) =>
      writeLiteral(machine.output, value),
    ),
  ]),
  command("t", "read character", "input stdin getchar getc char", [
    overload(
      [],
      ["read a character", "read a character; -1 at the end of input", "input"],
      ["tt#", "97 -1", "a"],
      ({ machine }) => machine.input.readCodePoint(),
      givesNumber,
    ),
  ]),
  command(
    "T",
    "read line",
    "input stdin readline gets getline",
    [
      overload(
        [],
        ["read a line", "read a line; empty at the end of input", "input"],
        ["TCp", "cba", "abc\n"],
        readLine,
        givesNumbers,
      ),
    ],
    { givesText: true },
  ),
];
