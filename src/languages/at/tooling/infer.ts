import type { AtCommand, AtOverload } from "../commands/define.js";
import { findOverload } from "../commands/dispatch.js";
import type { Node } from "../syntax/tree.js";
import { List } from "../values/list.js";
import type { Value } from "../values/value.js";

/** Stands for every value of its type; undefined where only a run can tell. */
type Sample = 0 | List | undefined;

const SOME_LIST = new List([]);

/** Goes through nodes in prefix order from the last, with what is known of each one's operands. */
function infer(nodes: readonly Node[], visit: (node: Node, operands: readonly Sample[]) => void): void {
  const stack: Sample[] = [];
  for (const node of nodes.toReversed()) {
    const operands = node.operands.map(() => stack.pop());
    visit(node, operands);
    stack.push(resultOf(node, operands));
  }
}

/** Type inference over nodes in prefix order: which overload each will use, wherever that follows from the code. */
export function inferOverloads(nodes: readonly Node[]): Map<Node, AtOverload> {
  const overloads = new Map<Node, AtOverload>();
  infer(nodes, (node, operands) => {
    const [x = null, y = null] = operands;
    const overload = operands.includes(undefined) ? undefined : findOverload(node.command, x, y);
    if (overload) overloads.set(node, overload);
    if (node.applied) {
      const forItems = findOverload(node.applied.command, 0, 0);
      if (forItems) overloads.set(node.applied, forItems);
    }
  });
  return overloads;
}

/** The nodes whose operands no overload takes, with samples of those; not the nodes that they are operands of. */
export function inferMismatches(nodes: readonly Node[]): Map<Node, readonly Value[]> {
  const mismatches = new Map<Node, readonly Value[]>();
  const spoiled = new Set<Node>();
  infer(nodes, (node, operands) => {
    const { command } = node;
    if (node.operands.some((operand) => spoiled.has(operand))) {
      spoiled.add(node);
      return;
    }
    const [x = null, y = null] = operands;
    const checksTypes = command.form === "strict" || command.form === "meta" || command.form === "eval";
    if (!checksTypes || operands.includes(undefined) || findOverload(command, x, y)) return;
    mismatches.set(node, [x, y].slice(0, command.arity));
    spoiled.add(node);
  });
  return mismatches;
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
