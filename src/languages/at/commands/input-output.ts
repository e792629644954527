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
    "input read stdin getchar getc ord ascii exit eof",
    [
      overload(
        [],
        [
          "read a code point",
          "read a character's code point; at the end of input, end the program",
          "input",
          "exit",
        ],
        ["č", "97", "a"],
        readCodePoint,
      ),
    ],
    { reads: "character" },
  ),
  command(
    "Č",
    "character",
    "input read stdin getchar char",
    [
      overload(
        [],
        ["read a character", "read a character as a string", "input"],
        ["Č", "a", "ab"],
        readCharacter,
      ),
    ],
    {
      gives: "list",
      reads: "character",
    },
  ),
  command(
    "š",
    "line",
    "input read stdin readline gets getline",
    [
      overload(
        [],
        ["read a line", "read a line, without its line end", "input"],
        ["š", "a", "a\nb"],
        readLine,
      ),
    ],
    {
      gives: "list",
      reads: "line",
    },
  ),
  command(
    "Š",
    "input",
    "read stdin all rest slurp",
    [
      overload(
        [],
        ["read all input", "read the rest of the input as a string", "input"],
        ["Š", "a\nb", "a\nb"],
        readAll,
      ),
    ],
    { gives: "list", reads: "rest", impliedAs: "the rest of the input" },
  ),
  command(
    "ň",
    "number",
    "input read stdin int integer parse scanf",
    [
      overload(
        [],
        ["read a number", "read an integer, decimal or fraction", "input"],
        ["+ňň", "-1/4", "0.5 -3/4"],
        readNumber,
      ),
    ],
    { reads: "number" },
  ),

  command(
    "ō",
    "write",
    "print output puts putchar chr echo stdout",
    [
      overload(
        [num],
        ["print as a character", "print the character with this code point, rounded down", "output"],
        ["ō*89", "H72"],
        writeCharacter,
      ),
      overload([vector], ["print as text", "print as text", "output"], ["ō{hi}", "hihi"], writeString),
      printNoNull("ō"),
    ],
    { bulk: writeString },
  ),
  command(
    "Ō",
    "print",
    "output show number stdout",
    [
      overload(
        [num],
        ["print", "print as an integer or fraction", "output"],
        [",Ō/26{}", "1/3"],
        writeFraction,
      ),
      overload(
        [vector],
        ["print the items", "print the items as fractions, with spaces between", "output"],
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
    "print output float double",
    [
      overload(
        [num],
        ["print as a decimal", "print as a decimal", "output"],
        [",Ő/18{}", "0.125"],
        writeAsDecimal,
      ),
      overload(
        [vector],
        ["print as decimals", "print the items as decimals, with spaces between", "output"],
        [",Ő¨13{}", "1.0 2.0"],
        itemsWriter(writeItemAsDecimal, "between"),
      ),
      printNoNull("Ő"),
    ],
    { bulk: itemsWriter(writeItemAsDecimal, "none") },
  ),
  prelude(
    "\\",
    "newline",
    "print println output linefeed eol",
    ["print a newline, then", "print a newline, then evaluate the operand", "output"],
    [",Ō1\\2", "1\n2"],
    writeNewline,
    {
      bulk: writeNewlines,
    },
  ),
];
