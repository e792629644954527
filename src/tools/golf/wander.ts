// A random walk among the programs that pass, as in stochastic superoptimisation. Steps that keep the size, or
// add a little, lead to programs that can be shortened where the best cannot.

import { bytesOf } from "../../core/golfing/bytes.js";
import { Random } from "../../core/random.js";
import { piecesOf, symbolsOf } from "./pieces.js";
import { rewriteGreedily } from "./rewrite.js";
import type { Search, Strategy } from "./search.js";

/** How much longer than the best the walk may get. */
const SLACK_BYTES = 5;
/** The chance of taking a step that passes, for each byte that it adds. */
const UPHILL_CHANCE = 0.3;
/** After this many tries for each piece of the best, the walk starts again from a program of its size. */
const WALK_TRIES = 150;
/** After this many walks without a gain, it gives up. */
const MOST_WALKS = 300;
const MOST_PEERS = 5000;
const LONGEST_RUN = 4;
const GUESS_SHARE = 0.85;
/** The memory for the verdicts on programs that were tried, and what one takes beside its code. */
const REMEMBERED_BYTES = 8 * 2 ** 20;
const ENTRY_BYTES = 80;

/** Random changes to one program. */
class Neighbourhood {
  readonly code: string;
  readonly pieces: readonly string[];
  private readonly guesses: readonly (() => string)[];
  private readonly symbols: readonly string[];
  private readonly random: Random;

  constructor(code: string, search: Search, symbols: readonly string[], random: Random) {
    this.code = code;
    this.pieces = piecesOf(code, search.language);
    this.guesses = search.golfing.guesses?.(code, search) ?? [];
    this.symbols = symbols;
    this.random = random;
  }

  sample(): string {
    const { random, guesses } = this;
    if (guesses.length > 0 && random.float() < GUESS_SHARE) return this.pick(guesses)();
    let pieces = this.edit(this.pieces);
    while (random.below(3) === 0) pieces = this.edit(pieces);
    return pieces.join("");
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.random.below(items.length)];
  }

  private symbol(): string {
    return this.pick(this.random.below(4) === 0 ? this.pieces : this.symbols);
  }

  private edit(pieces: readonly string[]): string[] {
    const { random } = this;
    const start = random.below(pieces.length);
    const count = 1 + random.below(1 + random.below(LONGEST_RUN));
    const rest = pieces.toSpliced(start, count);
    const run = pieces.slice(start, start + count);
    const elsewhere = random.below(rest.length + 1);
    const edits = [
      () => rest,
      () => pieces.toSpliced(start, count, this.symbol()),
      () => pieces.toSpliced(start, count, this.symbol(), this.symbol()),
      () => rest.toSpliced(elsewhere, 0, ...run),
      () => rest.toSpliced(elsewhere, 0, this.symbol()),
      () => pieces.with(start, pieces[elsewhere] ?? "").toSpliced(elsewhere, 1, pieces[start]),
      () => pieces.toSpliced(start, 1, nudged(pieces[start], random) ?? this.symbol()),
    ];
    return pieces.length === 0 ? [] : this.pick(edits)();
  }
}

function nudged(piece: string, random: Random): string | undefined {
  return /^\d{1,9}$/.test(piece) ? `${Math.abs(Number(piece) + random.below(5) - 2)}` : undefined;
}

export function* wander(search: Search): Strategy {
  const best = search.best();
  if (!best) return;
  const bestBytes = bytesOf(best);
  const random = new Random(search.share.index);
  const symbols = symbolsOf(search.language);
  const around = (code: string): Neighbourhood => new Neighbourhood(code, search, symbols, random);
  const verdicts = new Map<string, boolean>();
  /** Programs of the best's size. */
  const peers = [best];
  let peerCount = 1;
  for (let walk = 0; walk < MOST_WALKS; walk++) {
    let here = around(peers[random.below(1 + random.below(peers.length))]);
    for (let tries = WALK_TRIES * here.pieces.length; tries > 0; tries--) {
      yield { candidates: 1 };
      if (search.best() !== best) return;
      const candidate = here.sample();
      const bytes = bytesOf(candidate);
      if (bytes > bestBytes + SLACK_BYTES || candidate === here.code) continue;
      if (random.float() >= UPHILL_CHANCE ** (bytes - bytesOf(here.code))) continue;
      const known = verdicts.get(candidate);
      if (verdicts.size * (bestBytes + ENTRY_BYTES) > REMEMBERED_BYTES) verdicts.clear();
      const isPassing = known ?? search.passes(candidate);
      verdicts.set(candidate, isPassing);
      if (!isPassing) continue;
      if (known === undefined) {
        // One of the same size is better if it ends without an error.
        if (bytes === bestBytes && search.offer(candidate)) peers[peerCount++ % MOST_PEERS] = candidate;
        yield* rewriteGreedily(search, candidate);
      }
      here = around(candidate);
    }
  }
}
