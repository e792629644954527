import { delayUnlessCheap, MAX_CHEAP_SIZE } from "../run/arguments.js";
import type { CallNode, Node } from "../syntax/tree.js";
import { Thunk } from "../values/environment.js";
import { hasSlot, usedSet } from "./calls.js";
import { Choice } from "./choice.js";
import type { Emitter } from "./emit.js";
import { allDoubles, NULL, type Operand, SELF_OPERAND } from "./operand.js";

/** Operators on parameters and modest literals. */
function isCheap(tree: Node): boolean {
  if (tree.kind !== "call")
    return tree.kind === "name" || (tree.kind === "number" && typeof tree.value === "number");
  return (
    tree.size <= MAX_CHEAP_SIZE &&
    tree.selector.isOperator &&
    isCheap(tree.receiver) &&
    isCheap(tree.argument)
  );
}

/** An expression that delays the tree. Without code of its own, the thunk is left to the interpreter. */
function newThunk(emitter: Emitter, tree: CallNode, needsCode: boolean): string {
  const { unit, module, variant } = emitter;
  const code = needsCode ? module.thunkFor(variant, tree) : "undefined";
  const operands = [unit.constant(tree), emitter.environmentFor(tree), code];
  if (tree.selector.isOperator) return unit.call(delayUnlessCheap, ...operands);
  return `new ${unit.constant(Thunk)}(${operands.join(", ")})`;
}

/** Cheap eagerness: the tree is evaluated at once if its variables are doubles, since nobody can tell. */
function emitCheapArgument(emitter: Emitter, tree: CallNode): Operand {
  const { out, variant, parameters } = emitter;
  const used = usedSet(tree, variant.definition.parameters);
  const choice = new Choice(out);
  out.line(`if (!(${allDoubles(parameters.filter((_, slot) => hasSlot(used, slot)))})) ${choice.jump()}`);
  const result = choice.otherwise(emitter.emitNullable(tree, { ifNil: choice, live: [], tested: used }));
  // Strict parameters fail the test only when they are big or nil, which is too rare to compile for.
  const usesLazyParameter = (used & ~variant.strict) !== 0;
  return choice.end(result, newThunk(emitter, tree, usesLazyParameter));
}

/** An argument that may never be needed: a value if that is at hand or cheap, or else a thunk. */
export function emitLazyArgument(emitter: Emitter, tree: Node): Operand {
  if (tree.kind === "number") return emitter.constant(tree.value);
  if (tree.kind === "self") return SELF_OPERAND;
  if (tree.kind === "name")
    return emitter.parameters[emitter.variant.definition.parameters.slotOf(tree)] ?? NULL;
  if (tree.constant) return emitter.constant(tree.constant);
  return isCheap(tree) ? emitCheapArgument(emitter, tree) : emitter.out.local(newThunk(emitter, tree, true));
}
