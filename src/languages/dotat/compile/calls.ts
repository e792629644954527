import { MAX_CHEAP_SIZE } from "../run/cheap.js";
import { foldConstants } from "../run/constants.js";
import type { State } from "../run/state.js";
import { type CallNode, type Node, type Selector, withBranches } from "../syntax/tree.js";
import { CURRIED, type MethodTable } from "../values/method-table.js";
import { type Definition, isDefinition, methodIn, type Parameters } from "../values/value.js";

/** Larger methods stay interpreted, which bounds the analysis and the size of generated functions. */
export const MAX_BODY_SIZE = 600;
const MAX_PARAMETERS = 16;

/** A call of a defined method on `@`, as in `@.f(x).a(y)`. */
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

function callOnSelf(call: CallNode, table: MethodTable): DirectCall | undefined {
  const args: Node[] = [];
  let first = call;
  for (; passesArgument(first) && first.receiver.kind === "call"; first = first.receiver) {
    args.unshift(first.argument);
  }
  const definition = first.receiver.kind === "self" ? methodIn(table, first.selector) : undefined;
  if (!isDefinition(definition) || !isCompilable(definition)) return undefined;
  args.unshift(first.argument);
  return { definition, args };
}

/** A call on `@` with all its arguments. */
export function directCall(call: CallNode, table: MethodTable): DirectCall | undefined {
  const found = callOnSelf(call, table);
  return found?.args.length === found?.definition.parameters.names.length ? found : undefined;
}

/** One that lacks some, and so only makes an argument object. */
export function partialCall(call: CallNode, table: MethodTable): DirectCall | undefined {
  const found = callOnSelf(call, table);
  return found && found.args.length < found.definition.parameters.names.length ? found : undefined;
}

/** Whether the tree calls a defined method on `@`. */
export function hasDirectCall(tree: Node, table: MethodTable): boolean {
  if (tree.kind !== "call") return false;
  return (
    directCall(tree, table) !== undefined ||
    hasDirectCall(tree.receiver, table) ||
    hasDirectCall(tree.argument, table)
  );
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

/** Whether this is a command that never looks at the code of its argument. */
function ignoresCode({ command }: Selector): boolean {
  return (
    command?.overloads.every(({ operands: [, { use }] }) => use === "value" || use === "unused") ?? false
  );
}

/** The body of a small helper made of such commands, with the arguments written into it, if that means the same. */
function expand({ definition: { body, parameters }, args }: DirectCall, state: State): Node | undefined {
  if (body.size > MAX_CHEAP_SIZE) return undefined;
  foldConstants(body, state);
  let written = 0;
  const visit = (tree: Node): Node | undefined => {
    if (tree.kind === "call") {
      // A defined method may have the name of a command.
      if (tree.receiver.kind === "self" && !tree.selector.isOperator) return undefined;
      if (tree.constant) return tree;
      const receiver = ignoresCode(tree.selector) ? visit(tree.receiver) : undefined;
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
  return visit(body);
}

/** Replaces the calls of such helpers, so that an `if` that the program defines costs no thunks. */
export function inlineHelpers(tree: Node, table: MethodTable, state: State): Node {
  if (tree.kind !== "call" || tree.constant) return tree;
  const direct = directCall(tree, table);
  if (!direct) {
    // Other methods may look at the code of their argument.
    const argument = ignoresCode(tree.selector) ? inlineHelpers(tree.argument, table, state) : tree.argument;
    return withBranches(tree, inlineHelpers(tree.receiver, table, state), argument);
  }
  const args = direct.args.map((argument) => inlineHelpers(argument, table, state));
  const rebuilt = (call: Node, slot: number): Node =>
    call.kind === "call" ? withBranches(call, rebuilt(call.receiver, slot - 1), args[slot]) : call;
  return expand({ definition: direct.definition, args }, state) ?? rebuilt(tree, args.length - 1);
}
