import { type Cell, FAILED, isImmediate, mixHash, UNKNOWN } from "../../../core/golfing/cells.js";
import type { Goal, Operator } from "../../../core/golfing/expression-space.js";
import type { Bank } from "./bank.js";
import { CONSTANT, type Group } from "./store.js";
import type { Term } from "./term.js";

/** How far an inverse in doubles may be off, relatively and absolutely. */
const RELATIVE_SLACK = 2 ** -24;
const ABSOLUTE_SLACK = 2 ** -32;

/**
 * What an expression must give to fill a hole. At the root that is the goal; below, it is what the parent wants,
 * through the inverse of one operator with a known operand. One object serves each depth in turn.
 */
export class Want {
  /** By column; `UNKNOWN` where the inverse does not tell. */
  readonly cells: Float64Array;
  readonly depth: number;
  readonly parent: Want | undefined;
  /** The first column that is known, or -1. */
  firstKnown = -1;
  isExact = false;
  /** Whether a constant cannot do. */
  varies = false;
  /** Whether this worker alone looks below here. */
  isOwn = false;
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
    this.isInexact = bank.puzzle.algebra.isInexact;
    this.cells = Float64Array.from(bank.columns, (sample) => goal.cells[sample]);
    const answers = new Set(bank.columns.map((sample) => bank.puzzle.samples[sample].answer.trim()));
    this.summarize(answers.size > 1);
  }

  /** What the other operand must give; undefined if nothing would do, or if `mustBeExact` and it is not. */
  through(
    operator: Operator,
    isHoleLeft: boolean,
    known: Group | undefined,
    row: number,
    mustBeExact: boolean,
  ): Want | undefined {
    this.deeper ??= new Want(this.bank, this.goal, this);
    const { cells, deeper } = this;
    const solve = isHoleLeft ? operator.solveLeft : operator.solveRight;
    for (let column = 0; column < cells.length; column++) {
      const result = cells[column];
      const cell =
        solve && result !== UNKNOWN ? solve(result, known ? known.columns[column][row] : 0) : UNKNOWN;
      if (cell === FAILED || (mustBeExact && cell === UNKNOWN)) return undefined;
      deeper.cells[column] = cell;
    }
    deeper.operator = operator;
    deeper.isHoleLeft = isHoleLeft;
    deeper.known = known;
    deeper.row = row;
    deeper.isOwn = this.isOwn || known !== undefined;
    deeper.summarize(this.varies && (!known || known.from === CONSTANT));
    return deeper;
  }

  knownCell(column: number): Cell {
    return this.known ? this.known.columns[column][this.row] : 0;
  }

  /** What the parent's hole gives if this one gives `cell`. */
  lift(cell: Cell, column: number): Cell {
    const known = this.knownCell(column);
    return this.isHoleLeft ? this.operator.apply(cell, known) : this.operator.apply(known, cell);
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
