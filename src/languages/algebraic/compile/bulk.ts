import { CodeUnit } from "../../../codegen/unit.js";
import type { Machine } from "../../../core/machine.js";
import { DOUBLE, EXACT } from "../values/value.js";
import type { Shortcut } from "./shortcuts.js";

type Fallback = (left: number, right: number) => number;

/**
 * An operator's shortcut for a caller that keeps numbers in typed arrays, where a whole one counts as an integer.
 * What the shortcut declines, or what lies beyond the safe range, goes to `fallback`.
 */
export interface BulkOperator {
  one(left: number, right: number, fallback: Fallback): number;
  /** Replaces the first `count` numbers by the results, with `other` as the second operand of each. */
  all(numbers: Float64Array, count: number, other: number, areLeft: boolean, fallback: Fallback): void;
}

/** Each operator gets a loop of its own, in which V8 boxes no double. */
export function compileBulk(shortcut: Shortcut, machine: Machine): BulkOperator {
  const unit = new CodeUnit();
  const kind = `(Math.floor(x) === x && Math.floor(y) === y ? ${EXACT} : ${DOUBLE})`;
  const { condition } = shortcut({ value: "x", kind }, { value: "y", kind: EXACT }, unit);
  const [x, y, r] = ["x", "y", "r"].map((name) => `Math.abs(${name}) <= ${Number.MAX_SAFE_INTEGER}`);
  const result = `${x} && ${y} && ${condition} && ${r} ? r + 0 : fallback(x, y)`;
  return unit.link(
    machine,
    `{
      one(x, y, fallback) { let r; return ${result}; },
      all(numbers, count, other, areLeft, fallback) {
        for (let index = 0; index < count; index++) {
          const x = areLeft ? numbers[index] : other, y = areLeft ? other : numbers[index];
          let r;
          numbers[index] = ${result};
        }
      },
    }`,
  );
}
