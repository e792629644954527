// Shortening that knows no language: parts are cut out or replaced, and the cases tell whether they were needed.

import { ProgramError } from "../../core/errors.js";
import { bytesOf } from "../../core/golfing/bytes.js";
import type { Language, OutlineNode } from "../../core/language.js";
import type { Span } from "../../core/span.js";
import { piecesOf, spliced, symbolsOf } from "./pieces.js";
import { rewriteGreedily } from "./rewrite.js";
import type { Progress, Search, Strategy } from "./search.js";

const LONGEST_CUT = 24;
const LONGEST_REPLACED = 5;
/** How far apart two pieces that go together, such as brackets, may be. */
const FARTHEST_PAIR = 40;
const MOST_REMEMBERED = 5000;
const CUTS_A_YIELD = 200;

/** Changes of one kind to the code. */
type Cuts = (code: string, search: Search) => Iterable<string>;

function* withoutRuns(code: string, { language }: Search): Generator<string> {
  const pieces = piecesOf(code, language);
  const comments = language.tokenize(code).filter(({ kind }) => kind === "comment");
  yield comments.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), code);
  yield pieces.filter((piece) => piece.trim() !== "").join("");
  const lines = code.split(/(?<=\n)/);
  for (const index of lines.keys()) yield spliced(lines, index, 1);
  for (const start of pieces.keys()) {
    for (let count = Math.min(LONGEST_CUT, pieces.length - start); count > 0; count--)
      yield spliced(pieces, start, count);
  }
}

function outlineOf(code: string, language: Language): OutlineNode[] {
  try {
    return language.outline(code);
  } catch (error) {
    // It may parse only together with its header and footer.
    if (error instanceof ProgramError) return [];
    throw error;
  }
}

/** Each node without its children, and in its place each of them. */
function* withChildrenHoisted(code: string, { language }: Search): Generator<string> {
  const nodes = outlineOf(code, language).slice();
  for (const node of nodes) for (const child of node.children ?? []) nodes.push(child);
  const extents = new Map<OutlineNode, Span>();
  for (const node of nodes.toReversed()) {
    const inner = (node.children ?? []).map((child) => extents.get(child) as Span);
    const whole = inner.reduce(
      (hull, { start, end }) => ({ start: Math.min(hull.start, start), end: Math.max(hull.end, end) }),
      node.span,
    );
    extents.set(node, whole);
    for (const { start, end } of [{ start: 0, end: 0 }, ...inner]) {
      yield code.slice(0, whole.start) + code.slice(start, end) + code.slice(whole.end);
    }
  }
}

/** A name or literal made shorter, in one place or wherever it stands. */
function* withShorterTokens(code: string, { language }: Search): Generator<string> {
  const pieces = piecesOf(code, language);
  for (const piece of new Set(pieces)) {
    const characters = [...piece];
    for (const short of new Set(["", ...characters])) {
      yield pieces.map((other) => (other === piece ? short : other)).join("");
    }
  }
  const characters = [...code];
  for (const index of characters.keys()) yield spliced(characters, index, 1);
}

function* guessed(code: string, search: Search): Generator<string> {
  for (const guess of search.golfing.guesses?.(code, search) ?? []) yield guess();
}

function* withoutPairs(code: string, { language }: Search): Generator<string> {
  const pieces = piecesOf(code, language);
  for (const first of pieces.keys()) {
    const rest = pieces.toSpliced(first, 1);
    for (let second = first + 1; second < Math.min(rest.length, first + FARTHEST_PAIR); second++) {
      yield spliced(rest, second, 1);
    }
  }
}

function* withRunsReplaced(code: string, { language }: Search): Generator<string> {
  const pieces = piecesOf(code, language);
  const symbols = new Set([...pieces, ...symbolsOf(language)]);
  for (let count = 1; count <= LONGEST_REPLACED; count++) {
    for (let start = 0; start + count <= pieces.length; start++) {
      const [head, tail] = [pieces.slice(0, start).join(""), pieces.slice(start + count).join("")];
      for (const symbol of symbols) yield head + symbol + tail;
    }
  }
}

/** The likeliest to pay for their number come first. */
const CUTS: readonly Cuts[] = [
  withChildrenHoisted,
  withoutRuns,
  guessed,
  withShorterTokens,
  withoutPairs,
  withRunsReplaced,
];

/** Tries this worker's share of the cuts of one kind on the best program, from a position on, until the best changes. */
function* sweep(search: Search, cuts: Cuts, from: number): Generator<Progress, number | undefined, void> {
  const code = search.best() as string;
  const bytes = bytesOf(code);
  const { index, count } = search.share;
  const seen = new Set<string>();
  let position = -1;
  for (const candidate of cuts(code, search)) {
    if (++position % CUTS_A_YIELD === 0) yield { candidates: 0 };
    if (position < from || position % count !== index || bytesOf(candidate) >= bytes || seen.has(candidate))
      continue;
    if (seen.size > MOST_REMEMBERED) seen.clear();
    seen.add(candidate);
    if (search.passes(candidate)) yield* rewriteGreedily(search, candidate);
    yield { candidates: 1 };
    if (search.best() !== code) return position;
  }
  return undefined;
}

/** Cuts the best program until no single cut passes. */
export function* prune(search: Search): Strategy {
  for (let kind = 0; kind < CUTS.length && search.best() !== undefined; ) {
    const before = search.best();
    // After a change the sweep goes on from the same place, or a long program would take quadratic time.
    for (let from: number | undefined = 0; from !== undefined; )
      from = yield* sweep(search, CUTS[kind], from);
    kind = search.best() === before ? kind + 1 : 0;
  }
}
