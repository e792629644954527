import { spread } from "../../../core/golfing/cuts.js";
import type { Task } from "../../../core/golfing/expression-space.js";
import type { Search } from "../search.js";

/** A space looks at no more cases than this; the judge looks at all. */
const MOST_CASES = 200;

export function taskOf(search: Search): Task {
  const { original, header, footer } = search;
  const cases = spread(search.cases, MOST_CASES);
  return {
    original,
    header,
    footer,
    cases,
    accepts: (stdout, index) => search.accepts(stdout, cases[index]),
  };
}
