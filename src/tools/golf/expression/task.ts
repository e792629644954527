import { spread } from "../../../core/golfing/cuts.js";
import type { Task } from "../../../core/golfing/expression-space.js";
import type { Search } from "../search.js";

/** A space looks at no more cases than this, and at no large one while there are others. The judge looks at all. */
const MOST_CASES = 200;
const LARGE_CASE = 4000;

export function taskOf(search: Search): Task {
  const { original, header, footer } = search;
  const sizeOf = ({ stdin, stdout }: Task["cases"][number]): number => stdin.length + stdout.length;
  const [least, second = least] = search.cases.map(sizeOf).sort((a, b) => a - b);
  const cases = spread(
    search.cases.filter((each) => sizeOf(each) <= Math.max(LARGE_CASE, second)),
    MOST_CASES,
  );
  return {
    original,
    header,
    footer,
    cases,
    accepts: (stdout, index) => search.accepts(stdout, cases[index]),
  };
}
