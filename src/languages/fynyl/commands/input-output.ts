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
  command("o", "output line", "print println puts writeln echo log newline", [
    consume(
      [any],
      ["print with newline", "print with a newline; an array prints an atom a line", "output"],
      ['(1"a")o', "1\na"],
      (value, { machine }) => writeLines(machine.output, value),
    ),
  ]),
  command("O", "output", "print write echo stdout", [
    consume([any], ["print", "print without a newline", "output"], ["'aO_1O", "a-1"], (value, { machine }) =>
      writeText(machine.output, value),
    ),
  ]),
  command("p", "print line", "inspect repr println output debug", [
    consume(
      [any],
      ["print repr with newline", "print the representation with a newline", "output"],
      ['(_1"a")p', '(_1 "a")'],
      (value, { machine: { output } }) => {
        writeRepresentation(output, value);
        output.write("\n");
      },
    ),
  ]),
  command("P", "print", "inspect repr output", [
    consume(
      [any],
      ["print repr", "print the representation without a newline", "output"],
      ["'aP1P", '"a"1'],
      (value, { machine }) => writeRepresentation(machine.output, value),
    ),
  ]),
  command(".:S", "show stack", "debug dump inspect", [
    onStack(
      [],
      ["print the stack", "print the stack, and keep it", "output"],
      ["1 2.:S+", "1\n2\n3"],
      (state) => state.printStack(),
    ),
  ]),
  command(".R", "read line", "input stdin readline gets getline", [
    overload(
      [],
      ["read a line", "a line of input; an error at the end of input", "input"],
      [".R", '"one"', "one\n"],
      requireLine,
      givesString,
    ),
  ]),
  command("..R", "read raw line", "input stdin readline gets eof", [
    overload(
      [],
      ["read a raw line", "a line of input with its line end; nil at the end of input", "input"],
      ["..Rs", "4", "one\n"],
      readRawLine,
    ),
  ]),
  command(":R", "evaluate line", "input read stdin eval number", [
    control(
      [],
      ["evaluate a line of input", "run a line of input, with its line end, as code", "input", "eval"],
      [":R]", "7", "2 3*\n"],
      emitRunText(requireRawLine),
    ),
  ]),
  command(
    "::R",
    "evaluate each line",
    "input read stdin eval lines all",
    [
      control(
        [code],
        [
          "for each evaluated line",
          "run each line of input as code, and the block after each",
          "input",
          "eval",
        ],
        ["{d*o}::R", "4\n9", "2\n3\n"],
        (compiler, body) => emitRunEachText(compiler, readRawLine, body),
        unknownTurns,
      ),
      control(
        [nil],
        ["evaluate all input", "run each line of input as code", "input", "eval"],
        ["::R+", "5", "2\n3\n"],
        (compiler) => emitRunEachText(compiler, readRawLine),
      ),
    ],
    { usesUpBlocks: 1 },
  ),
  command(".r", "ask", "input read stdin prompt", [
    overload(
      [],
      ["read a line", "a line that the user types; nil at the end of input", "input"],
      [".r", '"hi"', "hi\n"],
      (state) => askLine("", state),
    ),
  ]),
  command("..r", "ask with prompt", "input read stdin", [
    overload(
      [string],
      [
        "prompt for a line",
        "a line that the user types after this prompt, which only a terminal shows",
        "input",
      ],
      ['"> "..r', '"hi"', "hi\n"],
      askLine,
    ),
    overload(
      [nil],
      ["read a line", "a line that the user types", "input"],
      ["..r", '"hi"', "hi\n"],
      (_, state) => askLine("", state),
    ),
  ]),
  command(":r", "read file", "open slurp contents", [
    overload(
      [string],
      ["read the file", "the contents of the file (needs --allow-read)", "files"],
      ['"hello.txt":r', '"Hello"'],
      (path, state) => state.admit(state.machine.readFile(path)),
      givesString,
    ),
  ]),
  command(
    ".w",
    "write file",
    "save store",
    [
      consume(
        [any, string],
        ["write the file", "write the value to the file (needs --allow-write)", "files"],
        ['42"n.txt".w"n.txt":r', '"42"'],
        writeFile,
      ),
    ],
    { padsBelow: true },
  ),
  command(".l", "load file", "import require include source", [
    control(
      [string],
      ["run the file", "run the file as code (needs --allow-read)", "files", "eval"],
      ['3"square.fyn".l', "9"],
      emitRunText(loadFile),
    ),
  ]),
];
