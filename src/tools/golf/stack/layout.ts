import { ProgramError } from "../../../core/errors.js";
import { bytesOf } from "../../../core/golfing/bytes.js";
import type { Unit } from "../../../core/golfing/stack-space.js";
import type { Joins } from "./joins.js";
import type { Tools } from "./tools.js";

/** In units, unless it runs to the end of its block. */
const LONGEST_WINDOW = 24;

/** Where windows begin. */
export interface Place {
  readonly first: Unit;
  /** Those that a window from here may end with, in order. */
  readonly lasts: readonly Unit[];
  readonly previous: Unit | undefined;
  readonly isOutermost: boolean;
}

/** The windows of a program's text. Each takes in the spaces around it. */
export class Layout {
  readonly code: string;
  readonly places: readonly Place[];
  private readonly joins: Joins;
  private readonly unitEnds: ReadonlySet<number>;

  constructor(code: string, tools: Tools) {
    this.code = code;
    this.joins = tools.joins;
    this.places = sequencesOf(code, tools).flatMap((units, sequence) =>
      units.map((first, index) => ({
        first,
        lasts: [...new Set([...units.slice(index, index + LONGEST_WINDOW), units[units.length - 1]])],
        previous: units[index - 1],
        isOutermost: sequence === 0,
      })),
    );
    this.unitEnds = new Set(this.places.map(({ first }) => first.end));
  }

  textOf(unit: Unit | undefined): string {
    return unit ? this.code.slice(unit.start, unit.end) : "";
  }

  /** Those of the windows from a place, and of the blocks in them. */
  unitsWithin({ first, lasts }: Place): Unit[] {
    const { end } = lasts[Math.min(lasts.length, LONGEST_WINDOW) - 1];
    return this.places
      .map((other) => other.first)
      .filter((unit) => unit.start >= first.start && unit.end <= end);
  }

  bytesOf(place: Place, end: number): number {
    return bytesOf(this.code.slice(...this.extentOf(place, end)));
  }

  /** The program with these pieces in place of a window. */
  splice(place: Place, end: number, pieces: readonly string[]): string {
    const [start, rest] = this.extentOf(place, end);
    return this.joins.spell([this.code.slice(0, start), ...pieces, this.code.slice(rest)]);
  }

  private extentOf({ first: { start } }: Place, end: number): [number, number] {
    const isFree = (offset: number): boolean => this.code[offset] === " " && !this.unitEnds.has(offset + 1);
    return [isFree(start - 1) ? start - 1 : start, isFree(end) ? end + 1 : end];
  }
}

function sequencesOf(code: string, { bench }: Tools): Unit[][] {
  try {
    return bench.sequencesOf(code);
  } catch (error) {
    // It may parse only together with its header and footer.
    if (error instanceof ProgramError) return [];
    throw error;
  }
}
