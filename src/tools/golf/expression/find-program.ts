import type { ExpressionSpace, Puzzle } from "../../../core/golfing/expression-space.js";
import type { Progress, Search, Strategy } from "../search.js";
import { Deepening } from "./deepen.js";
import { taskOf } from "./task.js";

/** Of the worker's memory; the rest is for windows. */
const MEMORY_SHARE = 0.8;
/** Of time and memory: for the whole puzzle, for the likeliest, and for each other. */
const [WHOLE_WEIGHT, LIKELIEST_WEIGHT, OTHER_WEIGHT] = [6, 4, 1];

interface Attempt {
  readonly deepening: Deepening;
  readonly steps: Generator<Progress, void, void>;
  readonly weight: number;
}

/** Looks for a program from the cases alone, shortest first. */
export function* findProgram(search: Search, space: ExpressionSpace): Strategy {
  const task = taskOf(search);
  const { plainPrograms, whole, likely } = space.approach(task);
  for (const program of plainPrograms) search.offer(program);
  const puzzles = whole ? [whole, ...likely] : likely;
  const weightOf = (puzzle: Puzzle): number =>
    puzzle === whole ? WHOLE_WEIGHT : puzzle === likely[0] ? LIKELIEST_WEIGHT : OTHER_WEIGHT;
  const totalWeight = puzzles.reduce((sum, puzzle) => sum + weightOf(puzzle), 0);
  let attempts = puzzles.map((puzzle): Attempt => {
    const weight = weightOf(puzzle);
    const deepening = new Deepening(search, puzzle, {
      share: search.share,
      isStrict: puzzle === whole,
      memoryBytes: (search.memoryBytes * MEMORY_SHARE * weight) / totalWeight,
    });
    return { deepening, steps: deepening.run(), weight };
  });
  const exhaustive = whole && attempts[0].deepening;
  const usedBy = ({ deepening, weight }: Attempt): number => deepening.effort.work / weight;
  while (attempts.length > 0) {
    const next = attempts.reduce((least, attempt) => (usedBy(attempt) < usedBy(least) ? attempt : least));
    const { done, value } = next.steps.next();
    if (done) attempts = attempts.filter((attempt) => attempt !== next);
    else yield exhaustive ? { ...value, exhaustedBytes: Math.max(0, exhaustive.exhaustedBytes) } : value;
  }
}
