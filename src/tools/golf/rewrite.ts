import { bytesOf } from "../../core/golfing/bytes.js";
import type { Search, Strategy } from "./search.js";

/** A program this long takes many rewrites, so some are reported on the way. */
const LONG_BYTES = 300;
const CHANGES_A_REPORT = 25;
/** How many rewritten programs are tried, looking for a better order. */
const BREADTH = 1000;

/** Takes the first rewrite that passes, until none does, and offers where that ends. */
export function* rewriteGreedily(search: Search, start: string): Strategy {
  let code = start;
  for (let changes = 1; ; changes++) {
    const bytes = bytesOf(code);
    let next: string | undefined;
    for (const candidate of search.golfing.rewrites(code, search)) {
      if (bytesOf(candidate) < bytes && search.passes(candidate)) next = candidate;
      yield { candidates: 1 };
      if (next !== undefined) break;
    }
    if (next === undefined) break;
    code = next;
    if (changes % CHANGES_A_REPORT === 1 && bytes > LONG_BYTES) offerIfShorter(search, code);
  }
  offerIfShorter(search, code);
}

function offerIfShorter(search: Search, code: string): void {
  if (bytesOf(code) < bytesOf(search.best() ?? "")) search.offer(code);
}

/** Rewrites the best program to a fixed point. */
export function* rewrite(search: Search): Strategy {
  const best = search.best();
  if (best !== undefined) yield* rewriteGreedily(search, best);
}

/** Tries the rewrites of a program in other orders, shortest first, since one rewrite can block another. */
export function* rewriteInOtherOrders(search: Search, start: string | undefined): Strategy {
  const seen = new Set<string>();
  const waiting: string[] = [];
  for (let code = start; code !== undefined; code = waiting.pop()) {
    for (const candidate of search.golfing.rewrites(code, search)) {
      if (seen.size > BREADTH) return;
      if (seen.has(candidate)) continue;
      seen.add(candidate);
      if (search.passes(candidate)) {
        waiting.push(candidate);
        offerIfShorter(search, candidate);
      }
      yield { candidates: 1 };
    }
    waiting.sort((left, right) => bytesOf(right) - bytesOf(left));
  }
}
