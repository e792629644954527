import { bytesOf } from "../../../../core/golfing/bytes.js";
import { type Cell, FAILED, UNKNOWN } from "../../../../core/golfing/cells.js";
import type { Approach, Goal, Puzzle, Sort, Task } from "../../../../core/golfing/expression-space.js";
import { manualSymbols } from "../../syntax/symbols.js";
import { listOf } from "../../values/list.js";
import { isScalar } from "../../values/scalar.js";
import { stringOf } from "../../values/text.js";
import type { Value } from "../../values/value.js";
import { type Listing, NARROW, type Setting, USUAL, ValueAlgebra, WIDE } from "./algebra.js";
import type { Bounds } from "./cells.js";
import { type Piece, Reading, readers, runPiece } from "./pieces.js";
import { LIST, MIXED, NUMBER, sortsOf, TYPES, typeOfCells } from "./sorts.js";
import { commandsOf, spellValue } from "./spelling.js";

/** No search gets anywhere near this. */
const MAX_BYTES = 60;
const MAX_LOOP_BODY_BYTES = 9;
const LEAST_BOUNDS = { maxBits: 2048, maxItems: 512 };
const MOST_ITEMS = 2 ** 13;
const LONGEST_RANGE = 2 ** 24;
const BITS_PER_DIGIT = 4;
const NUMBERS = /^\s*[+-]?\d[\s\d./+-]*$/;
/** So few different outputs are likely to be written out in the program. */
const FEW_OUTPUTS = 4;
/** What a text may end in besides, where white space at the end is ignored. */
const IGNORED_ENDINGS = ["", "\n", " "];

/** Room for what the cases may ask for. The search calculates on the smallest, so only half need room for lists. */
export function boundsFor(cases: Task["cases"]): Bounds {
  const largestNumber = ({ stdin }: Task["cases"][number]): number =>
    (stdin.match(/\d+/g) ?? []).reduce((most, digits) => Math.max(most, Number(digits)), 0);
  const numbers = cases.map(largestNumber).sort((a, b) => a - b);
  const roomFor = (number: number, most: number): number => (number < most ? 2 * number : 0);
  const longest = Math.max(...cases.map(({ stdin, stdout }) => stdin.length + stdout.length));
  const maxItems = Math.max(
    LEAST_BOUNDS.maxItems,
    roomFor(numbers[numbers.length >> 1], MOST_ITEMS),
    2 * longest,
  );
  return {
    maxBits: LEAST_BOUNDS.maxBits + BITS_PER_DIGIT * longest,
    maxItems,
    maxLength: Math.max(maxItems, ...numbers.map((number) => roomFor(number, LONGEST_RANGE))),
    hasFineFractions: cases.some(({ stdin, stdout }) => /[./]\d{6}/.test(stdin + stdout)),
  };
}

function numberReader(original: boolean): string {
  return commandsOf(original).find(({ reads }) => reads === "number")?.symbol as string;
}

function numberIn(stdout: string, original: boolean): Value | undefined {
  return runPiece(numberReader(original), { stdin: stdout, position: 0 }, original)?.value;
}

/** The values that could print as this output, of which some will. */
function readingsOf(stdout: string, original: boolean): Value[] {
  const line = stdout.replace(/\n$/, "");
  const spelled = /^[[(]/.test(line) ? (line.match(/-?\d+(?:(?:\/|, )\d+)?/g) ?? []) : [];
  const items = spelled.map((item) => numberIn(item.replace(", ", "/"), original));
  const texts = [line, ...IGNORED_ENDINGS.map((ending) => line.trimEnd() + ending)].map(stringOf);
  return [numberIn(stdout, original) ?? null, ...(items.every(isScalar) ? [listOf(items)] : []), ...texts];
}

function goalsOf(task: Task, { cells, evaluator }: ValueAlgebra, printsNumbersInParts: boolean): Goal[] {
  const { cases, original } = task;
  const isRight = (cell: Cell, sample: number): boolean => {
    const output = cell === FAILED ? undefined : evaluator.finalOutput(cell);
    return output !== undefined && task.accepts(output, sample);
  };
  const right = cases.map(({ stdout }, sample) => {
    const readings = readingsOf(stdout, original).map((value) => cells.of(value));
    return [...new Set(readings)].filter((cell) => isRight(cell, sample));
  });
  const exactly = (type: Sort): Goal[] => {
    const options = right.map((each) => each.filter((cell) => typeOfCells([cell], cells) === type));
    const count = Math.min(...options.map(({ length }) => length));
    return Array.from({ length: count }, (_, index) => {
      const wanted = options.map((each) => each[index]);
      return {
        sorts: sortsOf([type], true),
        cells: wanted,
        accepts: (cell, sample) => cell === wanted[sample],
      };
    });
  };
  const mixed: Goal = {
    sorts: sortsOf([MIXED], true),
    cells: cases.map(() => UNKNOWN),
    accepts(cell, sample): boolean {
      const printed = cells.printedOf(cell);
      if (!printed) return right[sample].includes(cell);
      return cases[sample].stdout.startsWith(printed.text.trimEnd()) && isRight(cell, sample);
    },
  };
  const numbers = exactly(NUMBER);
  return [...numbers, ...exactly(LIST), ...(numbers.length === 0 || printsNumbersInParts ? [mixed] : [])];
}

function hintsOf({ cases }: Task): Setting["hints"] {
  const lines = [...new Set(cases.map(({ stdout }) => stdout.replace(/\n$/, "")))];
  const whole =
    lines.length <= FEW_OUTPUTS && cases.length > 1 ? lines.filter(({ length }) => length < MAX_BYTES) : [];
  return whole.map((line) => (/^\d{1,5}$/.test(line) ? Number(line) : line));
}

interface Variant {
  readonly listing: Listing;
  readonly pieces: readonly Piece[];
  goals(algebra: ValueAlgebra): Goal[];
}

function puzzleOf(task: Task, { listing, pieces, goals }: Variant): Puzzle {
  const { cases, original, header, footer } = task;
  const algebra = new ValueAlgebra({
    original,
    bounds: boundsFor(cases),
    outputs: cases.map(({ stdout }, index) =>
      [stdout, ...IGNORED_ENDINGS.map((ending) => `${stdout.trimEnd()}${ending}\n`), stdout.trimEnd()].filter(
        (output) => task.accepts(output, index),
      ),
    ),
    isLast: footer === "",
    listing,
    hints: hintsOf(task),
  });
  const reading = new Reading(
    cases.map(({ stdin }) => ({ stdin, position: 0 })),
    algebra.cells,
    original,
  );

  return {
    algebra,
    // Under a header, different outputs may come from the same value.
    samples: cases.map(({ stdin, stdout }) => ({
      size: stdin.length + stdout.length,
      answer: header ? "" : stdout,
    })),
    goals: goals(algebra),
    overheadBytes: 0,
    maxBytes: MAX_BYTES,
    mayLoop: header !== "",
    leaves: (state) => reading.leaves(pieces, state),
    programs: (expression) => [expression],
  };
}

/** A loop around a body whose first turn prints the start of the output. */
function loopPuzzleOf(task: Task, pieces: readonly Piece[]): Puzzle {
  const { cases, original } = task;
  const loops = commandsOf(original).filter(({ form }) => form === "loop");
  const goals = ({ cells }: ValueAlgebra): Goal[] => [
    {
      sorts: sortsOf([MIXED], true),
      cells: cases.map(() => UNKNOWN),
      accepts(cell, sample): boolean {
        const printed = cells.printedOf(cell);
        const { stdout } = cases[sample];
        return printed
          ? printed.cell !== FAILED && `${stdout}\n`.startsWith(printed.text)
          : stdout.trim() === "";
      },
    },
  ];
  return {
    ...puzzleOf(task, { listing: WIDE, pieces, goals }),
    samples: cases.map(({ stdin, stdout }) => ({ size: stdin.length, answer: stdout.slice(0, 1) })),
    overheadBytes: Math.min(...loops.map(({ symbol }) => bytesOf(symbol))),
    maxBytes: MAX_LOOP_BODY_BYTES,
    mayLoop: true,
    programs: (body) => loops.map(({ symbol }) => symbol + body),
  };
}

function plainProgramsOf({ cases, original, footer }: Task): string[] {
  const [{ stdout }] = cases;
  if (cases.some((other) => other.stdout !== stdout)) return [];
  const values = [numberIn(stdout, original), stringOf(stdout.replace(/\n$/, ""))];
  const silent = spellValue(stringOf(stdout), footer === "");
  const spellings = values.map((value) =>
    value === undefined ? undefined : spellValue(value, footer === ""),
  );
  // Without a newline at its end, the output must be cut short by an error.
  return [...spellings, silent && `^ō${silent}`].filter((spelling) => spelling !== undefined);
}

export function approach(task: Task): Approach {
  const { cases, original, header, footer } = task;
  const plainPrograms = plainProgramsOf(task);
  // An operand that the code leaves out is the footer, if there is one.
  const implied = {
    text: "",
    bytes: 0,
    implies: footer.trim() === "" ? manualSymbols.implied.symbol : footer,
  };
  const plain = [implied, ...readers(original, false)];
  const all = [implied, ...readers(original, true)];
  const isNumeric = footer === "" && cases.every(({ stdin }) => NUMBERS.test(stdin));
  const likely = isNumeric ? plain.filter(({ text }) => text === numberReader(original)) : plain;
  if (header !== "") {
    // What the header makes of a value is not known, so the cases are asked about each.
    const goals = (): Goal[] => [
      { sorts: sortsOf(TYPES, true), cells: cases.map(() => UNKNOWN), accepts: (cell) => cell !== FAILED },
    ];
    const variants = [
      { listing: USUAL, pieces: plain, goals },
      { listing: NARROW, pieces: likely, goals },
    ];
    return { plainPrograms, whole: undefined, likely: variants.map((variant) => puzzleOf(task, variant)) };
  }
  const goals = (algebra: ValueAlgebra): Goal[] => goalsOf(task, algebra, !isNumeric);
  // Numbers as text, at no cost in bytes, would make up three quarters of the candidates.
  const whole = puzzleOf(task, { listing: USUAL, pieces: isNumeric ? all.slice(1) : all, goals });
  const others = [
    puzzleOf(task, { listing: NARROW, pieces: likely, goals }),
    puzzleOf(task, { listing: WIDE, pieces: plain, goals: (algebra) => goalsOf(task, algebra, true) }),
  ];
  if (cases.some(({ stdin }) => (isNumeric ? /\S\s+\S/ : /./).test(stdin)))
    others.push(loopPuzzleOf(task, plain));
  const isPlainTask = footer === "" && cases.every(({ exit }) => !exit);
  return isPlainTask
    ? { plainPrograms, whole, likely: others }
    : { plainPrograms, whole: undefined, likely: [whole, ...others] };
}
