import * as expression from "./expression/index.js";
import { prune } from "./prune.js";
import { rewrite, rewriteInOtherOrders } from "./rewrite.js";
import type { Search, Strategy } from "./search.js";
import * as stack from "./stack/index.js";
import { printLiterally, tryWindows } from "./suggestions.js";
import { wander } from "./wander.js";

export interface Plan {
  /** For the message if it fails. */
  readonly name: string;
  /**
   * `polish` runs before all else on each new best; `shorten` begins anew for each; `once` and `find` do not.
   * `find` goes through all programs, shortest first.
   */
  readonly role: "polish" | "shorten" | "once" | "find";
  /** It gets less of the time than the others. */
  readonly isLongShot?: boolean;
  start(): Strategy;
}

interface Searches<Space> {
  findProgram(search: Search, space: Space): Strategy;
  shortenWindows(search: Search, space: Space): Strategy;
}

function plansOver<Space>(search: Search, space: Space | undefined, searches: Searches<Space>): Plan[] {
  if (!space) return [];
  return [
    { name: "the search over windows", role: "shorten", start: () => searches.shortenWindows(search, space) },
    { name: "the search from scratch", role: "find", start: () => searches.findProgram(search, space) },
  ];
}

/** The strategies that suit a language, by what its `Golfing` has. */
export function plansFor(search: Search): Plan[] {
  const given = search.best();
  return [
    { name: "rewriting", role: "polish", start: () => rewrite(search) },
    { name: "printing the output", role: "once", start: () => printLiterally(search) },
    {
      name: "reordering rewrites",
      role: "once",
      isLongShot: true,
      start: () => rewriteInOtherOrders(search, given),
    },
    { name: "pruning", role: "shorten", start: () => prune(search) },
    { name: "the search over windows", role: "shorten", start: () => tryWindows(search) },
    { name: "the random walk", role: "shorten", isLongShot: true, start: () => wander(search) },
    ...plansOver(search, search.golfing.stacks, stack),
    ...plansOver(search, search.golfing.expressions, expression),
  ];
}
