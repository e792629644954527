import { bytesOf } from "../../../core/golfing/bytes.js";
import { FAILED } from "../../../core/golfing/cells.js";
import {
  type Leaf,
  NO_SORT,
  type Operator,
  type Puzzle,
  type Sort,
  SPENT,
  START,
  type State,
} from "../../../core/golfing/expression-space.js";
import type { Effort } from "./effort.js";
import { Grammar } from "./grammar.js";
import { CONSTANT, type Group, NUMERAL, Store } from "./store.js";

/** The last two sizes are quicker to search from the goal down than to store. */
const UNSTORED_SIZES = 2;
/** Numerals are as quick to count through as to read back, so storing many pays less. */
const NUMERAL_WEIGHT = 4;
const NO_GROUPS: readonly Group[] = [];

/** The expressions that start in one state. */
export interface Scope {
  readonly state: State;
  /** The fewest bytes that come before any of them in a whole expression. */
  offset: number;
  /** By size. */
  readonly levels: Group[][];
  isFull: boolean;
  leaves?: readonly Leaf[];
}

/** One operator on all rows of its operands' groups. */
interface Product {
  readonly rule: number;
  readonly left: Group;
  readonly right: Group | undefined;
}

/** Where an operation ends whose right operand goes `from` one state `to` another. */
export function stateAfter({ maySkipRight }: Operator, { from, to }: Group): State {
  return maySkipRight && to !== from ? SPENT : to;
}

/** Builds all expressions bottom up, size by size, for as long as that pays and the memory lasts. */
export class Bank {
  readonly puzzle: Puzzle;
  /** The samples that the results are of. */
  readonly columns: readonly number[];
  readonly grammar: Grammar;
  readonly store: Store;
  readonly scopes = new Map<State, Scope>();
  private readonly memoryBytes: number;
  private readonly effort: Effort;
  private readonly cells: Float64Array;
  private wholeBytes = 0;

  constructor(puzzle: Puzzle, columns: readonly number[], memoryBytes: number, effort: Effort) {
    this.puzzle = puzzle;
    this.columns = columns;
    this.memoryBytes = memoryBytes;
    this.effort = effort;
    this.grammar = new Grammar(
      puzzle.algebra,
      puzzle.goals.map(({ sorts }) => sorts),
    );
    this.store = new Store(puzzle, this.grammar, columns.length);
    this.cells = new Float64Array(columns.length);
    this.reach(CONSTANT, 0);
    this.reach(START, 0);
  }

  /** Undefined if that size is not stored. */
  level(state: State, bytes: number): readonly Group[] | undefined {
    return state === SPENT ? NO_GROUPS : this.scopes.get(state)?.levels[bytes];
  }

  /** Whether a whole expression of the size last prepared for can hold so many bytes that start in this state. */
  hasRoom(state: State, bytes: number): boolean {
    return (this.scopes.get(state)?.offset ?? Infinity) + bytes <= this.wholeBytes;
  }

  leavesOf(state: State): readonly Leaf[] {
    return this.scopes.get(state)?.leaves ?? [];
  }

  /** Stores what a search for whole expressions of this size should have. */
  *prepare(bytes: number): Generator<undefined, void, void> {
    this.wholeBytes = bytes;
    this.discoverStates(bytes);
    for (let size = 0; size <= bytes; size++) {
      for (const scope of this.scopes.values()) {
        const room = bytes - scope.offset;
        // The shorter operand of every operation must be stored.
        const wanted = Math.max(room - UNSTORED_SIZES, Math.min(room, bytes >> 1));
        if (size === scope.levels.length && size <= wanted && !scope.isFull) yield* this.build(scope, size);
      }
    }
  }

  private reach(state: State, offset: number): boolean {
    const scope = this.scopes.get(state);
    if (state === SPENT || (scope && scope.offset <= offset)) return false;
    if (scope) scope.offset = offset;
    else this.scopes.set(state, { state, offset, levels: [], isFull: false });
    return true;
  }

  private discoverStates(bytes: number): void {
    for (let isSettled = false; !isSettled; ) {
      isSettled = true;
      for (const scope of this.scopes.values()) {
        const { state, offset } = scope;
        if (state === CONSTANT || offset > bytes) continue;
        // Only here, where their values are not among those that a search releases.
        scope.leaves ??= this.puzzle.leaves(state);
        for (const leaf of scope.leaves)
          if (this.reach(leaf.to, offset + leaf.bytes + this.grammar.jointBytes(leaf.sort)))
            isSettled = false;
      }
    }
  }

  private *build(scope: Scope, bytes: number): Generator<undefined, void, void> {
    const { rules } = this.grammar;
    const level: Group[] = [];
    scope.isFull = this.candidatesOf(scope, bytes) > this.puzzle.algebra.levelCandidates;
    if (scope.isFull) return;
    scope.levels.push(level);
    yield* this.addAtoms(scope, level, bytes);
    for (let rule = 0; rule < rules.length && !scope.isFull; rule++) {
      for (const product of this.productsOf(scope, bytes, rule)) {
        yield* this.multiply(scope, level, bytes, product);
        if (scope.isFull) break;
      }
    }
    if (scope.isFull) scope.levels.pop();
    else scope.levels[bytes] = level.filter(({ count }) => count > 0);
  }

  private candidatesOf(scope: Scope, bytes: number): number {
    const numerals = scope.state === CONSTANT ? this.puzzle.algebra.numerals(bytes) : [];
    let count = NUMERAL_WEIGHT * numerals.reduce((sum, { first, last }) => sum + last - first + 1, 0);
    // Operands of the same size are not built yet, and add little.
    scope.levels.push([]);
    for (let rule = 0; rule < this.grammar.rules.length; rule++)
      for (const { left, right } of this.productsOf(scope, bytes, rule))
        count += left.count * (right?.count ?? 1);
    scope.levels.pop();
    return count;
  }

  /** Marks the scope as full if an operand is not stored. */
  private productsOf(scope: Scope, bytes: number, rule: number): Product[] {
    const { state } = scope;
    const { operator } = this.grammar.rules[rule];
    const room = bytes - operator.bytes;
    const products: Product[] = [];
    const add = (left: Group, right: Group | undefined): void => {
      if (this.grammar.rules[rule].sort(left.sort, right?.sort ?? 0) !== NO_SORT)
        products.push({ rule, left, right });
    };
    const groups = (from: State, size: number): readonly Group[] => {
      const level = this.level(from, size);
      if (!level && size < bytes) scope.isFull = true;
      return level ?? NO_GROUPS;
    };
    if (room < 0) return products;
    if (operator.arity === 1) for (const left of groups(state, room)) add(left, undefined);
    for (let size = 0; operator.arity === 2 && size <= room; size++) {
      const rest = room - size;
      for (const left of groups(state, size)) {
        if (this.grammar.rules[rule].holeSorts(-1, left.sort, false) === 0) continue;
        for (const right of groups(CONSTANT, rest)) add(left, right);
        if (state !== CONSTANT) for (const right of groups(left.to, rest)) add(left, right);
      }
      if (state === CONSTANT) continue;
      for (const right of groups(state, rest)) for (const left of groups(CONSTANT, size)) add(left, right);
    }
    return products;
  }

  private groupIn(level: Group[], from: State, to: State, sort: Sort, bytes: number): Group {
    const known = level.find((group) => group.to === to && group.sort === sort);
    return known ?? level[level.push(this.store.newGroup(from, to, sort, bytes)) - 1];
  }

  private *addAtoms({ state }: Scope, level: Group[], bytes: number): Generator<undefined, void, void> {
    const { cells, store, effort } = this;
    const { algebra } = this.puzzle;
    for (const leaf of this.leavesOf(state)) {
      if (leaf.bytes !== bytes) continue;
      cells.set(this.columns.map((sample) => leaf.cells[sample]));
      if (this.isUseful(leaf.sort))
        store.addAtom(this.groupIn(level, state, leaf.to, leaf.sort, bytes), cells, leaf);
    }
    if (state !== CONSTANT) return;
    for (const { first, last, divisor, sort } of algebra.numerals(bytes)) {
      const group = this.groupIn(level, state, state, sort, bytes);
      for (let numerator = first; numerator <= last; numerator++) {
        store.add(group, cells.fill(numerator / divisor), NUMERAL, 0, 0);
        effort.candidates++;
        effort.work += cells.length;
        if (effort.isDue()) yield;
      }
    }
    for (const constant of algebra.constants) {
      if (bytesOf(constant.text) !== bytes) continue;
      store.addAtom(
        this.groupIn(level, state, state, constant.sort, bytes),
        cells.fill(constant.cell),
        constant,
      );
    }
  }

  private *multiply(
    scope: Scope,
    level: Group[],
    bytes: number,
    product: Product,
  ): Generator<undefined, void, void> {
    const { left, right } = product;
    const rule = this.grammar.rules[product.rule];
    const to = right && right.from !== CONSTANT ? stateAfter(rule.operator, right) : left.to;
    const group = this.groupIn(level, scope.state, to, rule.sort(left.sort, right?.sort ?? 0), bytes);
    const total = left.count * (right?.count ?? 1);
    for (let done = 0; done < total && !scope.isFull; ) {
      done = this.combine(group, product, done, total);
      // An array that grows is there twice for a moment.
      if (2 * this.store.bytes > this.memoryBytes) scope.isFull = true;
      if (this.effort.isDue()) yield;
    }
  }

  /** Goes on through the pairs of rows until a slice is used up, and gives how many are done. */
  private combine(group: Group, { rule, left, right }: Product, from: number, total: number): number {
    const { cells, store, effort } = this;
    const { operator } = this.grammar.rules[rule];
    const { keepsFailures, values } = this.puzzle.algebra;
    const width = group.from === CONSTANT ? 1 : cells.length;
    const rightCount = right?.count ?? 1;
    let pair = from;
    do {
      const leftRow = Math.floor(pair / rightCount);
      const rightRow = pair - leftRow * rightCount;
      const mark = values.count;
      let column = 0;
      for (; column < width; column++) {
        const cell = operator.apply(
          left.columns[column][leftRow],
          right ? right.columns[column][rightRow] : 0,
        );
        if (cell === FAILED && !keepsFailures) break;
        cells[column] = cell;
      }
      for (let copy = width; copy < cells.length; copy++) cells[copy] = cells[0];
      const isKept =
        column === width &&
        this.isUseful(group.sort) &&
        store.add(group, cells, rule, left.terms[leftRow], right ? right.terms[rightRow] : 0);
      if (!isKept) values.release(mark);
      effort.candidates++;
      effort.work += column + cells.length;
    } while (++pair < total && !effort.isDue());
    return pair;
  }

  private isUseful(sort: Sort): boolean {
    const { cells } = this;
    const { algebra } = this.puzzle;
    let failures = 0;
    for (let column = 0; column < cells.length; column++) if (cells[column] === FAILED) failures++;
    if (failures >= (algebra.keepsFailures ? cells.length : 1)) return false;
    return algebra.keeps?.(sort, cells, this.columns) ?? true;
  }
}
