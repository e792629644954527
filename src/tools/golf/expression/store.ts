import { type Cell, isImmediate, mixHash } from "../../../core/golfing/cells.js";
import type { Constant, Leaf, Puzzle, Sort, State } from "../../../core/golfing/expression-space.js";
import { type Grammar, hasSort } from "./grammar.js";
import type { Term } from "./term.js";

/** The scope of expressions made of constants alone, which may stand in any state and leave it as it is. */
export const CONSTANT: State = -2;

const FIRST_ROWS = 8;
const FIRST_TERMS = 256;
export const PREFIX_COLUMNS = 3;
const PREFIX_BYTES_PER_TERM = 2;

/** What the table of terms has for each. An operand is a term's number. */
const [HASH, PREFIX_HASH, GROUP, ROW, RULE, LEFT, RIGHT, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];
/** In place of a rule: `LEFT` is then an index into the atoms; a numeral is spelled from its cell. */
const ATOM = -1;
export const NUMERAL = -2;

function doubled<T extends Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(2 * array.length);
  larger.set(array);
  return larger;
}

/** Stored expressions that differ in their results alone. */
export class Group {
  readonly id: number;
  readonly from: State;
  readonly to: State;
  readonly sort: Sort;
  readonly bytes: number;
  count = 0;
  terms = new Int32Array(FIRST_ROWS);
  /** By column, the results of all rows, so that a scan of one sample is contiguous. Constants share one array. */
  columns: Float64Array[];

  constructor(id: number, from: State, to: State, sort: Sort, bytes: number, width: number) {
    this.id = id;
    this.from = from;
    this.to = to;
    this.sort = sort;
    this.bytes = bytes;
    const shared = new Float64Array(FIRST_ROWS);
    this.columns = Array.from({ length: width }, () => (from === CONSTANT ? shared : shared.slice()));
  }

  /** Gives the bytes that it took from memory. */
  push(term: number, cells: Float64Array): number {
    const width = this.from === CONSTANT ? 1 : cells.length;
    const isFull = this.count === this.terms.length;
    if (isFull) {
      this.terms = doubled(this.terms);
      const larger = this.columns.slice(0, width).map(doubled);
      this.columns = this.columns.map((_, column) => larger[column % width]);
    }
    for (let column = 0; column < width; column++) this.columns[column][this.count] = cells[column];
    this.terms[this.count++] = term;
    return isFull ? (this.count - 1) * (4 + 8 * width) : 0;
  }
}

/** Keeps one expression for each row of results, and finds them by those. */
export class Store {
  private readonly puzzle: Puzzle;
  private readonly grammar: Grammar;
  private readonly width: number;
  private readonly isInexact: boolean;
  private readonly groups: Group[] = [];
  private readonly atoms: (Constant | Leaf)[] = [];
  private terms = new Int32Array(FIELDS * FIRST_TERMS);
  private termCount = 0;
  /** Open addressing. A slot is a hash, and a term's number plus 1. */
  private slots = new Int32Array(4 * FIRST_TERMS);
  /** A bit for each hash of a row's first columns, so that most look-ups end before the rest is worked out. */
  private prefixes = new Uint8Array(PREFIX_BYTES_PER_TERM * FIRST_TERMS);
  private groupBytes = 0;

  constructor(puzzle: Puzzle, grammar: Grammar, width: number) {
    this.puzzle = puzzle;
    this.grammar = grammar;
    this.width = width;
    this.isInexact = puzzle.algebra.isInexact;
  }

  get bytes(): number {
    return this.groupBytes + this.terms.byteLength + this.slots.byteLength + this.puzzle.algebra.values.bytes;
  }

  newGroup(from: State, to: State, sort: Sort, bytes: number): Group {
    const group = new Group(this.groups.length, from, to, sort, bytes, this.width);
    this.groups.push(group);
    return group;
  }

  addAtom(group: Group, cells: Float64Array, atom: Constant | Leaf): void {
    this.add(group, cells, ATOM, this.atoms.push(atom) - 1, 0);
  }

  /** Stores an expression, unless one that is no longer gives the same and can stand wherever it can. */
  add(group: Group, cells: Float64Array, rule: number, left: number, right: number): boolean {
    const { slots, terms } = this;
    const hash = this.hashOf(cells, cells.length);
    const mask = slots.length - 2;
    let slot = (hash << 1) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const at = FIELDS * (slots[slot + 1] - 1);
      if (this.makesNeedless(this.groups[terms[at + GROUP]], terms[at + ROW], group, cells)) return false;
    }
    const at = FIELDS * this.termCount;
    terms[at + HASH] = hash;
    terms[at + PREFIX_HASH] = this.hashOf(cells, Math.min(PREFIX_COLUMNS, cells.length));
    this.markPrefix(terms[at + PREFIX_HASH]);
    terms[at + GROUP] = group.id;
    terms[at + ROW] = group.count;
    terms[at + RULE] = rule;
    terms[at + LEFT] = left;
    terms[at + RIGHT] = right;
    this.groupBytes += group.push(this.termCount++, cells);
    slots[slot] = hash;
    slots[slot + 1] = this.termCount;
    if (FIELDS * this.termCount === terms.length) this.grow();
    return true;
  }

  /** The terms that may have these results: among them are all that do, or that come close in doubles. */
  lookUp(cells: Float64Array): number[] | undefined {
    const { slots } = this;
    const hash = this.hashOf(cells, cells.length);
    const mask = slots.length - 2;
    let found: number[] | undefined;
    for (let slot = (hash << 1) & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      found ??= [];
      found.push(slots[slot + 1] - 1);
    }
    return found;
  }

  /** False if no row starts like these cells, of which only the first `PREFIX_COLUMNS` are read. */
  mayHavePrefix(cells: Float64Array): boolean {
    const hash = this.hashOf(cells, PREFIX_COLUMNS);
    return ((this.prefixes[(hash >>> 3) & (this.prefixes.length - 1)] >> (hash & 7)) & 1) === 1;
  }

  groupOf(term: number): Group {
    return this.groups[this.terms[FIELDS * term + GROUP]];
  }

  cellOf(term: number, column: number): Cell {
    return this.groupOf(term).columns[column][this.terms[FIELDS * term + ROW]];
  }

  treeOf(term: number): Term {
    const [rule, left, right] = this.terms.subarray(FIELDS * term + RULE);
    if (rule === ATOM) return this.atoms[left];
    if (rule === NUMERAL) {
      const { bytes, sort } = this.groupOf(term);
      return this.puzzle.algebra.literal(this.cellOf(term, 0), bytes, 1 << sort) as Constant;
    }
    const { operator } = this.grammar.rules[rule];
    return {
      operator,
      left: this.treeOf(left),
      right: operator.arity === 2 ? this.treeOf(right) : undefined,
    };
  }

  private makesNeedless(stored: Group, row: number, group: Group, cells: Float64Array): boolean {
    const hasSameEffects =
      stored.from === CONSTANT
        ? group.from === group.to
        : stored.from === group.from && stored.to === group.to;
    if (!hasSameEffects || stored.bytes > group.bytes) return false;
    if (!hasSort(this.grammar.covers[stored.sort], group.sort)) return false;
    for (let column = 0; column < cells.length; column++)
      if (stored.columns[column][row] !== cells[column]) return false;
    return true;
  }

  private markPrefix(hash: number): void {
    this.prefixes[(hash >>> 3) & (this.prefixes.length - 1)] |= 1 << (hash & 7);
  }

  private hashOf(cells: Float64Array, width: number): number {
    let hash = 0;
    for (let column = 0; column < width; column++) {
      const cell = cells[column];
      const isRounded = this.isInexact && cell !== Math.floor(cell) && isImmediate(cell);
      hash = mixHash(hash, isRounded ? Math.fround(cell) : cell);
    }
    return hash;
  }

  private grow(): void {
    this.terms = doubled(this.terms);
    this.prefixes = new Uint8Array(2 * this.prefixes.length);
    const slots = new Int32Array(2 * this.slots.length);
    const mask = slots.length - 2;
    for (let term = 0; term < this.termCount; term++) {
      const hash = this.terms[FIELDS * term + HASH];
      let slot = (hash << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = hash;
      slots[slot + 1] = term + 1;
      this.markPrefix(this.terms[FIELDS * term + PREFIX_HASH]);
    }
    this.slots = slots;
  }
}
