import { ProgramError } from "../../../../core/errors.js";
import { bytesOf } from "../../../../core/golfing/bytes.js";
import { FAILED, UNKNOWN } from "../../../../core/golfing/cells.js";
import type { Approach, Leaf, Puzzle, State, Task } from "../../../../core/golfing/expression-space.js";
import { trialMachine } from "../../../../core/golfing/trial.js";
import { withMeter } from "../../../../core/work.js";
import { type Integer, parseInteger } from "../../../../numbers/integer.js";
import { Interpreter } from "../../run/interpret.js";
import { lower } from "../../syntax/lower.js";
import { parse } from "../../syntax/parse.js";
import type { Program } from "../../syntax/tree.js";
import { writeLine } from "../../values/print.js";
import { isPlain, type Value } from "../../values/value.js";
import { type Narrowing, NumberAlgebra } from "./algebra.js";
import { type Point, polynomialsThrough } from "./polynomial.js";
import { NAME } from "./shapes.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const MOST_INPUTS = 8;
const HEADER_STEPS = 1_000_000;
/** No search gets anywhere near this. */
const MAX_BYTES = 40;

/** What an expression meets in one case. */
interface Setting {
  /** The header's output. */
  readonly printed: string;
  readonly variables: ReadonlyMap<string, Integer>;
}

interface Variables {
  /** Those that the header leaves set. */
  readonly given: readonly string[];
  /** Those that take the input, in their order. */
  readonly unread: readonly string[];
}

function variablesOf(header: Program): string[] {
  const code = header.lines.flatMap((line) => (line.kind === "definition" ? [] : lower(line)));
  return [
    ...new Set(code.flatMap((step) => (step.op === "global" || step.op === "setGlobal" ? [step.name] : []))),
  ];
}

/** Runs the header, and then has the engine evaluate each variable, until the input runs out. */
function settingOf(header: Program, names: readonly string[], stdin: string, task: Task): Setting {
  const { machine, host } = trialMachine(stdin, task, HEADER_STEPS);
  const variables = new Map<string, Integer>();
  let show = (value: Value): void => writeLine(machine.output, value);
  const interpreter = new Interpreter(machine, (value) => show(value));
  try {
    withMeter(machine.meter, () => {
      interpreter.run(header, false);
      for (const name of names) {
        show = (value): void => void (isPlain(value) && variables.set(name, value));
        interpreter.run(parse(name), false);
      }
    });
  } catch (error) {
    if (!(error instanceof ProgramError)) throw error;
  }
  machine.output.flush();
  return { printed: host.stdout, variables };
}

function puzzleOf(
  task: Task,
  settings: Setting[],
  answers: string[],
  { given, unread }: Variables,
  narrowing: Narrowing,
): Puzzle {
  const algebra = new NumberAlgebra(Math.max(...answers.map(({ length }) => length)), narrowing);
  const { calculator, sorts } = algebra;
  const leafOf = (name: string, to: State): Leaf => ({
    text: name,
    bytes: bytesOf(name),
    sort: sorts.of(NAME),
    cells: settings.map(({ variables }) => calculator.cellOf(variables.get(name) ?? FAILED)),
    to,
  });
  // Only an error prints nothing.
  const wanted = answers.map((answer) => calculator.read(answer));
  return {
    algebra,
    samples: answers.map((answer, index) => ({ size: task.cases[index].stdin.length, answer })),
    goals: [
      {
        sorts: sorts.from(0),
        cells: wanted.map((cell) => (cell === FAILED ? UNKNOWN : cell)),
        accepts: (cell, sample) => cell === wanted[sample],
      },
    ],
    overheadBytes: 0,
    maxBytes: MAX_BYTES,
    isHardToInvert: narrowing.largestModulus !== undefined,
    // The state is how many have been read, since they are read in the order of their first use.
    leaves(state): Leaf[] {
      if (unread.length <= 1) return [...given, ...unread].map((name) => leafOf(name, state));
      const next = unread.slice(state, state + 1).map((name) => leafOf(name, state + 1));
      return [...[...given, ...unread.slice(0, state)].map((name) => leafOf(name, state)), ...next];
    },
    programs: (expression) => [expression],
  };
}

function fittedPolynomials(name: string, settings: readonly Setting[], answers: readonly string[]): string[] {
  const points = settings.flatMap(({ variables }, index): Point[] => {
    const x = variables.get(name);
    const isWhole = typeof x === "bigint" || Number.isSafeInteger(x);
    return isWhole && /^-?\d+$/.test(answers[index]) ? [[x as Integer, parseInteger(answers[index])]] : [];
  });
  return points.length > 0 ? polynomialsThrough(points, name) : [];
}

export function approach(task: Task): Approach {
  const { cases, footer } = task;
  const isConstant = cases.every(({ stdout }) => stdout === cases[0].stdout);
  const plainPrograms = isConstant ? [cases[0].stdout.trim()] : [];
  const nothing = { plainPrograms, whole: undefined, likely: [] };
  let header: Program;
  try {
    header = parse(task.header);
  } catch (error) {
    if (error instanceof ProgramError) return nothing;
    throw error;
  }
  const given = variablesOf(header);
  const fresh = [...LETTERS].filter((name) => !given.includes(name)).slice(0, MOST_INPUTS);
  const settings = cases.map(({ stdin }) => settingOf(header, [...given, ...fresh], stdin, task));
  const unread = fresh.filter((name) => settings.some(({ variables }) => variables.has(name)));
  // An expression prints one line, and what follows is the footer's.
  const answers = cases.map(({ stdout }, index) =>
    stdout.slice(settings[index].printed.length).split("\n")[0].trim(),
  );
  const isInReach = (answer: string, index: number): boolean =>
    /^(-?\d+(\.\d+)?)?$/.test(answer) &&
    (footer !== "" || task.accepts(settings[index].printed + (answer && `${answer}\n`), index));
  if (!answers.every(isInReach)) return nothing;
  const names = [...given, ...unread.slice(0, 1)];
  plainPrograms.push(...names.flatMap((name) => fittedPolynomials(name, settings, answers)));
  // Small numbers that follow no polynomial are most likely remainders.
  const isTable = plainPrograms.length === 0 && answers.every((answer) => /^\d{1,3}$/.test(answer));
  // Several remainders seldom all lie in the lower half of their range.
  const largestModulus = 2 * Math.max(...answers.map(Number)) + 2;
  const narrowings = [{}, ...(isTable ? [{ largestModulus }] : []), { hints: ["10"] }];
  const [whole, ...likely] = narrowings.map((narrowing) =>
    puzzleOf(task, settings, answers, { given, unread }, narrowing),
  );
  const isPlainTask =
    footer === "" &&
    cases.every(({ exit }) => !exit) &&
    header.lines.every(({ kind }) => kind !== "definition");
  return isPlainTask ? { plainPrograms, whole, likely } : { ...nothing, likely: [whole, ...likely] };
}
