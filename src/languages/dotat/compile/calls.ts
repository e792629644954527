import { MAX_CHEAP_SIZE } from "../run/arguments.js";
import { type CallNode, type Node, withBranches } from "../syntax/tree.js";
import { CURRIED, type MethodTable } from "../values/method-table.js";
import { Definition, methodIn, type Parameters } from "../values/value.js";

/** Larger methods stay interpreted, which bounds the analysis and the size of generated functions. */
export const MAX_BODY_SIZE = 600;
const MAX_PARAMETERS = 16;

/** A call on `@` with all its arguments, as in `@.f(x).a(y)`. */
export interface DirectCall {
  readonly definition: Definition;
  readonly args: readonly Node[];
}

export function isCompilable({ body, parameters }: Definition): boolean {
  return body.size <= MAX_BODY_SIZE && parameters.names.length <= MAX_PARAMETERS;
}

function passesArgument({ selector }: CallNode): boolean {
  return selector.overloads[CURRIED]?.form === "curry";
}

export function directCall(call: CallNode, table: MethodTable): DirectCall | undefined {
  const args: Node[] = [];
  let first = call;
  for (; passesArgument(first) && first.receiver.kind === "call"; first = first.receiver) {
    args.unshift(first.argument);
  }
  const definition = first.receiver.kind === "self" ? methodIn(table, first.selector) : undefined;
  if (!(definition instanceof Definition) || !isCompilable(definition)) return undefined;
  args.unshift(first.argument);
  return args.length === definition.parameters.names.length ? { definition, args } : undefined;
}

/** Sets of parameters are bit masks, with a bit for each slot. */
export function hasSlot(set: number, slot: number): boolean {
  return ((set >> slot) & 1) === 1;
}

/** The parameters that occur in a tree, as a bit mask. */
export function usedSet(tree: Node, parameters: Parameters): number {
  if (tree.kind === "call") return usedSet(tree.receiver, parameters) | usedSet(tree.argument, parameters);
  const slot = tree.kind === "name" ? parameters.slotOf(tree) : -1;
  return slot < 0 ? 0 : 1 << slot;
}

/** The body of a small helper made of operators, with the arguments written into it, if that means the same. */
function expand({ definition: { body, parameters }, args }: DirectCall): Node | undefined {
  let written = 0;
  const visit = (tree: Node): Node | undefined => {
    if (tree.kind === "call") {
      const receiver = tree.selector.isOperator ? visit(tree.receiver) : undefined;
      const argument = receiver && visit(tree.argument);
      return argument && withBranches(tree, receiver, argument);
    }
    if (tree.kind !== "name") return tree;
    const slot = parameters.slotOf(tree);
    // An unknown name could be one of the caller's, and a call written twice would run twice.
    if (slot < 0 || (args[slot].kind === "call" && hasSlot(written, slot))) return undefined;
    written |= 1 << slot;
    return args[slot];
  };
  return body.size <= MAX_CHEAP_SIZE ? visit(body) : undefined;
}

/** Replaces the calls of such helpers, so that an `if` that the program defines costs no thunks. */
export function inlineHelpers(tree: Node, table: MethodTable): Node {
  if (tree.kind !== "call" || tree.constant) return tree;
  const direct = directCall(tree, table);
  if (!direct) {
    // Other methods may look at the code of their argument.
    const argument = tree.selector.isOperator ? inlineHelpers(tree.argument, table) : tree.argument;
    return withBranches(tree, inlineHelpers(tree.receiver, table), argument);
  }
  const args = direct.args.map((argument) => inlineHelpers(argument, table));
  const rebuilt = (call: Node, slot: number): Node =>
    call.kind === "call" ? withBranches(call, rebuilt(call.receiver, slot - 1), args[slot]) : call;
  return expand({ definition: direct.definition, args }) ?? rebuilt(tree, args.length - 1);
}
