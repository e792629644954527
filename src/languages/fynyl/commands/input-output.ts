import { runtimeError } from "../../../core/errors.js";
import { normalizeText } from "../../../core/source.js";
import { unknownTurns } from "../../../stack/commands/define.js";
import { emitRunEachText, emitRunText } from "../compile/emit-control.js";
import type { State } from "../run/state.js";
import { toText, writeLines, writeRepresentation, writeText } from "../values/print.js";
import { spendOnText } from "../values/text/characters.js";
import type { Value } from "../values/value.js";
import {
  any,
  code,
  command,
  consume,
  control,
  type FynylCommand,
  givesString,
  nil,
  onStack,
  overload,
  string,
} from "./define.js";

function readRawLine(state: State): string | null {
  const line = state.machine.input.readRawLine();
  return line === undefined ? null : state.admit(line);
}

function failAtEnd(): never {
  throw runtimeError("the input has ended", "another line is needed; ..R gives nil instead");
}

function requireRawLine(state: State): string {
  return readRawLine(state) ?? failAtEnd();
}

/** Like Ruby's `chomp`, it also takes a CR that the input ends in for a line end. */
function requireLine(state: State): string {
  const { input } = state.machine;
  const line = state.admit(input.readLine() ?? failAtEnd());
  const isLast = input.position === 0 || input.chunk[input.position - 1] !== "\n";
  return isLast && line.endsWith("\r") ? line.slice(0, -1) : line;
}

function askLine(prompt: string, state: State): string | null {
  spendOnText(prompt);
  state.machine.prompt(prompt);
  const line = state.machine.input.readLine();
  return line === undefined ? null : state.admit(line);
}

function loadFile(path: string, state: State): string {
  return state.admit(normalizeText(state.machine.readFile(path)));
}

function writeFile(value: Value, path: string, { machine }: State): void {
  const text = toText(value);
  spendOnText(text);
  machine.writeFile(path, text);
}

export const inputOutput: FynylCommand[] = [
  command("o", "output line", [
    consume(
      [any],
      "print with a newline; an array prints an atom a line",
      ['(1"a")o', "1\na"],
      (value, { machine }) => writeLines(machine.output, value),
    ),
  ]),
  command("O", "output", [
    consume([any], "print without a newline", ["'aO_1O", "a-1"], (value, { machine }) =>
      writeText(machine.output, value),
    ),
  ]),
  command("p", "print line", [
    consume(
      [any],
      "print the representation with a newline",
      ['(_1"a")p', '(_1 "a")'],
      (value, { machine: { output } }) => {
        writeRepresentation(output, value);
        output.write("\n");
      },
    ),
  ]),
  command("P", "print", [
    consume([any], "print the representation without a newline", ["'aP1P", '"a"1'], (value, { machine }) =>
      writeRepresentation(machine.output, value),
    ),
  ]),
  command(".:S", "show stack", [
    onStack([], "print the stack, and keep it", ["1 2.:S+", "1\n2\n3"], (state) => state.printStack()),
  ]),
  command(".R", "read line", [
    overload(
      [],
      "a line of input; an error at the end of input",
      [".R", '"one"', "one\n"],
      requireLine,
      givesString,
    ),
  ]),
  command("..R", "read raw line", [
    overload(
      [],
      "a line of input with its line end; nil at the end of input",
      ["..Rs", "4", "one\n"],
      readRawLine,
    ),
  ]),
  command(":R", "evaluate line", [
    control(
      [],
      "run a line of input, with its line end, as code",
      [":R]", "7", "2 3*\n"],
      emitRunText(requireRawLine),
    ),
  ]),
  command(
    "::R",
    "evaluate each line",
    [
      control(
        [code],
        "run each line of input as code, and the block after each",
        ["{d*o}::R", "4\n9", "2\n3\n"],
        (compiler, body) => emitRunEachText(compiler, readRawLine, body),
        unknownTurns,
      ),
      control([nil], "run each line of input as code", ["::R+", "5", "2\n3\n"], (compiler) =>
        emitRunEachText(compiler, readRawLine),
      ),
    ],
    { usesUpBlocks: 1 },
  ),
  command(".r", "ask", [
    overload([], "a line that the user types; nil at the end of input", [".r", '"hi"', "hi\n"], (state) =>
      askLine("", state),
    ),
  ]),
  command("..r", "ask with prompt", [
    overload(
      [string],
      "a line that the user types after this prompt, which only a terminal shows",
      ['"> "..r', '"hi"', "hi\n"],
      askLine,
    ),
    overload([nil], "a line that the user types", ["..r", '"hi"', "hi\n"], (_, state) => askLine("", state)),
  ]),
  command(":r", "read file", [
    overload(
      [string],
      "the contents of the file (needs --allow-read)",
      ['"hello.txt":r', '"Hello"'],
      (path, state) => state.admit(state.machine.readFile(path)),
      givesString,
    ),
  ]),
  command(
    ".w",
    "write file",
    [
      consume(
        [any, string],
        "write the value to the file (needs --allow-write)",
        ['42"n.txt".w"n.txt":r', '"42"'],
        writeFile,
      ),
    ],
    { padsBelow: true },
  ),
  command(".l", "load file", [
    control(
      [string],
      "run the file as code (needs --allow-read)",
      ['3"square.fyn".l', "9"],
      emitRunText(loadFile),
    ),
  ]),
];
