import { runtimeError } from "../../../core/errors.js";
import type { Machine } from "../../../core/machine.js";
import { allocate, itemAt, type List, listOf, pace } from "../values/list.js";
import { isScalar, type Scalar } from "../values/scalar.js";
import type { Value } from "../values/value.js";
import { type AtCommand, type ItemObserver, meta } from "./define.js";
import { apply, describeType } from "./dispatch.js";

export const metaCommands: readonly AtCommand[] = [
  meta(
    "#",
    "each",
    "map fold reduce foreach for loop iterate apply inject",
    ["map or fold", "map the next instruction over a vector, or fold with it if it takes two operands"],
    ["#*#^¨05", "120"],
    {
      needs: "an instruction of one operand to map, or of two to fold",
      uses: {
        1: { phrase: "map", givesList: true, run: map },
        2: { phrase: "fold by", givesList: false, run: fold },
      },
    },
  ),
];

function inBulk({ bulk }: AtCommand, list: List, machine: Machine): Value | undefined {
  return machine.optimize ? bulk?.(list, machine) : undefined;
}

function map(applied: AtCommand, list: List, machine: Machine, observe?: ItemObserver): Value {
  if (list.length === 0) return list;
  const whole = inBulk(applied, list, machine);
  if (whole !== undefined) return whole;
  const results: Scalar[] = allocate(list.length);
  for (let index = 0; index < results.length; index++) {
    pace(index);
    const item = itemAt(list, index);
    const result = apply(applied, item, null, machine);
    if (!isScalar(result)) {
      throw runtimeError(`${applied.symbol} gives ${describeType(result)}`, "a vector holds only numbers");
    }
    results[index] = result;
    observe?.(result, item, null);
  }
  return listOf(results);
}

function fold(applied: AtCommand, list: List, machine: Machine, observe?: ItemObserver): Value {
  if (list.length === 0) return null;
  const whole = inBulk(applied, list, machine);
  if (whole !== undefined) return whole;
  let result: Value = itemAt(list, 0);
  for (let index = 1; index < list.length; index++) {
    pace(index);
    const previous: Value = result;
    const item = itemAt(list, index);
    result = apply(applied, previous, item, machine);
    observe?.(result, previous, item);
  }
  return result;
}
