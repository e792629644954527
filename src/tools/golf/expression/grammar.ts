import { type Algebra, NO_SORT, type Operator, type Sort } from "../../../core/golfing/expression-space.js";

export function hasSort(sorts: number, sort: Sort): boolean {
  return sort !== NO_SORT && ((sorts >> sort) & 1) === 1;
}

/** An operator with its sorts in a table. */
export class Rule {
  readonly operator: Operator;
  private readonly sortCount: number;
  private readonly results: Int8Array;

  constructor(operator: Operator, sortCount: number) {
    this.operator = operator;
    this.sortCount = sortCount;
    this.results = Int8Array.from({ length: sortCount ** 2 }, (_, index) =>
      operator.sort(Math.floor(index / sortCount), index % sortCount),
    );
  }

  sort(left: Sort, right: Sort): Sort {
    return this.results[left * this.sortCount + right];
  }

  /** The sorts of one operand with which the result has one of the `wanted` sorts. */
  holeSorts(wanted: number, other: Sort, isHoleLeft: boolean): number {
    let sorts = 0;
    for (let sort = 0; sort < this.sortCount; sort++) {
      if (hasSort(wanted, isHoleLeft ? this.sort(sort, other) : this.sort(other, sort))) sorts |= 1 << sort;
    }
    return sorts;
  }
}

export class Grammar {
  readonly rules: readonly Rule[];
  /** By sort, the sorts that it can stand in for anywhere: a product for a sum, but not the reverse. */
  readonly covers: number[];
  private readonly joints: number[] = [];

  /** `roots` are the sets of sorts that a whole expression may be asked to have. */
  constructor({ operators, sortCount }: Algebra, roots: readonly number[]) {
    this.rules = operators.map((operator) => new Rule(operator, sortCount));
    const sorts = Array.from({ length: sortCount }, (_, sort) => sort);
    const isRoot = (sort: Sort): boolean => roots.some((mask) => hasSort(mask, sort));
    // The greatest fixed point: assume everything, and strike out what some operator tells apart.
    this.covers = sorts.map(() => 2 ** sortCount - 1);
    for (let isSettled = false; !isSettled; ) {
      isSettled = true;
      for (const sort of sorts) {
        for (const other of sorts) {
          if (!hasSort(this.covers[sort], other)) continue;
          if ((isRoot(sort) || !isRoot(other)) && this.standsIn(sort, other, sorts)) continue;
          this.covers[sort] &= ~(1 << other);
          isSettled = false;
        }
      }
    }
  }

  /** The fewest bytes that join an expression of this sort to one after it. */
  jointBytes(left: Sort): number {
    const takes = (rule: Rule): boolean => rule.operator.arity === 2 && rule.holeSorts(-1, left, false) !== 0;
    this.joints[left] ??= Math.min(...this.rules.filter(takes).map(({ operator }) => operator.bytes));
    return this.joints[left];
  }

  private standsIn(sort: Sort, other: Sort, sorts: readonly Sort[]): boolean {
    const isAsGood = (result: Sort, otherResult: Sort): boolean =>
      otherResult === NO_SORT || (result !== NO_SORT && hasSort(this.covers[result], otherResult));
    return this.rules.every((rule) =>
      sorts.every(
        (beside) =>
          isAsGood(rule.sort(sort, beside), rule.sort(other, beside)) &&
          isAsGood(rule.sort(beside, sort), rule.sort(beside, other)),
      ),
    );
  }
}
