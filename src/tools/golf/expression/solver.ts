import { type Cell, FAILED, UNKNOWN } from "../../../core/golfing/cells.js";
import { type Algebra, type Goal, START } from "../../../core/golfing/expression-space.js";
import type { Search } from "../search.js";
import type { Bank } from "./bank.js";
import type { Effort } from "./effort.js";
import { hasSort } from "./grammar.js";
import { fits, type Hole, Holes, type Split } from "./holes.js";
import { CONSTANT } from "./store.js";
import { evaluateTerm, type Term } from "./term.js";
import { type Sought, Want } from "./want.js";

/** Rows that are scanned between two looks at the effort. */
const BLOCK = 2048;
/** The same where each row takes an operation of its own, which may be a long one. */
const SLOW_BLOCK = 256;
const MOST_REMEMBERED = 2 ** 19;
/** What it takes to compare a cell, and to apply an operator to one of many, against a single operation. */
const COMPARISON_WORK = 1 / 16;
const BULK_WORK = 1 / 3;

/**
 * The two that leave things out get some bytes further: `inverses` follows only operations that can be undone, and
 * `choices` starts with an operand that settles some of the samples, as one side of a condition does.
 */
export type Reach = "everything" | "inverses" | "choices";

/** At the root, and below it. */
const SOUGHT: Readonly<Record<Reach, readonly [Sought, Sought]>> = {
  everything: ["anything", "anything"],
  inverses: ["exact", "exact"],
  choices: ["partial", "known"],
};

/** Gives each expression that meets the goal on the bank's columns, and undefined where it may be paused. */
export type Answers = Generator<Term | undefined, void, void>;

/**
 * Searches whole expressions of one size from the goal down. The shorter operand of each operation is a stored row.
 * The longer is looked up through the inverse where there is one, and else its rows are screened on one sample.
 */
export class Solver {
  private readonly bank: Bank;
  private readonly algebra: Algebra;
  private readonly effort: Effort;
  private readonly bytes: number;
  private readonly share: Search["share"];
  private readonly reach: Reach;
  private readonly holes: Holes;
  /** Wants that have been taken apart; `a+b+hole` and `b+a+hole` lead to the same. */
  private readonly tried = new Set<number>();
  private readonly found: Term[] = [];
  private readonly numerals = new Float64Array(BLOCK);
  private readonly lifted = new Float64Array(BLOCK);
  private readonly survivors = new Map<Split, Term[]>();
  private turn = 0;

  constructor(bank: Bank, effort: Effort, bytes: number, share: Search["share"], reach: Reach) {
    this.bank = bank;
    this.algebra = bank.puzzle.algebra;
    this.effort = effort;
    this.bytes = bytes;
    this.share = share;
    this.reach = reach;
    this.holes = new Holes(bank, effort);
  }

  /** Whether it left nothing out. */
  get isComplete(): boolean {
    return this.reach === "everything" && this.holes.isComplete;
  }

  *solve(goal: Goal): Answers {
    const want = new Want(this.bank, goal);
    if (this.reach !== "everything" && !want.isExact) return;
    this.tried.clear();
    yield* this.answers(want, this.holes.between(START, this.bank.puzzle.finalState, goal.sorts, this.bytes));
  }

  private *answers(want: Want, holes: readonly Hole[]): Answers {
    for (const hole of holes) if (!this.settle(want, hole)) yield* this.fill(want, hole);
    yield* this.found.splice(0);
  }

  /** All workers walk alike down to each first choice of an operand, and take those in turns. */
  private isMyTurn({ isOwn }: Want): boolean {
    return isOwn || this.turn++ % this.share.count === this.share.index;
  }

  /** Does what takes no loop, and tells whether that is all. Most holes end here, without a generator. */
  private settle(want: Want, hole: Hole): boolean {
    if (hole.from === CONSTANT && want.varies) return true;
    if (hole.from === CONSTANT && want.firstKnown >= 0)
      this.tryLiteral(want, hole, want.cells[want.firstKnown]);
    if (!hole.groups || !want.isExact) return false;
    const { store } = this.bank;
    for (const term of store.lookUp(want.cells) ?? []) {
      if (!fits(hole, store.groupOf(term))) continue;
      if (want.cells.every((_, column) => want.accepts(store.cellOf(term, column), column)))
        this.found.push(want.complete(store.treeOf(term)));
    }
    return !want.mayHoldUnlisted;
  }

  private tryLiteral(want: Want, { bytes, sorts }: Hole, cell: Cell): void {
    const literal = this.algebra.literal(cell, bytes, sorts);
    if (literal) this.tryTerm(want, literal);
  }

  private tryTerm(want: Want, term: Term): void {
    this.effort.work += want.depth + 2;
    if (this.bank.columns.every((sample, column) => want.accepts(evaluateTerm(term, sample), column)))
      this.found.push(want.complete(term));
  }

  private *fill(want: Want, hole: Hole): Answers {
    if (want.isExact && want.mayHoldUnlisted) {
      for (const split of this.holes.literalSplitsOf(hole, this.algebra.unlistedBytes as number))
        yield* this.descend(want, hole, split, "literal");
    }
    if (hole.groups) {
      const block = want.operator?.applyAll ? BLOCK : SLOW_BLOCK;
      for (const { columns, count, terms } of want.isExact ? [] : hole.groups) {
        for (let start = 0; start < count; start += block) {
          if (!this.isMyTurn(want)) continue;
          for (const row of this.scan(want, columns, start, Math.min(count, start + block)))
            this.found.push(want.complete(this.bank.store.treeOf(terms[row])));
          if (this.isDue()) yield* this.pause();
        }
      }
      return;
    }
    if (this.isRepeat(want, hole)) return;
    for (const atom of hole.atoms) this.tryTerm(want, atom);
    if (hole.from === CONSTANT && want.firstKnown < 0) yield* this.scanNumerals(want, hole);
    const sought = SOUGHT[this.reach][want.parent ? 1 : 0];
    for (const split of hole.splits) {
      if (split.operator.isSelective && want.parent && sought === "anything")
        yield* this.trySurvivors(want, split);
      else yield* this.descend(want, hole, split, sought);
    }
  }

  private *descend(want: Want, parent: Hole, split: Split, sought: Sought): Answers {
    const { operator, isHoleLeft, known, holes } = split;
    const { effort } = this;
    const { values } = this.algebra;
    if (sought !== "anything" && !(isHoleLeft ? operator.solveLeft : operator.solveRight)) return;
    if (sought === "partial" && !operator.isChoice) return;
    const mark = values.count;
    for (let row = 0; row < (known?.count ?? 1); row++) {
      if (known && !this.isMyTurn(want)) continue;
      const deeper = want.through(split, row, sought);
      effort.candidates++;
      effort.work += 1 + want.inverses + (deeper ? want.cells.length : 0);
      if (deeper && sought === "literal") {
        this.tryLiteral(deeper, holes[0], deeper.cells[deeper.firstKnown]);
      } else if (deeper) {
        for (const hole of holes) {
          const changesNothing =
            known?.from === CONSTANT &&
            !hole.groups &&
            (hole.sorts & ~parent.sorts) === 0 &&
            deeper.isSameAsParent();
          if (!changesNothing && !this.settle(deeper, hole)) yield* this.fill(deeper, hole);
        }
      }
      if (this.isDue()) yield* this.pause();
      if (values.count > mark) values.release(mark);
    }
  }

  /** Which operands a selective operator takes does not depend on what is above it. */
  private *trySurvivors(want: Want, split: Split): Answers {
    const { operator, holes } = split;
    let survivors = this.survivors.get(split);
    if (!survivors) {
      const cells = this.bank.puzzle.samples.map(() => UNKNOWN);
      const taken = new Want(this.bank, {
        sorts: 0,
        cells,
        accepts: (cell) => operator.apply(cell, 0) !== FAILED,
      });
      [taken.varies, taken.isOwn] = [false, true];
      yield* this.pause();
      survivors = [];
      for (const left of this.answers(taken, holes)) {
        if (left) survivors.push({ operator, left, right: undefined });
        else yield;
      }
      this.survivors.set(split, survivors);
    }
    for (const survivor of survivors) {
      if (this.isMyTurn(want)) this.tryTerm(want, survivor);
      if (this.isDue()) yield* this.pause();
    }
  }

  private isRepeat(want: Want, hole: Hole): boolean {
    const key = want.isOwn && want.isExact ? want.fingerprint(hole.id) : undefined;
    if (key === undefined) return false;
    if (this.tried.has(key)) return true;
    if (this.tried.size < MOST_REMEMBERED) this.tried.add(key);
    return false;
  }

  private *scanNumerals(want: Want, hole: Hole): Answers {
    const { numerals } = this;
    const columns = this.bank.columns.map(() => numerals);
    for (const { first, last, divisor, sort } of this.algebra.numerals(hole.bytes)) {
      for (let start = first; start <= last && hasSort(hole.sorts, sort); start += BLOCK) {
        if (!this.isMyTurn(want)) continue;
        const count = Math.min(BLOCK, last - start + 1);
        for (let row = 0; row < count; row++) numerals[row] = (start + row) / divisor;
        for (const row of this.scan(want, columns, 0, count)) this.tryLiteral(want, hole, numerals[row]);
        if (this.isDue()) yield* this.pause();
      }
    }
  }

  /** The rows that meet the want. They are screened on one column, at the nearest want that knows one. */
  private scan(want: Want, columns: readonly Float64Array[], start: number, end: number): number[] {
    const { values } = this.algebra;
    const mark = values.count;
    let screen = want;
    while (screen.firstKnown < 0 && screen.parent) screen = screen.parent;
    const column = Math.max(0, screen.firstKnown);
    const count = end - start;
    const { lifted } = this;
    lifted.set(columns[column].subarray(start, end));
    let work = COMPARISON_WORK * count;
    for (let step = want; step !== screen; step = step.parent as Want) {
      step.liftAll(lifted, count, column);
      work += step.operator.applyAll ? BULK_WORK * count : count;
    }
    const target = screen.cells[column];
    const slack = screen.slackOf(target);
    const rows: number[] = [];
    for (let index = 0; index < count; index++) {
      if (target !== UNKNOWN && !(Math.abs(lifted[index] - target) <= slack)) continue;
      work += want.depth + 1;
      if (target === UNKNOWN && !screen.accepts(lifted[index], column)) continue;
      if (want.acceptsRow(columns, start + index)) rows.push(start + index);
    }
    values.release(mark);
    this.effort.candidates += count;
    this.effort.work += work;
    return rows;
  }

  private isDue(): boolean {
    return this.found.length > 0 || this.effort.isDue();
  }

  /** Hands answers over while the handles in them still hold. */
  private *pause(): Answers {
    yield* this.found.splice(0);
    if (this.effort.isDue()) yield undefined;
  }
}
