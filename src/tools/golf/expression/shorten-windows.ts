import type { ExpressionSpace, Window } from "../../../core/golfing/expression-space.js";

import type { Search, Strategy } from "../search.js";
import { ALONE, Deepening } from "./deepen.js";
import { taskOf } from "./task.js";

/** The work that each window gets in the first round, and how that grows. */
const FIRST_WORK = 60_000;
const GROWTH = 10;
const ROUNDS = 5;

/** Of the worker's memory; the rest is for the search from scratch. */
const MEMORY_SHARE = 0.2;

/** By search and window, the work after which it had given nothing. Most windows outlast a change of the best. */
const fruitless = new WeakMap<Search, Map<string, number>>();

/** Replaces one subexpression of the best program by a shorter one that does the same on the cases. */
export function* shortenWindows(search: Search, space: ExpressionSpace): Strategy {
  const code = search.best();
  if (code === undefined) return;
  const task = taskOf(search);
  const windows: Window[] = [];
  for (const window of space.windows(code, task)) {
    if (window) windows.push(window);
    else yield { candidates: 0 };
  }
  const { index, count } = search.share;
  const mine = windows.sort((a, b) => a.bytes - b.bytes).filter((_, turn) => turn % count === index);
  const spent = fruitless.get(search) ?? new Map<string, number>();
  fruitless.set(search, spent);
  const terms = {
    share: ALONE,
    isStrict: false,
    memoryBytes: search.memoryBytes * MEMORY_SHARE,
  };
  for (let round = 0, work = FIRST_WORK; round < ROUNDS; round++, work *= GROWTH) {
    // A quick look finds the largest gains first; a long one is likelier to pay in a small window.
    for (const window of round === 0 ? mine.toReversed() : mine) {
      if ((spent.get(window.key) ?? 0) >= work) continue;
      const puzzle = window.open();
      if (!puzzle) continue;
      const deepening = new Deepening(search, puzzle, terms);
      for (const progress of deepening.run()) {
        yield progress;
        if (search.best() !== code) return;
        if (deepening.effort.work > work) break;
      }
      spent.set(window.key, deepening.effort.work > work ? work : Infinity);
    }
  }
}
