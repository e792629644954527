import { bytesOf } from "./pieces.js";
import type { Progress, Search, Strategy } from "./search.js";

/** A long chain of changes reports now and then, and not at every byte. */
const CHANGES_A_REPORT = 25;
/** How many rewritten programs are tried, looking for a better order. */
const BREADTH = 400;

/** Takes the first shorter neighbour that passes, until none does, and offers where that ends. */
export function* descend(
  search: Search,
  start: string,
  neighboursOf: (code: string) => Iterable<string>,
): Generator<Progress, string, void> {
  let code = start;
  for (let changes = 1; ; changes++) {
    const bytes = bytesOf(code);
    let next: string | undefined;
    for (const candidate of neighboursOf(code)) {
      if (bytesOf(candidate) < bytes && search.passes(candidate)) next = candidate;
      yield { candidates: 1 };
      if (next !== undefined) break;
    }
    if (next === undefined) break;
    code = next;
    if (changes % CHANGES_A_REPORT === 0) offerIfShorter(search, code);
  }
  offerIfShorter(search, code);
  return code;
}

function offerIfShorter(search: Search, code: string): void {
  if (bytesOf(code) < bytesOf(search.best() ?? "")) search.offer(code);
}

export function rewriteGreedily(search: Search, start: string): Generator<Progress, string, void> {
  return descend(search, start, (code) => search.language.golfing.rewrites(code, search));
}

/** Rewrites the best program to a fixed point, then tries other orders, since one rewrite can block another. */
export function* rewrite(search: Search): Strategy {
  const start = search.best();
  if (start === undefined) return;
  yield* rewriteGreedily(search, start);
  const seen = new Set([start]);
  const waiting = [start];
  for (let code = waiting.pop(); code !== undefined; code = waiting.pop()) {
    for (const candidate of search.language.golfing.rewrites(code, search)) {
      if (seen.size > BREADTH) return;
      if (seen.has(candidate)) continue;
      seen.add(candidate);
      if (search.offer(candidate)) waiting.push(candidate);
      yield { candidates: 1 };
    }
    waiting.sort((left, right) => bytesOf(right) - bytesOf(left));
  }
}
