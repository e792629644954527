import { bytesOf } from "../../../core/golfing/bytes.js";
import {
  type Constant,
  type Leaf,
  type Operator,
  SPENT,
  type State,
} from "../../../core/golfing/expression-space.js";
import { type Bank, stateAfter } from "./bank.js";
import type { Effort } from "./effort.js";
import { hasSort, type Rule } from "./grammar.js";
import { CONSTANT, type Group } from "./store.js";

const GROWTH_PER_BYTE = 8;
/** The holes are made without a pause, and with many states their number grows fast. */
const MOST_VISITS = 500_000;
const VISIT_WORK = 10;

/** The expressions that fit a place. */
export interface Hole {
  readonly id: number;
  readonly from: State;
  /** Undefined if any will do. */
  readonly to: State | undefined;
  readonly sorts: number;
  readonly bytes: number;
  /** Undefined if they are not stored; they are then the atoms, the numerals and the splits. */
  readonly groups: readonly Group[] | undefined;
  readonly atoms: readonly (Constant | Leaf)[];
  readonly splits: readonly Split[];
  /** Made on demand: splits whose other operand is a literal that is not listed. */
  literalSplits?: readonly Split[];
}

/** An operator with stored rows for one operand, if it has two, and holes for the other. */
export interface Split {
  readonly operator: Operator;
  readonly isHoleLeft: boolean;
  readonly known: Group | undefined;
  readonly holes: readonly Hole[];
  /** Whether all of its holes are. */
  readonly isStored: boolean;
}

function splitsInto(holes: readonly Hole[], operator: Operator, isHoleLeft: boolean, known?: Group): Split[] {
  const isStored = holes.every(({ groups }) => groups);
  return holes.length > 0 ? [{ operator, isHoleLeft, known, holes, isStored }] : [];
}

/** Roughly, so that the cheap splits can come first. */
function costOf({ known, holes }: Split): number {
  const rowsIn = ({ groups, bytes }: Hole): number =>
    groups?.reduce((sum, { count }) => sum + count, 0) ?? GROWTH_PER_BYTE ** bytes;
  return (known?.count ?? 1) * holes.reduce((sum, hole) => sum + rowsIn(hole), 0);
}

function isEmpty({ from, groups, atoms, splits }: Hole): boolean {
  return from !== CONSTANT && (groups?.length ?? atoms.length + splits.length) === 0;
}

export function fits({ from, to, sorts, bytes }: Hole, group: Group): boolean {
  return (
    group.from === from && (to ?? group.to) === group.to && hasSort(sorts, group.sort) && group.bytes <= bytes
  );
}

/** Works out once, for whole expressions of one size, the ways to take each hole apart. */
export class Holes {
  /** False once a split had to be left out, as when neither operand is stored. */
  isComplete = true;
  private readonly bank: Bank;
  private readonly effort: Effort;
  private readonly distances = new Map<State, Map<State, number>>();
  private visits = 0;
  private readonly known = new Map<string, Hole>();

  constructor(bank: Bank, effort: Effort) {
    this.bank = bank;
    this.effort = effort;
  }

  /** The holes for constants, and for all else, that lead from one state to another. */
  between(from: State, to: State | undefined, sorts: number, bytes: number): Hole[] {
    const constant = (to ?? from) === from ? this.find(CONSTANT, undefined, sorts, bytes) : [];
    return from === CONSTANT ? constant : [...constant, ...this.find(from, to, sorts, bytes)];
  }

  literalSplitsOf(hole: Hole, literalBytes: number): readonly Split[] {
    hole.literalSplits ??= this.bank.grammar.rules.flatMap((rule) => {
      const knownBytes = hole.bytes - rule.operator.bytes - literalBytes;
      if (rule.operator.arity === 1 || !this.bank.level(hole.from, knownBytes)) return [];
      const splits = [true, false].flatMap((isLeft) => this.splitsAt(hole, rule, isLeft, knownBytes, false));
      return splits.filter(({ holes }) => holes[0].from === CONSTANT);
    });
    return hole.literalSplits;
  }

  private find(from: State, to: State | undefined, sorts: number, bytes: number): Hole[] {
    if (sorts === 0 || from === SPENT) return [];
    this.effort.work += VISIT_WORK;
    if (++this.visits > MOST_VISITS) {
      this.isComplete = false;
      return [];
    }
    const key = `${from} ${to} ${sorts} ${bytes}`;
    let hole = this.known.get(key);
    if (!hole) {
      const place: Hole = { id: 0, from, to, sorts, bytes, groups: undefined, atoms: [], splits: [] };
      const groups = this.bank.level(from, bytes)?.filter((group) => fits(place, group));
      const [atoms, splits] = groups
        ? [[], []]
        : [this.atomsOf(place), this.splitsOf(place).sort((a, b) => costOf(a) - costOf(b))];
      hole = { id: this.known.size, from, to, sorts, bytes, groups, atoms, splits, literalSplits: undefined };
      this.known.set(key, hole);
    }
    return isEmpty(hole) || (from === CONSTANT && bytes === 0) ? [] : [hole];
  }

  private atomsOf({ from, to, sorts, bytes }: Hole): (Constant | Leaf)[] {
    const atoms =
      from === CONSTANT
        ? this.bank.puzzle.algebra.constants.filter(({ text }) => bytesOf(text) === bytes)
        : this.bank.leavesOf(from).filter((leaf) => leaf.bytes === bytes && (to ?? leaf.to) === leaf.to);
    return atoms.filter(({ sort }) => hasSort(sorts, sort));
  }

  private splitsOf(hole: Hole): Split[] {
    return this.bank.grammar.rules.flatMap((rule) => {
      const { operator } = rule;
      const room = hole.bytes - operator.bytes;
      if (room < 0) return [];
      if (operator.arity === 1) {
        const holes = this.find(hole.from, hole.to, rule.holeSorts(hole.sorts, 0, true), room);
        return splitsInto(holes, operator, true);
      }
      const splits: Split[] = [];
      for (let knownBytes = 0; 2 * knownBytes <= room; knownBytes++) {
        splits.push(...this.splitsAt(hole, rule, false, knownBytes, true));
        if (2 * knownBytes < room) splits.push(...this.splitsAt(hole, rule, true, knownBytes, true));
      }
      return splits;
    });
  }

  private splitsAt(
    hole: Hole,
    rule: Rule,
    isHoleLeft: boolean,
    knownBytes: number,
    isNeeded: boolean,
  ): Split[] {
    const { operator } = rule;
    const { from, to } = hole;
    const bytes = hole.bytes - operator.bytes - knownBytes;
    const holesBeside = (known: Group, sorts: number): Hole[] => {
      if (isHoleLeft) {
        if (known.from === CONSTANT) return this.find(from, to, sorts, bytes);
        const endsWell = to === undefined || stateAfter(operator, known) === to;
        return endsWell ? this.between(from, known.from, sorts, bytes) : [];
      }
      const middle = known.from === CONSTANT ? from : known.to;
      if (operator.maySkipRight && (to ?? middle) !== middle) return [];
      return known.from === CONSTANT
        ? this.find(from, to, sorts, bytes)
        : this.between(middle, to, sorts, bytes);
    };
    return this.startsOfKnown(from, isHoleLeft, bytes)
      .filter((state) => this.bank.hasRoom(state, knownBytes))
      .flatMap((state) => {
        const level = this.bank.level(state, knownBytes);
        if (!level && isNeeded) this.isComplete = false;
        return (level ?? []).flatMap((known) => {
          const holes = holesBeside(known, rule.holeSorts(hole.sorts, known.sort, isHoleLeft));
          return splitsInto(holes, operator, isHoleLeft, known);
        });
      });
  }

  /** A right operand starts wherever a left one of these bytes can end. */
  private startsOfKnown(from: State, isHoleLeft: boolean, holeBytes: number): State[] {
    if (from === CONSTANT || !isHoleLeft) return [...new Set([CONSTANT, from])];
    const distances = this.distances.get(from) ?? this.distancesFrom(from);
    return [
      CONSTANT,
      ...[...distances.keys()].filter((state) => (distances.get(state) as number) <= holeBytes),
    ];
  }

  /** By state, the fewest bytes of an expression that leads there. */
  private distancesFrom(from: State): Map<State, number> {
    const distances = new Map([[from, 0]]);
    const visit = (state: State, before: number): void => {
      for (const { to, bytes, sort } of this.bank.leavesOf(state)) {
        if (before + bytes >= (distances.get(to) ?? Infinity)) continue;
        distances.set(to, before + bytes);
        visit(to, before + bytes + this.bank.grammar.jointBytes(sort));
      }
    };
    visit(from, 0);
    this.distances.set(from, distances);
    return distances;
  }
}
