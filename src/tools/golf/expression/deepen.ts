import { bytesOf } from "../../../core/golfing/bytes.js";
import type { Goal, Puzzle } from "../../../core/golfing/expression-space.js";
import type { Progress, Search } from "../search.js";
import { Bank } from "./bank.js";
import { chooseColumns } from "./columns.js";
import { Effort } from "./effort.js";
import { type Reach, Solver } from "./solver.js";
import { evaluateTerm, spellTerm, type Term } from "./term.js";

export const ALONE: Search["share"] = { index: 0, count: 1 };

/** Up to this work a size is not worth sharing, and so all workers meet the same counterexamples. */
const UNSHARED_WORK = 300_000;
/** The shortcuts start to run ahead when a size takes this much. */
const RUN_AHEAD_WORK = 500_000;
const FARTHEST_AHEAD = 5;
/** What running a program counts for. */
const TRIAL_WORK = 2000;
const MOST_REFUSED = 2 ** 16;

export interface Terms {
  readonly memoryBytes: number;
  readonly share: Search["share"];
  /** Whether the shares together must leave nothing out. */
  readonly isStrict: boolean;
}

/** `patience` is the most that a pass may take, against the last thorough one. It is begun again when that has grown. */
const LANES: readonly { readonly reach: Reach; readonly patience: number }[] = [
  { reach: "everything", patience: Infinity },
  { reach: "inverses", patience: 2 },
  { reach: "choices", patience: 1 },
];

type Outcome = "complete" | "partial" | "abandoned" | "refuted";

/** Solves a puzzle by iterative deepening, and offers the programs of its answers. */
export class Deepening {
  readonly effort = new Effort();
  /** Every expression up to this size has been tried. */
  exhaustedBytes = -1;
  private readonly search: Search;
  private readonly puzzle: Puzzle;
  private readonly terms: Terms;
  private readonly columns: number[];
  private readonly firstValues: number;
  private readonly tried = new Set<string>();
  private share: Search["share"];
  private isSharing = false;
  /** Whether the cases have refused an answer that no sample refutes. It may hide an equal one that they would take. */
  private isMisled = false;
  private bank: Bank;
  private best: string | undefined;
  private bestBytes = Infinity;

  constructor(search: Search, puzzle: Puzzle, terms: Terms) {
    this.search = search;
    this.puzzle = puzzle;
    this.terms = terms;
    this.share = terms.share;
    this.columns = chooseColumns(puzzle);
    this.firstValues = puzzle.algebra.values.count;
    this.bank = new Bank(puzzle, this.columns, terms.memoryBytes, this.effort);
  }

  /** Returns when no answer could give a shorter program. */
  *run(): Generator<Progress, void, void> {
    const { effort } = this;
    const [thorough, ...shortcuts] = LANES.map((lane) => ({ ...lane, bytes: 0, lastWork: 0 }));
    while (this.isWorthTrying(thorough.bytes)) {
      // A shortcut runs ahead for as long as it is much the cheaper.
      const isCheap = ({ bytes, lastWork }: typeof thorough): boolean =>
        !this.puzzle.isHardToInvert &&
        thorough.lastWork > RUN_AHEAD_WORK &&
        lastWork < thorough.lastWork / 2 &&
        bytes <= thorough.bytes + FARTHEST_AHEAD &&
        this.isWorthTrying(bytes);
      const lane = shortcuts.filter(isCheap).sort((a, b) => a.lastWork - b.lastWork)[0] ?? thorough;
      const before = effort.work;
      const lastAllowed = lane === thorough ? Infinity : before + lane.patience * thorough.lastWork;
      const outcome = yield* this.pass(lane.bytes, lane.reach, lastAllowed);
      if (outcome === "refuted") {
        // Rows that were equal may differ on the new column, so that all must be built anew.
        this.puzzle.algebra.values.release(this.firstValues);
        this.bank = new Bank(this.puzzle, this.columns, this.terms.memoryBytes, effort);
        // The other workers may not have met that sample, and then their turns are no longer in step with ours.
        if (this.isSharing && this.terms.isStrict) this.share = ALONE;
      } else {
        if (outcome === "complete" && this.exhaustedBytes === lane.bytes - 1)
          this.exhaustedBytes = lane.bytes;
        lane.lastWork = effort.work - before;
        if (outcome !== "abandoned") lane.bytes++;
        for (const shortcut of shortcuts) shortcut.bytes = Math.max(shortcut.bytes, thorough.bytes);
        this.isSharing ||= thorough.lastWork > UNSHARED_WORK;
      }
      yield { candidates: effort.endSlice() };
    }
  }

  private isWorthTrying(bytes: number): boolean {
    const best = this.search.best();
    if (best !== this.best) [this.best, this.bestBytes] = [best, bytesOf(best as string)];
    return bytes <= this.puzzle.maxBytes && bytes + this.puzzle.overheadBytes < this.bestBytes;
  }

  private *pass(bytes: number, reach: Reach, lastAllowed: number): Generator<Progress, Outcome, void> {
    const { effort, bank } = this;
    if (reach === "everything") for (const _ of bank.prepare(bytes)) yield { candidates: effort.endSlice() };
    const solver = new Solver(bank, effort, bytes, this.isSharing ? this.share : ALONE, reach);
    const { values } = this.puzzle.algebra;
    const mark = values.count;
    for (const goal of this.puzzle.goals) {
      for (const answer of solver.solve(goal)) {
        if (answer && !this.tryAnswer(answer, goal)) return "refuted";
        if (effort.isDue()) yield { candidates: effort.endSlice() };
        if (this.isWorthTrying(bytes) && effort.work <= lastAllowed) continue;
        values.release(mark);
        return "abandoned";
      }
    }
    return solver.isComplete && !this.isMisled ? "complete" : "partial";
  }

  /** False if a sample that is not yet a column refutes it; that becomes one. */
  private tryAnswer(answer: Term, goal: Goal): boolean {
    const { puzzle, columns, tried } = this;
    const expression = spellTerm(answer);
    this.effort.work += puzzle.samples.length;
    if (tried.has(expression)) return true;
    const refuting = puzzle.samples.findIndex(
      (_, sample) => !columns.includes(sample) && !goal.accepts(evaluateTerm(answer, sample), sample),
    );
    // The sample may only be too large for the bounds, so the cases are asked in any event.
    for (const program of puzzle.programs(expression)) {
      this.effort.work += TRIAL_WORK;
      if ((!puzzle.mayLoop || this.search.passes(program)) && this.search.offer(program)) return true;
    }
    this.isMisled ||= refuting < 0;
    if (refuting >= 0) columns.push(refuting);
    else if (tried.size < MOST_REFUSED) tried.add(expression);
    return refuting < 0;
  }
}
