import { type Cell, FAILED, isImmediate, mixHash, UNKNOWN } from "../../../core/golfing/cells.js";
import type { Goal, Operator } from "../../../core/golfing/expression-space.js";
import type { Bank } from "./bank.js";
import type { Split } from "./holes.js";
import { CONSTANT, type Group, PREFIX_COLUMNS } from "./store.js";
import type { Term } from "./term.js";

/** How far an inverse in doubles may be off, relatively and absolutely. */
const RELATIVE_SLACK = 2 ** -24;
const ABSOLUTE_SLACK = 2 ** -32;
/** How many operators from the root may stand over a literal that is not listed. */
const UNLISTED_DEPTH = 2;

/** Which wants to go on with: all, those known on some column, on some but not all, on all, or alike where known. */
export type Sought = "anything" | "known" | "partial" | "exact" | "literal";

/**
 * What an expression must give to fill a hole. At the root that is the goal; below, it is what the parent wants,
 * through the inverse of one operator with a known operand. One object serves each depth in turn.
 */
export class Want {
  /** By column; `UNKNOWN` where the inverse does not tell. */
  readonly cells: Float64Array;
  readonly depth: number;
  readonly parent: Want | undefined;
  /** Whether its hole is also tried as one operation on a literal that is not listed. */
  readonly mayHoldUnlisted: boolean;
  /** The first column that is known, or -1. */
  firstKnown = -1;
  isExact = false;
  /** Whether a constant cannot do. */
  varies = false;
  /** Whether this worker alone looks below here. */
  isOwn = false;
  /** How many inverses the last `through` worked out. */
  inverses = 0;
  operator!: Operator;
  isHoleLeft = true;
  private known: Group | undefined;
  private row = 0;
  private deeper: Want | undefined;
  private readonly bank: Bank;
  private readonly goal: Goal;
  private readonly isInexact: boolean;

  constructor(bank: Bank, goal: Goal, parent?: Want) {
    this.bank = bank;
    this.goal = goal;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.mayHoldUnlisted = this.depth < UNLISTED_DEPTH && bank.puzzle.algebra.unlistedBytes !== undefined;
    this.isInexact = bank.puzzle.algebra.isInexact;
    this.cells = Float64Array.from(bank.columns, (sample) => goal.cells[sample]);
    const answers = new Set(bank.columns.map((sample) => bank.puzzle.samples[sample].answer.trim()));
    this.summarize(answers.size > 1);
  }

  /**
   * What the hole of a split must give beside one row. Undefined if nothing would do, or nothing of the kind that
   * is `sought`.
   */
  through({ operator, isHoleLeft, known, isStored }: Split, row: number, sought: Sought): Want | undefined {
    this.deeper ??= new Want(this.bank, this.goal, this);
    const { cells, deeper } = this;
    const solve: Operator["solveLeft"] = isHoleLeft ? operator.solveLeft : operator.solveRight;
    this.inverses = 0;
    let isExact = true;
    let literal: Cell | undefined;
    for (let column = 0; column < cells.length; column++) {
      if (column === PREFIX_COLUMNS && isExact && isStored && !deeper.mayBeAtHand()) return undefined;
      this.inverses++;
      const result = cells[column];
      const cell =
        solve && result !== UNKNOWN
          ? solve(result, known ? known.columns[column][row] : 0, column === this.firstKnown)
          : UNKNOWN;
      if (cell === FAILED || (cell === UNKNOWN && sought === "exact")) return undefined;
      if (sought === "literal" && cell !== UNKNOWN) {
        if (cell !== (literal ?? cell)) return undefined;
        literal = cell;
      }
      isExact &&= cell !== UNKNOWN;
      deeper.cells[column] = cell;
    }
    deeper.operator = operator;
    deeper.isHoleLeft = isHoleLeft;
    deeper.known = known;
    deeper.row = row;
    deeper.isOwn = this.isOwn || known !== undefined;
    deeper.summarize(this.varies && (!known || known.from === CONSTANT));
    if (sought === "partial" && isExact) return undefined;
    return sought === "anything" || deeper.firstKnown >= 0 ? deeper : undefined;
  }

  private knownCell(column: number): Cell {
    return this.known ? this.known.columns[column][this.row] : 0;
  }

  /** What the parent's hole gives if this one gives `cell`. */
  private lift(cell: Cell, column: number): Cell {
    const known = this.knownCell(column);
    return this.isHoleLeft ? this.operator.apply(cell, known) : this.operator.apply(known, cell);
  }

  liftAll(cells: Float64Array, count: number, column: number): void {
    const { operator, isHoleLeft } = this;
    const known = this.knownCell(column);
    if (operator.applyAll) operator.applyAll(cells, count, known, isHoleLeft);
    else for (let index = 0; index < count; index++) cells[index] = this.lift(cells[index], column);
  }

  /** Works forward to the root, so that no inverse needs to be trusted. */
  accepts(cell: Cell, column: number): boolean {
    let result = cell;
    for (let want: Want = this; want.parent; want = want.parent) result = want.lift(result, column);
    return this.goal.accepts(result, this.bank.columns[column]);
  }

  acceptsRow(columns: readonly Float64Array[], row: number): boolean {
    // From the last, since the first has been screened.
    for (let column = columns.length - 1; column >= 0; column--)
      if (!this.accepts(columns[column][row], column)) return false;
    return true;
  }

  /** The whole expression with this in the hole. */
  complete(filling: Term): Term {
    const { parent, operator, known } = this;
    if (!parent) return filling;
    const other = known && this.bank.store.treeOf(known.terms[this.row]);
    const [left, right] = this.isHoleLeft ? [filling, other] : [other as Term, filling];
    return parent.complete({ operator, left, right });
  }

  /** How far a result may be from this cell. */
  slackOf(cell: Cell): number {
    const isRounded = this.isInexact && this.parent !== undefined && isImmediate(cell);
    return isRounded ? Math.min(Math.abs(cell) * RELATIVE_SLACK, 0.5) + ABSOLUTE_SLACK : 0;
  }

  isSameAsParent(): boolean {
    const { cells, parent } = this;
    return this.isExact && cells.every((cell, column) => cell === parent?.cells[column]);
  }

  /** 53 bits that stand for the cells and `salt`, if those are all small integers. */
  fingerprint(salt: number): number | undefined {
    let [high, low] = [salt, ~salt];
    for (const cell of this.cells) {
      if (!Number.isSafeInteger(cell)) return undefined;
      high = mixHash(high, cell);
      low = mixHash(low + high, cell);
    }
    return high * 2 ** 21 + (low >>> 11);
  }

  /** Whether the first cells could be those of a stored row, of a literal, or of an operation on an unlisted one. */
  private mayBeAtHand(): boolean {
    const { cells, bank } = this;
    return this.mayHoldUnlisted || bank.store.mayHavePrefix(cells) || cells[0] === cells[1];
  }

  private summarize(varies: boolean): void {
    const { cells } = this;
    this.firstKnown = -1;
    this.isExact = true;
    this.varies = varies;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (cell === UNKNOWN) this.isExact = false;
      else if (this.firstKnown < 0) this.firstKnown = column;
      else if (!this.varies) this.varies = Math.abs(cell - cells[this.firstKnown]) > this.slackOf(cell);
    }
  }
}
