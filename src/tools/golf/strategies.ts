import { prune } from "./prune.js";
import { rewrite } from "./rewrite.js";
import type { Search, Strategy } from "./search.js";
import { printLiterally, tryWindows } from "./suggestions.js";
import { wander } from "./wander.js";

export interface Plan {
  /** For the message if it fails. */
  readonly name: string;
  /** `polish` runs before all else on each new best; `shorten` needs a program; `find` needs only the cases. */
  readonly role: "polish" | "shorten" | "find";
  start(): Strategy;
}

/** The strategies that suit a language, by what its `Golfing` has. */
export function plansFor(search: Search): Plan[] {
  return [
    { name: "rewriting", role: "polish", start: () => rewrite(search) },
    { name: "pruning", role: "shorten", start: () => prune(search) },
    { name: "the search over windows", role: "shorten", start: () => tryWindows(search) },
    { name: "the random walk", role: "shorten", start: () => wander(search) },
    { name: "printing the output", role: "find", start: () => printLiterally(search) },
  ];
}
