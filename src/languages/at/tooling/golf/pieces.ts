import { Halt, ProgramError } from "../../../../core/errors.js";
import { bytesOf } from "../../../../core/golfing/bytes.js";
import { type Cell, FAILED } from "../../../../core/golfing/cells.js";
import type { Leaf, State } from "../../../../core/golfing/expression-space.js";
import { trialMachine } from "../../../../core/golfing/trial.js";
import type { Input } from "../../../../core/input.js";
import { withMeter } from "../../../../core/work.js";
import { Interpreter } from "../../run/interpret.js";

import type { Value } from "../../values/value.js";
import type { Cells } from "./cells.js";
import { IMPLIED, LIST, OPEN, typeOfCells } from "./sorts.js";
import { commandsOf } from "./spelling.js";

/** For a loop that reads, besides one for each character. */
const READING_STEPS = 20;

/** Where an expression starts to read. The language has no other state. */
export interface Place {
  readonly stdin: string;
  readonly position: number;
}

export interface Outcome {
  /** Undefined if the program ends, by an error or at the end of its input. */
  readonly value: Value | undefined;
  readonly printed: string;
  readonly position: number;
}

/** Code that the search takes whole, as a leaf. */
export interface Piece {
  readonly text: string;
  readonly bytes: number;
  /** What runs in its place, if it is the operand that is left out. */
  readonly implies?: string;
  /** Its step limit, if it does more than read. */
  readonly steps?: number;
}

/** An input that has ended has let go of its text. */
export function positionOf({ chunk, position }: Input, stdin: string): number {
  return chunk === "" ? stdin.length : Math.min(position, stdin.length);
}

/** Undefined if it goes beyond a limit or asks for the shell. */
export function runPiece(
  code: string,
  { stdin, position }: Place,
  original: boolean,
  steps = READING_STEPS + stdin.length,
): Outcome | undefined {
  const { machine, host } = trialMachine("", { original }, steps);
  machine.input.chunk = stdin;
  machine.input.position = position;
  let value: Value | undefined;
  try {
    value = withMeter(machine.meter, () => new Interpreter(machine).run(code));
  } catch (thrown) {
    if (!(thrown instanceof Halt || thrown instanceof ProgramError)) throw thrown;
    if (thrown instanceof ProgramError && thrown.kind !== "runtime") return undefined;
  }
  machine.output.flush();
  return { value, printed: host.stdout, position: positionOf(machine.input, stdin) };
}

/** Each command that reads; if `withLoops`, also under each loop that can end, and under `@`. */
export function readers(original: boolean, withLoops: boolean): Piece[] {
  const commands = commandsOf(original);
  const plain = commands.filter(({ reads }) => reads).map(({ symbol }) => symbol);
  const outer = commands.filter(
    (command) =>
      withLoops && (command.form === "eval" || (command.form === "loop" && [0, 1].some(command.endsAt))),
  );
  const texts = [...plain, ...outer.flatMap(({ symbol }) => plain.map((reader) => symbol + reader))];
  return texts.map((text) => ({ text, bytes: bytesOf(text) }));
}

/** Runs pieces on all samples. A state stands for how far each sample's input has been read. */
export class Reading {
  private readonly places: readonly Place[];
  private readonly cells: Cells;
  private readonly original: boolean;
  private readonly positions: (readonly number[])[] = [];
  private readonly states = new Map<string, State>();

  constructor(places: readonly Place[], cells: Cells, original: boolean) {
    this.places = places;
    this.cells = cells;
    this.original = original;
    this.stateOf(places.map(({ position }) => position));
  }

  /** Undefined if it fails on a sample, since nothing is built on that. */
  leaf({ text, bytes, implies, steps }: Piece, from: State): Leaf | undefined {
    const cells: Cell[] = [];
    const positions: number[] = [];
    for (const [sample, { stdin }] of this.places.entries()) {
      const outcome = runPiece(
        implies ?? text,
        { stdin, position: this.positions[from][sample] },
        this.original,
        steps,
      );
      const cell = this.cellOf(outcome);
      if (!outcome || cell === FAILED) return undefined;
      cells.push(cell);
      positions.push(outcome.position);
    }
    const type = typeOfCells(cells, this.cells);
    const sort = implies === undefined ? type : type === LIST ? IMPLIED : type + OPEN;
    return { text, bytes, sort, cells, to: this.stateOf(positions) };
  }

  leaves(pieces: readonly Piece[], from: State): Leaf[] {
    return pieces.flatMap((piece) => this.leaf(piece, from) ?? []);
  }

  private cellOf(outcome: Outcome | undefined): Cell {
    if (!outcome) return FAILED;
    const cell = outcome.value === undefined ? FAILED : this.cells.of(outcome.value);
    return cell === FAILED && outcome.value !== undefined
      ? FAILED
      : this.cells.withOutput(outcome.printed, cell);
  }

  private stateOf(positions: readonly number[]): State {
    const key = positions.join();
    const state = this.states.get(key) ?? this.positions.push(positions) - 1;
    this.states.set(key, state);
    return state;
  }
}
