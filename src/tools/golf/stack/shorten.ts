import { bytesOf } from "../../../core/golfing/bytes.js";
import type { StackSpace } from "../../../core/golfing/stack-space.js";
import type { TestCase } from "../../cases.js";
import type { Search, Strategy } from "../search.js";
import { CaseSearch } from "./case-search.js";
import { Enumeration, type Work } from "./enumeration.js";
import { Evaluator } from "./evaluator.js";
import { Finishers } from "./finishers.js";
import { Layout, type Place } from "./layout.js";
import type { Moves, Order } from "./moves.js";
import { type Pass, recordPasses } from "./passes.js";
import { limitsFor, MODEST_RANGE, rank, samplesAfter } from "./samples.js";
import { trySplices } from "./splices.js";
import { DEAD } from "./stacks.js";
import { bestBytes, budgetOf, isOwn, type Tools, toolsFor } from "./tools.js";
import { Vocabulary } from "./vocabulary.js";
import { MOST_ENDS, WindowGoal, type Windows, windowsOver } from "./window.js";

/** The rest is for the search from scratch. */
const MEMORY_SHARE = 0.25;
const RECORDED_CASES = 12;
/** A window is searched on few samples, and again on more if what agrees on those fails. */
const SAMPLE_COUNTS = [4, 16];
/** Tries of a replacement that gets only the top value right, for each end; and as many again of those that get all right. */
const MOST_GUESSES = 40;
const LONGEST_SPLICE = 5;
const MOST_VARIANTS = 16;

type Range = readonly [from: number, to: number];

/**
 * `same` looks for code that leaves what a window does, `ending` for the rest of a program that prints what it
 * should, and `any` runs the program with whatever is short. `variants` takes the first round to other programs of
 * the same size.
 */
type Round = readonly [kind: "same" | "ending" | "any" | "variants", order: Order, costs: Range];

/** The cheapest first. Each goes over the whole program. */
const ROUNDS: readonly Round[] = [
  ["same", "rarity", [0, 3]],
  ["any", "rarity", [0, 1]],
  ["same", "rarity", [4, 4]],
  ["ending", "rarity", [0, 4]],
  ["any", "rarity", [2, 2]],
  ["variants", "rarity", [0, 3]],
  ["same", "rarity", [5, 5]],
  ["same", "bytes", [1, 3]],
  ["ending", "rarity", [5, 5]],
  ["any", "rarity", [3, 3]],
  ["same", "rarity", [6, 6]],
  ["same", "bytes", [4, 4]],
  ["ending", "rarity", [6, 6]],
  ["same", "bytes", [5, 5]],
  ["same", "rarity", [7, 7]],
];

/** Replaces stretches of the best program with shorter ones, until nothing is left to try. */
export function* shortenWindows(search: Search, space: StackSpace): Strategy {
  const tools = toolsFor(search, space);
  const { bench } = tools;
  const ranked = rank(samplesAfter("", search.cases, tools), bench);
  const cases = ranked.slice(0, RECORDED_CASES).map(({ testCase }) => testCase);
  let firstPlace = 0;
  for (let code = search.best(); code !== undefined; code = search.best()) {
    const shortening = new Shortening(tools, cases, code, firstPlace);
    for (const progress of shortening.run(ROUNDS, (key) => isOwn(search, key))) {
      yield progress;
      if (search.best() !== code) break;
    }
    if (search.best() === code) return;
    // Going on from the same place spares a long program quadratic time.
    firstPlace = shortening.place;
  }
}

class Shortening {
  /** The index of the place in hand. Each round begins with the one that this starts as. */
  place: number;
  private readonly tools: Tools;
  private readonly cases: readonly TestCase[];
  private readonly layout: Layout;
  private readonly memoryBytes: number;
  private readonly vocabulary: Vocabulary;
  private passes: readonly Pass[] = [];
  /** Passing programs of the same size. */
  private readonly variants = new Set<string>();

  constructor(tools: Tools, cases: readonly TestCase[], code: string, firstPlace: number) {
    this.place = firstPlace;
    this.tools = tools;
    this.cases = cases;
    this.layout = new Layout(code, tools);
    this.vocabulary = new Vocabulary(tools, this.layout);
    this.memoryBytes = MEMORY_SHARE * tools.search.memoryBytes;
  }

  *run(rounds: readonly Round[], includes: (key: number) => boolean): Work {
    const { code, places } = this.layout;
    this.passes = yield* recordPasses(this.tools, code, this.cases);
    const firstPlace = this.place;
    for (const [number, round] of rounds.entries()) {
      if (round[0] === "variants") {
        for (const variant of this.variants)
          yield* new Shortening(this.tools, this.cases, variant, 0).run(ROUNDS.slice(0, 1), () => true);
        continue;
      }
      for (const step of places.keys()) {
        this.place = (firstPlace + step) % places.length;
        if (includes(this.place + number)) yield* this.searchAt(places[this.place], round);
        yield { candidates: 0 };
      }
    }
  }

  private *searchAt(place: Place, [kind, order, costs]: Round): Work {
    // Code seldom has fewer bytes than its rarity, and the rounds by bytes make up for that.
    const lasts = place.lasts.filter(({ end }) => this.layout.bytesOf(place, end) > costs[0]);
    if (lasts.length === 0) return;
    const moves = this.vocabulary.movesAt(place, order);
    if (kind === "ending") return yield* this.replaceEnding(place, moves, costs);
    const some =
      kind === "any"
        ? lasts.slice(0, LONGEST_SPLICE)
        : [...lasts.slice(0, -1).slice(0, MOST_ENDS - 1), ...lasts.slice(-1)];
    for (const count of SAMPLE_COUNTS) {
      const windows = windowsOver(place.first, some, this.passes, count, this.tools.bench);
      if (windows === undefined) return;
      if (kind === "any") return yield* this.replaceAnyhow(place, windows, moves, costs);
      const wasMisled = yield* this.replaceAlike(place, windows, moves, costs);
      if (!wasMisled || windows.samples.length < count) return;
    }
  }

  /** True if a replacement that agreed on all the samples has failed. */
  private *replaceAlike(place: Place, windows: Windows, moves: Moves, [from, to]: Range): Work<boolean> {
    const { search, bench, joins } = this.tools;
    const { ends, samples, limits } = windows;
    const { memoBytes, tableBytes } = budgetOf(this.memoryBytes);
    const evaluator = new Evaluator(bench, moves, limits, memoBytes);
    const starts = samples.map((sample, index) => evaluator.begin(sample, index === 0));
    if (starts.includes(DEAD)) return false;
    const goal = new WindowGoal(evaluator, samples, starts);
    const finishers = new Finishers(evaluator, goal, memoBytes);
    const sizes = ends.map((end) => this.layout.bytesOf(place, end));
    const tail = joins.tailOf(this.layout.textOf(place.previous));
    const enumeration = new Enumeration({
      evaluator,
      starts,
      tail,
      maxBytes: Math.max(...sizes),
      lastDepth: Math.max(...samples[0].exits.map(({ stack }) => stack.length)),
      memoryBytes: tableBytes,
    });
    const failures = ends.map(() => 0);
    let wasMisled = false;
    const found = (path: number[], targets: number): boolean => {
      const bytes = path.reduce((sum, operation) => sum + moves.bytes[operation], 0);
      for (let end = ends.length - 1; end >= 0; end--) {
        const isExact = (targets & (1 << end)) !== 0;
        if (!isExact && (targets & (1 << (end + MOST_ENDS))) === 0) continue;
        const isWanted =
          bytes < sizes[end] || (bytes === sizes[end] && isExact && this.variants.size < MOST_VARIANTS);
        const isTried = isWanted && failures[end] < 2 * MOST_GUESSES;
        if (isTried && this.consider(this.layout.splice(place, ends[end], moves.textsOf(path)))) continue;
        wasMisled ||= isExact && isTried;
        if ((isTried || !isExact) && ++failures[end] === MOST_GUESSES) goal.ignoreTopAt(end);
      }
      return true;
    };
    for (let cost = from; cost <= to; cost++) {
      yield* enumeration.sweep(cost, { goal, finishers, includes: () => true, found });
    }
    return wasMisled && search.best() === this.layout.code;
  }

  private *replaceAnyhow(place: Place, { ends, samples, limits }: Windows, moves: Moves, costs: Range): Work {
    const maxBytes = this.layout.bytesOf(place, ends[ends.length - 1]) - 1;
    const setting = { moves, samples, limits, maxBytes, memoryBytes: this.memoryBytes };
    yield* trySplices(this.tools, setting, costs, (pieces) =>
      ends.map((end) => this.layout.splice(place, end, pieces)),
    );
  }

  private *replaceEnding(place: Place, moves: Moves, [from, to]: Range): Work {
    const { search, bench } = this.tools;
    if (!place.isOutermost || !place.previous || search.language.isUnfinished(search.header)) return;
    const opening = this.layout.code.slice(0, place.previous.end);
    const samples = rank(samplesAfter(opening, this.cases, this.tools), bench);
    if (samples.length === 0) return;
    const limits = limitsFor(samples, bench, MODEST_RANGE);
    const maxBytes = bestBytes(search) - 1 - bytesOf(opening);
    const ending = new CaseSearch(
      this.tools,
      { opening, closing: "", samples },
      { moves, maxBytes, limits, memoryBytes: this.memoryBytes },
    );
    for (let cost = from; cost <= to; cost++) yield* ending.sweep(cost, () => true);
  }

  /** False if the program was tried and failed. */
  private consider(code: string): boolean {
    const { search } = this.tools;
    const saving = bestBytes(search) - bytesOf(code);
    if (saving < 0 || code === this.layout.code || this.variants.has(code)) return true;
    if (saving === 0 && this.variants.size === MOST_VARIANTS) return true;
    if (!search.passes(code)) return false;
    if (saving > 0) search.offer(code);
    else this.variants.add(code);
    return true;
  }
}
