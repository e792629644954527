import { measure } from "../size.js";
import type { Search, Strategy } from "./search.js";

/** A long chain of rewrites reports now and then, and not at every byte. */
const STEPS_A_REPORT = 25;
/** How many programs have all their rewrites tried, looking for a better order. */
const BREADTH = 60;

export function rewritesOf(search: Search, code: string): Iterable<string> {
  return search.language.golfing.rewrites(code, search);
}

/** Takes the first rewrite that passes until none does. Gives where that ends. */
export function* rewriteGreedily(
  search: Search,
  start: string,
): Generator<{ candidates: number }, string, void> {
  let code = start;
  for (let step = 1; ; step++) {
    const { bytes } = measure(code);
    let next: string | undefined;
    for (const candidate of rewritesOf(search, code)) {
      if (measure(candidate).bytes < bytes && search.passes(candidate)) next = candidate;
      yield { candidates: 1 };
      if (next !== undefined) break;
    }
    if (next === undefined) break;
    code = next;
    if (step % STEPS_A_REPORT === 0) search.offer(code);
  }
  if (code !== start) search.offer(code);
  return code;
}

/** Rewrites the best program to a fixed point, then tries other orders, since one rewrite can block another. */
export function* rewrite(search: Search): Strategy {
  const start = search.best();
  if (start === undefined) return;
  yield* rewriteGreedily(search, start);
  const seen = new Set([start]);
  const waiting = [start];
  for (let expanded = 0; expanded < BREADTH && expanded < waiting.length; expanded++) {
    for (const candidate of rewritesOf(search, waiting[expanded])) {
      if (seen.has(candidate)) continue;
      seen.add(candidate);
      if (search.offer(candidate)) waiting.push(candidate);
      yield { candidates: 1 };
    }
  }
}
