import { runtimeError } from "../../../core/errors.js";
import { foresee } from "../../../core/work.js";
import { sizeInBits } from "../../../numbers/big-cost.js";
import { add, fromBigInt, subtract } from "../../../numbers/integer.js";
import type { State } from "../run/state.js";
import { exactInteger, wholeOperand } from "./arithmetic.js";
import { countOf, nonEmpty } from "./arrays.js";
import { allocate, List } from "./list.js";
import { pace } from "./pace.js";
import { preview } from "./print.js";
import type { Numeric, Value } from "./value.js";

const RANDOM_MS_PER_BIT = 2e-5;

/** Both ends are included. */
export function randomBetween(from: Numeric, to: Numeric, { machine: { random } }: State): Numeric {
  const low = exactInteger(from) ?? wholeOperand(from, "lower bound");
  const high = exactInteger(to) ?? wholeOperand(to, "upper bound");
  if (low > high) {
    throw runtimeError(
      `no number lies from ${preview(low)} up to ${preview(high)}`,
      "expected the lower bound first",
    );
  }
  const count = add(subtract(high, low), 1);
  if (typeof count === "number") return add(low, random.below(count));
  foresee(sizeInBits(count) * RANDOM_MS_PER_BIT);
  return add(low, fromBigInt(random.bigBelow(count)));
}

export function randomItem(list: List, { machine }: State): Value {
  return nonEmpty(list, "item to pick").at(machine.random.below(list.length));
}

export function randomItems(list: List, times: Numeric, state: State): List {
  const count = countOf(times);
  const items = allocate(count);
  for (let index = 0; index < count; index++) {
    pace(index);
    items[index] = randomItem(list, state);
  }
  return new List(items);
}
