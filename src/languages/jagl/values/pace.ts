import { spendItems } from "../../../core/work.js";

const BATCH = 64;

/**
 * Call for each item of a pass, with how many came before it. It suits a pass that may end early, or whose items
 * are too slow for it to be counted at once and then run without a look at the clock.
 */
export function pace(visited: number): void {
  if ((visited & (BATCH - 1)) === BATCH - 1) spendItems(BATCH);
}
