import type { Task } from "../../../core/golfing/expression-space.js";
import type { Search } from "../search.js";

/** A space looks at no more cases than this; the judge looks at all. */
const MOST_CASES = 200;

export function taskOf(search: Search): Task {
  const { original, header, footer } = search;
  const stride = Math.max(1, search.cases.length / MOST_CASES);
  const cases = Array.from(
    { length: Math.min(search.cases.length, MOST_CASES) },
    (_, index) => search.cases[Math.floor(index * stride)],
  );
  return {
    original,
    header,
    footer,
    cases,
    accepts: (stdout, index) => search.accepts(stdout, cases[index]),
  };
}
