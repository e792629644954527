import { bytesOf } from "../../../core/golfing/bytes.js";
import type { StackSpace, Workbench } from "../../../core/golfing/stack-space.js";
import type { Search } from "../search.js";
import { Joins } from "./joins.js";

/** What every part of a strategy works with. */
export interface Tools {
  readonly search: Search;
  readonly bench: Workbench;
  readonly joins: Joins;
}

/** Each strategy has a workbench of its own. */
export function toolsFor(search: Search, space: StackSpace): Tools {
  const bench = space.open(search.original);
  return { search, bench, joins: new Joins(search.language, bench) };
}

export function bestBytes(search: Search): number {
  const best = search.best();
  return best === undefined ? Infinity : bytesOf(best);
}

/** Whether a numbered piece of work falls to this worker. */
export function isOwn({ share }: Search, key: number): boolean {
  return key % share.count === share.index;
}

/** For each of the evaluator, the goal and the finishers, and for the tables, which double when they grow. */
export function budgetOf(memoryBytes: number): { memoBytes: number; tableBytes: number } {
  return { memoBytes: 0.15 * memoryBytes, tableBytes: 0.55 * memoryBytes };
}
