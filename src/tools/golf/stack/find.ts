import { bytesOf } from "../../../core/golfing/bytes.js";
import type { StackSpace } from "../../../core/golfing/stack-space.js";
import { wrap } from "../../../core/wrapping.js";
import type { Search, Strategy } from "../search.js";
import { CaseSearch, type Frame } from "./case-search.js";
import type { Work } from "./enumeration.js";
import { likelyFrames } from "./frames.js";
import { Moves, type Order } from "./moves.js";
import { charactersIn, limitsFor, MODEST_NUMBER, rank, samplesAfter } from "./samples.js";
import { trySplices } from "./splices.js";
import { bestBytes, isOwn, type Tools, withTools } from "./tools.js";

/** The rest is for the search over windows. */
const MEMORY_SHARE = 0.75;
/** A number in the input is taken for the length of a range up to this, in the first look at likely programs. */
const LARGE_NUMBER = 25_000;

/** By the bytes that the exhaustive search is about to try: the rarities of the likely programs that come first. */
function raritiesBefore(bytes: number): [from: number, to: number] | undefined {
  if (bytes < 4) return undefined;
  return bytes === 4 ? [0, 4] : bytes === 5 ? undefined : bytes === 6 ? [5, 6] : [bytes, bytes];
}

/** Finds a program from the cases alone: all programs by size, and between the sizes, longer ones that are likely. */
export function findProgram(search: Search, space: StackSpace): Strategy {
  return withTools(search, space, find);
}

function* find(tools: Tools): Work {
  const { search, bench } = tools;
  const samples = rank(samplesAfter("", search, bench), bench);
  if (samples.length === 0) return;
  if (search.language.isUnfinished(search.header)) return yield* findEnclosed(tools, samples);
  const plain: Frame = { opening: "", closing: "", samples };
  const frames = likelyFrames(tools, plain);
  const exhaustive = caseSearchFor(tools, plain, movesFor(tools, "bytes"), MODEST_NUMBER, 1);
  const likelyMoves = movesFor(tools, "rarity");
  for (let bytes = 0; bytes < bestBytes(search) && exhaustive.isPossible; bytes++) {
    const rarities = raritiesBefore(bytes);
    if (rarities) {
      if (bytes > 4) exhaustive.release();
      yield* findLikely(tools, frames, likelyMoves, rarities, bytes);
      if (bytes >= bestBytes(search)) return;
    }
    // A program may be stood for by a shorter one, which must have been tried on this worker's own samples.
    if (bytes > 0 && search.share.count > 1) yield* exhaustive.sweep(bytes - 1, (key) => !isOwn(search, key));
    yield* exhaustive.sweep(bytes, (key) => isOwn(search, key));
    yield { candidates: 0, exhaustedBytes: bytes };
  }
}

/** Ends early once a program has no more bytes than the exhaustive search is about to try. */
function* findLikely(
  tools: Tools,
  frames: readonly Frame[],
  moves: Moves,
  [from, to]: [number, number],
  bytes: number,
): Work {
  const { search } = tools;
  const largestRange = from === 0 ? LARGE_NUMBER : MODEST_NUMBER;
  const searches = frames.map((frame) => caseSearchFor(tools, frame, moves, largestRange, 1 / frames.length));
  for (let rarity = from; rarity <= to; rarity++) {
    for (const likely of searches) {
      for (const progress of likely.sweep(rarity, (key) => isOwn(search, key))) {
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
  largestRange: number,
  share: number,
): CaseSearch {
  const { search, bench } = tools;
  return new CaseSearch(tools, frame, {
    moves,
    maxBytes: bestBytes(search) - 1 - bytesOf(frame.opening + frame.closing),
    limits: limitsFor(frame.samples, bench, largestRange),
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
    limits: limitsFor(samples, bench, MODEST_NUMBER),
    memoryBytes: MEMORY_SHARE * search.memoryBytes,
  };
  let count = 0;
  yield* trySplices(tools, setting, [0, Infinity], (pieces) =>
    isOwn(search, count++) ? [tools.joins.spell(pieces)] : [],
  );
}
