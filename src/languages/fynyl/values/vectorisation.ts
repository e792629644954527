import { spendStep } from "../../../core/work.js";
import { allocate, List } from "./list.js";
import type { Value } from "./value.js";

/** One depth of a vectorisation. A side that is not an array goes with each item of the other. */
interface Level {
  readonly left: Value;
  readonly right: Value;
  readonly length: number;
  readonly answers: Value[];
  readonly outer: Level | undefined;
  index: number;
}

function levelOf(left: Value, right: Value, outer: Level | undefined): Level {
  spendStep();
  const { length } = left instanceof List ? left : (right as List);
  return { left, right, length, answers: allocate(length), outer, index: 0 };
}

/** Goes down to the atoms of nested arrays without recursing, and rebuilds the arrays from the answers. */
export class Vectorisation {
  left: Value = null;
  right: Value = null;
  private level: Level;

  constructor(left: Value, right: Value) {
    this.level = levelOf(new List([left]), new List([right]), undefined);
  }

  /** Sets `left` and `right` to the next atoms; false when there are no more. */
  next(): boolean {
    for (;;) {
      const { left, right, length, answers, outer, index } = this.level;
      if (index === length) {
        if (outer === undefined) return false;
        this.level = outer;
        this.accept(new List(answers));
        continue;
      }
      this.left = left instanceof List ? left.at(index) : left;
      this.right = right instanceof List ? right.atOrNil(index) : right;
      if (!(this.left instanceof List || this.right instanceof List)) return true;
      this.level = levelOf(this.left, this.right, this.level);
    }
  }

  accept(answer: Value): void {
    this.level.answers[this.level.index++] = answer;
  }

  result(): Value {
    return this.level.answers[0];
  }
}
