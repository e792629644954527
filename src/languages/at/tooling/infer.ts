import type { AtCommand, AtOverload } from "../commands/define.js";
import { findOverload } from "../commands/dispatch.js";
import type { Node } from "../syntax/tree.js";
import { List } from "../values/list.js";

/** Stands for every value of its type; undefined where only a run can tell. */
type Sample = 0 | List | undefined;

const SOME_LIST = new List([]);

/** Type inference over nodes in prefix order: which overload each will use, wherever that follows from the code. */
export function inferOverloads(nodes: readonly Node[]): Map<Node, AtOverload> {
  const overloads = new Map<Node, AtOverload>();
  const stack: Sample[] = [];
  for (const node of nodes.toReversed()) {
    const operands = node.operands.map(() => stack.pop());
    const [x = null, y = null] = operands;
    const overload = operands.includes(undefined) ? undefined : findOverload(node.command, x, y);
    if (overload) overloads.set(node, overload);
    if (node.applied) {
      const forItems = findOverload(node.applied.command, 0, 0);
      if (forItems) overloads.set(node.applied, forItems);
    }
    stack.push(resultOf(node, operands));
  }
  return overloads;
}

function resultOf({ command, value, applied }: Node, operands: readonly Sample[]): Sample {
  switch (command.form) {
    case "constant":
    case "numeral":
    case "quote":
      return value instanceof List ? SOME_LIST : 0;
    case "sequence":
      return operands[1];
    case "branch":
      return operands[1] === operands[2] ? operands[1] : undefined;
    case "meta": {
      const target = (applied as Node).command;
      return command.uses[target.arity]?.givesList === false ? plainResultOf(target, [0, 0]) : SOME_LIST;
    }
    case "eval":
      return undefined;
    default:
      return plainResultOf(command, operands);
  }
}

function plainResultOf({ gives }: AtCommand, operands: readonly Sample[]): Sample {
  if (gives) return gives === "list" ? SOME_LIST : 0;
  if (operands.includes(SOME_LIST)) return SOME_LIST;
  return operands.includes(undefined) ? undefined : 0;
}
