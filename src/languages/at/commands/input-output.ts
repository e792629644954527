import {
  itemsWriter,
  writeAsDecimal,
  writeCharacter,
  writeFraction,
  writeFractions,
  writeItemAsDecimal,
  writeItemAsFraction,
  writeNewline,
  writeNewlines,
  writeString,
} from "../values/print.js";
import { readAll, readCharacter, readCodePoint, readLine, readNumber } from "../values/read.js";
import {
  type AtCommand,
  type AtOverload,
  command,
  nothing,
  num,
  overload,
  prelude,
  vector,
} from "./define.js";

function printNoNull(symbol: string): AtOverload {
  return overload([nothing], "print nothing", [`?${symbol}#+{}12`, "2"], () => null);
}

export const inputOutputCommands: readonly AtCommand[] = [
  command(
    "č",
    "codepoint",
    [
      overload(
        [],
        "read a character's code point; at the end of input, end the program",
        ["č", "97", "a"],
        readCodePoint,
      ),
    ],
    { reads: "character" },
  ),
  command("Č", "character", [overload([], "read a character as a string", ["Č", "a", "ab"], readCharacter)], {
    gives: "list",
    reads: "character",
  }),
  command("š", "line", [overload([], "read a line, without its line end", ["š", "a", "a\nb"], readLine)], {
    gives: "list",
    reads: "line",
  }),
  command(
    "Š",
    "input",
    [overload([], "read the rest of the input as a string", ["Š", "a\nb", "a\nb"], readAll)],
    { gives: "list", reads: "rest", impliedAs: "the rest of the input" },
  ),
  command(
    "ň",
    "number",
    [overload([], "read an integer, decimal or fraction", ["+ňň", "-1/4", "0.5 -3/4"], readNumber)],
    { reads: "number" },
  ),

  command(
    "ō",
    "write",
    [
      overload(
        [num],
        "print the character with this code point, rounded down",
        ["ō*89", "H72"],
        writeCharacter,
      ),
      overload([vector], "print as text", ["ō{hi}", "hihi"], writeString),
      printNoNull("ō"),
    ],
    { bulk: writeString },
  ),
  command(
    "Ō",
    "print",
    [
      overload([num], "print as an integer or fraction", [",Ō/26{}", "1/3"], writeFraction),
      overload(
        [vector],
        "print the items as fractions, with spaces between",
        [",Ō{ab}{}", "97 98"],
        writeFractions,
      ),
      printNoNull("Ō"),
    ],
    { bulk: itemsWriter(writeItemAsFraction, "none") },
  ),
  command(
    "Ő",
    "decimal",
    [
      overload([num], "print as a decimal", [",Ő/18{}", "0.125"], writeAsDecimal),
      overload(
        [vector],
        "print the items as decimals, with spaces between",
        [",Ő¨13{}", "1.0 2.0"],
        itemsWriter(writeItemAsDecimal, "between"),
      ),
      printNoNull("Ő"),
    ],
    { bulk: itemsWriter(writeItemAsDecimal, "none") },
  ),
  prelude("\\", "newline", "print a newline, then evaluate the operand", [",Ō1\\2", "1\n2"], writeNewline, {
    bulk: writeNewlines,
  }),
];
