import { type Conflict, conflict, revise } from "../../../core/commands.js";
import { END_OF_INPUT } from "../../../core/input.js";
import type { Machine } from "../../../core/machine.js";
import { itemAt, pace } from "../values/list.js";
import {
  itemsWriter,
  type Notation,
  writeInteger,
  writeItemAsFloat,
  writeItemAsFraction,
} from "../values/print.js";
import { readNumberEndedBy } from "../values/read.js";
import { denominatorOf, numeratorOf, type Scalar } from "../values/scalar.js";
import { runShell } from "./control.js";
import { type AtCommand, num, overload, string, vector } from "./define.js";
import { commands } from "./index.js";

/** A wait status holds the exit status in its second byte. */
const WAIT_STATUS_FACTOR = 256;

function writeFloat(x: Scalar, { output }: Machine): Scalar {
  writeItemAsFloat(numeratorOf(x), denominatorOf(x), output);
  return x;
}

function isAnyCharacter(codePoint: number): boolean {
  return codePoint !== END_OF_INPUT;
}

export const conflicts: readonly Conflict<AtCommand>[] = [
  conflict(
    "consumes the character after the number, even if it is not white space",
    revise(commands, "ň", [
      overload(
        [],
        ["read a number", "read a number, and drop the character after it", "input"],
        ["+ňň", "7", "3,4"],
        ({ input }) => readNumberEndedBy(input, isAnyCharacter),
      ),
    ]),
  ),
  conflict(
    "prints a space after each item of a vector, the last too",
    revise(commands, "Ō", [
      overload(
        [vector],
        ["print the items", "print the items as fractions, each with a space after it", "output"],
        [",Ō{ab}{}", "97 98 "],
        itemsWriter(writeItemAsFraction, "after each"),
      ),
    ]),
  ),
  conflict("prints the nearest double as Python does, and a space after each item of a vector", {
    ...revise(commands, "Ő", [
      overload(
        [num],
        ["print as a decimal", "print the nearest double", "output"],
        [",Ő/1*ᏨᏨ{}", "1e-06"],
        writeFloat,
      ),
      overload(
        [vector],
        ["print as decimals", "print the items as doubles, each with a space after it", "output"],
        [",Ő¨13{}", "1.0 2.0 "],
        itemsWriter(writeItemAsFloat, "after each"),
      ),
    ]),
    bulk: itemsWriter(writeItemAsFloat, "none"),
  }),
  conflict(
    "gives the wait status, which is 256 times the exit status",
    revise(commands, "$", [
      overload(
        [string],
        ["run in the shell", "run a shell command and give its wait status", "shell"],
        ["$ {exit 3}", "768"],
        (command, machine) => runShell(command, machine) * WAIT_STATUS_FACTOR,
      ),
    ]),
  ),
];

export const pythonNotation: Notation = {
  nullName: "None",
  writeList(list, { output }): void {
    for (let index = 0; index < list.length; index++) {
      pace(index);
      const item = itemAt(list, index);
      output.write(index === 0 ? "(Fraction(" : "), Fraction(");
      writeInteger(numeratorOf(item), output);
      output.write(", ");
      writeInteger(denominatorOf(item), output);
    }
    output.write(list.length === 1 ? "),)" : "))");
  },
};
