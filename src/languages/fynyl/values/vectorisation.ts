import { spendStep } from "../../../core/work.js";
import { allocate, List } from "./list.js";
import type { Value } from "./value.js";

/** One depth of a vectorisation. A side that is not an array goes with each item of the other. */
interface Level {
  /** The left side's items, which the answers replace one by one. */
  readonly items: Value[];
  readonly right: Value;
  readonly outer: Level | undefined;
  /** Of the first item that has not been handed out. */
  index: number;
}

function levelOf(left: Value, right: Value, outer: Level | undefined): Level {
  spendStep();
  const items = left instanceof List ? left.slice() : allocate((right as List).length).fill(left);
  return { items, right, outer, index: 0 };
}

/** Stops at the first index where either side has an array. */
function endOfAtoms(items: readonly Value[], rights: List | undefined, from: number): number {
  let end = from;
  if (rights === undefined) while (end < items.length && !isList(items[end])) end++;
  else while (end < items.length && !isList(items[end]) && !isList(rights.atOrNil(end))) end++;
  return end;
}

/** Until V8 has optimised it, `typeof` is far cheaper than `instanceof`. */
function isList(value: Value): boolean {
  return typeof value === "object" && value instanceof List;
}

/**
 * Goes down to the atoms of nested arrays without recursing, and rebuilds the arrays from the answers. It hands out
 * a run of neighbouring atoms at a time, so that the compiled loop over them makes no calls.
 */
export class Vectorisation {
  /** The run's left atoms lie in here, from `start` to before `end`. The caller replaces each with its answer. */
  items: Value[];
  start = 0;
  end = 0;
  /** The right atoms, by the same indices; undefined if `right` is the one for all. */
  rights: List | undefined = undefined;
  right: Value = null;
  private level: Level;

  constructor(left: Value, right: Value) {
    this.items = [left];
    this.level = { items: this.items, right: new List([right]), outer: undefined, index: 0 };
  }

  /** False when there are no more atoms. */
  nextRun(): boolean {
    for (;;) {
      const { level } = this;
      const { items, right, outer, index } = level;
      if (index === items.length) {
        if (outer === undefined) return false;
        outer.items[outer.index++] = new List(items);
        this.level = outer;
        continue;
      }
      const rights = right instanceof List ? right : undefined;
      const end = endOfAtoms(items, rights, index);
      if (end === index) {
        this.level = levelOf(items[index], rights ? rights.atOrNil(index) : right, level);
        continue;
      }
      this.items = items;
      this.start = index;
      this.end = level.index = end;
      this.rights = rights;
      this.right = right;
      return true;
    }
  }

  result(): Value {
    return this.level.items[0];
  }
}
