import { bytesOf } from "../../core/golfing/bytes.js";
import type { Search, Strategy } from "./search.js";

/** What a pause of `Golfing.windows` stands for. */
const CANDIDATES_A_PAUSE = 500;

/** If all the cases have one output, tries the language's ways to print it. */
export function* printLiterally(search: Search): Strategy {
  const [first] = search.cases;
  if (!search.cases.every((testCase) => search.accepts(first.stdout, testCase))) return;
  const texts = new Set([first.stdout, first.stdout.trimEnd()]);
  const programs = [...texts].flatMap((text) => [...(search.golfing.printers?.(text) ?? [])]);
  for (const code of programs.sort((left, right) => bytesOf(left) - bytesOf(right))) {
    if (search.offer(code)) return;
    yield { candidates: 1 };
  }
}

/** The window search of a language that has its own. */
export function* tryWindows(search: Search): Strategy {
  const best = search.best();
  if (best === undefined) return;
  const inputs = search.cases.map(({ stdin }) => stdin);
  for (const code of search.golfing.windows?.(best, inputs, search) ?? []) {
    if (code !== undefined && bytesOf(code) < bytesOf(best) && search.passes(code)) search.offer(code);
    yield { candidates: code === undefined ? CANDIDATES_A_PAUSE : 1 };
    if (search.best() !== best) return;
  }
}
