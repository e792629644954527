import { bytesOf } from "../../../core/golfing/bytes.js";
import type { StackSpace } from "../../../core/golfing/stack-space.js";
import { wrap } from "../../../core/wrapping.js";
import type { Search, Strategy } from "../search.js";
import { CaseSearch, type Frame } from "./case-search.js";
import type { Work } from "./enumeration.js";
import { likelyFrames } from "./frames.js";
import { Moves, type Order } from "./moves.js";
import { charactersIn, limitsFor, MODEST_RANGE, rank, samplesAfter } from "./samples.js";
import { trySplices } from "./splices.js";
import { bestBytes, isOwn, type Tools, toolsFor } from "./tools.js";

/** The rest is for the search over windows. */
const MEMORY_SHARE = 0.75;
/** A look at likely programs: their rarities, and the longest range that a number of the input may stand for. */
type Look = readonly [from: number, to: number, longestRange: number];

/** By the bytes that the exhaustive search is about to try. */
const LOOKS: Readonly<Record<number, Look>> = {
  2: [0, 3, 25_000],
  4: [0, 4, MODEST_RANGE],
  6: [5, 6, MODEST_RANGE],
};

/** Every worker tries what is likelier than this, so that none ends the search with a longer program. */
const LEAST_SHARED = 3;

/** Finds a program from the cases alone: all programs by size, and between the sizes, longer ones that are likely. */
export function* findProgram(search: Search, space: StackSpace): Strategy {
  const tools = toolsFor(search, space);
  const { bench } = tools;
  const samples = rank(samplesAfter("", search.cases, tools), bench);
  if (samples.length === 0) return;
  if (search.language.isUnfinished(search.header)) return yield* findEnclosed(tools, samples);
  const plain: Frame = { opening: "", closing: "", samples };
  const frames = likelyFrames(tools, plain);
  const exhaustive = caseSearchFor(tools, plain, movesFor(tools, "bytes"), MODEST_RANGE, 1);
  const likelyMoves = movesFor(tools, "rarity");
  for (let bytes = 0; bytes < bestBytes(search) && exhaustive.isPossible; bytes++) {
    const look: Look | undefined = bytes > 6 ? [bytes, bytes, MODEST_RANGE] : LOOKS[bytes];
    if (look) {
      if (bytes > 5) exhaustive.release();
      yield* findLikely(tools, frames, likelyMoves, look, bytes);
      if (bytes >= bestBytes(search)) return;
    }
    // A program may be stood for by a shorter one, which must have been tried on this worker's own samples.
    if (bytes > 0 && search.share.count > 1) yield* exhaustive.sweep(bytes - 1, (key) => !isOwn(search, key));
    yield* exhaustive.sweep(bytes, (key) => isOwn(search, key));
    if (exhaustive.isPossible) yield { candidates: 0, exhaustedBytes: bytes };
  }
}

/** Ends early once a program has no more bytes than the exhaustive search is about to try. */
function* findLikely(
  tools: Tools,
  frames: readonly Frame[],
  moves: Moves,
  [from, to, longestRange]: Look,
  bytes: number,
): Work {
  const { search } = tools;

  const searches = frames.map((frame) => caseSearchFor(tools, frame, moves, longestRange, 1 / frames.length));
  for (let rarity = from; rarity <= to; rarity++) {
    for (const likely of searches) {
      for (const progress of likely.sweep(rarity, (key) => rarity < LEAST_SHARED || isOwn(search, key))) {
        yield progress;
        if (bestBytes(search) <= bytes) return;
      }
    }
  }
}

function movesFor({ search, bench, joins }: Tools, order: Order): Moves {
  return new Moves(bench.alphabet(search.header, charactersIn(search.cases)), order, joins);
}

function caseSearchFor(
  tools: Tools,
  frame: Frame,
  moves: Moves,
  longestRange: number,
  share: number,
): CaseSearch {
  const { search, bench } = tools;
  return new CaseSearch(tools, frame, {
    moves,
    maxBytes: bestBytes(search) - 1 - bytesOf(frame.opening + frame.closing),
    limits: limitsFor(frame.samples, bench, longestRange),
    memoryBytes: share * MEMORY_SHARE * search.memoryBytes,
  });
}

/** The header opens a block that the footer closes, so only whole runs can tell what the code must leave. */
function* findEnclosed(tools: Tools, samples: Frame["samples"]): Work {
  const { search, bench } = tools;
  const moves = new Moves(
    bench.alphabet(wrap("", search), charactersIn(search.cases)),
    "rarity",
    tools.joins,
  );
  const setting = {
    moves,
    samples,
    limits: limitsFor(samples, bench, MODEST_RANGE),
    memoryBytes: MEMORY_SHARE * search.memoryBytes,
  };
  let count = 0;
  yield* trySplices(tools, setting, [0, Infinity], (pieces) =>
    isOwn(search, count++) ? [tools.joins.spell(pieces)] : [],
  );
}
