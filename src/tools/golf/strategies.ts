import { rewrite } from "./rewrite.js";
import type { Search, Strategy } from "./search.js";

export interface Plan {
  /** For the message if it fails. */
  readonly name: string;
  /** `polish` runs before all else on each new best; `shorten` needs a program; `find` needs only the cases. */
  readonly role: "polish" | "shorten" | "find";
  start(): Strategy;
}

/** The strategies that suit a language, by what its `Golfing` has. */
export function plansFor(search: Search): Plan[] {
  return [{ name: "rewriting", role: "polish", start: () => rewrite(search) }];
}
