// Where nothing says what a piece of code must leave, each distinct piece is put in place and the program is run.

import { bytesOf } from "../../../core/golfing/bytes.js";
import { Enumeration, type Work } from "./enumeration.js";
import { Evaluator, type Sample, type SizeLimits } from "./evaluator.js";
import type { Moves } from "./moves.js";
import { DEAD } from "./stacks.js";
import { bestBytes, budgetOf, type Tools } from "./tools.js";

const MOST_SAMPLES = 6;
const RUNS_PER_YIELD = 50;

export interface SpliceSetting {
  readonly moves: Moves;
  /** Where the piece begins. */
  readonly samples: readonly Sample[];
  readonly limits: SizeLimits;
  readonly memoryBytes: number;
  readonly maxBytes?: number;
}

/** `programsWith` gives the programs to try with a piece, which comes as the texts of its operations. */
export function* trySplices(
  { search, bench, joins }: Tools,
  { moves, samples, limits, memoryBytes, maxBytes = Infinity }: SpliceSetting,
  [from, to]: readonly [number, number],
  programsWith: (pieces: string[]) => Iterable<string>,
): Work {
  const { memoBytes, tableBytes } = budgetOf(memoryBytes);
  const evaluator = new Evaluator(bench, moves, limits, memoBytes);
  const starts = samples.slice(0, MOST_SAMPLES).map((sample, index) => evaluator.begin(sample, index === 0));
  if (starts.includes(DEAD)) return;
  const enumeration = new Enumeration({
    evaluator,
    starts,
    tail: joins.tailOf(""),
    maxBytes,
    lastDepth: 1,
    memoryBytes: tableBytes,
  });
  let runs = 0;
  for (let cost = from; cost <= to; cost++) {
    const paths = yield* enumeration.programsOf(cost);
    if (paths === undefined) return;
    for (const path of paths) {
      for (const code of programsWith(moves.textsOf(path))) {
        if (bytesOf(code) < bestBytes(search) && search.passes(code)) search.offer(code);
        if (++runs % RUNS_PER_YIELD === 0) yield { candidates: RUNS_PER_YIELD };
      }
    }
    yield { candidates: 0 };
  }
}
