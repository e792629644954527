import { runtimeError } from "../../../core/errors.js";
import type { Machine } from "../../../core/machine.js";
import type { Node } from "../syntax/parse.js";
import { allocate, itemAt, pace, type Scalar, type Value, Vector, vectorOf } from "../values/list.js";
import { apply, type Instruction, rejectOperands } from "./define.js";

export const WHAT_EACH_TAKES = "# needs an instruction of one operand to map, or of two to fold";

/** Is told of each use of the instruction that follows `#`. */
export type ItemObserver = (result: Value, x: Value, y: Value) => void;

export function canFollowEach({ arity }: Instruction): boolean {
  return arity === 1 || arity === 2;
}

/** Carries out the `#` at `node` on its evaluated operand. */
export function each(node: Node, operand: Value, machine: Machine, observe?: ItemObserver): Value {
  const target = (node.applied as Node).instruction;
  if (!(operand instanceof Vector)) return rejectOperands(node.instruction, operand);
  if (!canFollowEach(target)) throw runtimeError(`# cannot apply ${target.symbol}`, WHAT_EACH_TAKES);
  if (operand.length === 0) return target.arity === 1 ? operand : null;
  const result = machine.optimize ? target.bulk?.(operand, machine) : undefined;
  if (result !== undefined) return result;
  return target.arity === 1
    ? map(target, operand, machine, observe)
    : fold(target, operand, machine, observe);
}

function map(target: Instruction, operand: Vector, machine: Machine, observe?: ItemObserver): Vector {
  const results: Scalar[] = allocate(operand.length);
  for (let index = 0; index < results.length; index++) {
    pace(index);
    const item = itemAt(operand, index);
    // Every instruction that accepts one number gives a number.
    results[index] = apply(target, item, null, machine) as Scalar;
    observe?.(results[index], item, null);
  }
  return vectorOf(results);
}

function fold(target: Instruction, operand: Vector, machine: Machine, observe?: ItemObserver): Value {
  let result: Value = itemAt(operand, 0);
  for (let index = 1; index < operand.length; index++) {
    pace(index);
    const previous: Value = result;
    const item = itemAt(operand, index);
    result = apply(target, previous, item, machine);
    observe?.(result, previous, item);
  }
  return result;
}
