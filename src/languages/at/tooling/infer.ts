import type { Overload } from "../../../core/commands.js";
import { findOverload, type Implementation, type Instruction } from "../commands/define.js";
import type { Node } from "../syntax/parse.js";
import { Vector } from "../values/list.js";

/** Stands for every value of its type; undefined where only a run can tell. */
type Sample = 0 | Vector | undefined;

const SOME_VECTOR = new Vector([]);

/** Works out which overload each node will use, wherever the types of its operands follow from the code. */
export function inferOverloads(prefixOrder: readonly Node[]): Map<Node, Overload<Implementation>> {
  const overloads = new Map<Node, Overload<Implementation>>();
  const stack: Sample[] = [];
  for (const node of prefixOrder.toReversed()) {
    const operands = node.operands.map(() => stack.pop());
    const [x = null, y = null] = operands;
    const overload = operands.includes(undefined) ? undefined : findOverload(node.instruction, x, y);
    if (overload) overloads.set(node, overload);
    if (node.applied) {
      const forItems = findOverload(node.applied.instruction, 0, 0);
      if (forItems) overloads.set(node.applied, forItems);
    }
    stack.push(resultOf(node, operands));
  }
  return overloads;
}

function resultOf({ instruction, value, applied }: Node, operands: readonly Sample[]): Sample {
  switch (instruction.form) {
    case "literal":
      return value instanceof Vector ? SOME_VECTOR : 0;
    case "sequence":
      return operands[1];
    case "branch":
      return operands[1] === operands[2] ? operands[1] : undefined;
    case "each":
      return applied?.instruction.arity === 2 ? plainResultOf(applied.instruction, [0, 0]) : SOME_VECTOR;
    case "eval":
      return undefined;
    default:
      return plainResultOf(instruction, operands);
  }
}

function plainResultOf({ gives }: Instruction, operands: readonly Sample[]): Sample {
  if (gives) return gives === "vector" ? SOME_VECTOR : 0;
  if (operands.includes(SOME_VECTOR)) return SOME_VECTOR;
  return operands.includes(undefined) ? undefined : 0;
}
