import { firstArgument, nextArgument, waiting } from "../run/arguments.js";
import { delayUnlessCheap, MAX_CHEAP_SIZE } from "../run/cheap.js";
import { constantOf } from "../run/constants.js";
import type { CallNode, Node } from "../syntax/tree.js";
import { ANYTHING, INTEGERS, newThunk } from "../values/environment.js";
import { methodsOf } from "../values/value.js";
import { partialCall, usedSet } from "./calls.js";
import { Choice } from "./choice.js";
import type { Emitter } from "./emit.js";
import { expectedOverload, firstStepOf } from "./expectation.js";
import { NULL, type Operand, SELF_OPERAND } from "./operand.js";

/** Whether the tree is cheap if its variables are at hand and its values modest. */
function mayBeCheap(tree: Node, emitter: Emitter): boolean {
  if (tree.kind !== "call")
    return tree.kind === "name" || (tree.kind === "number" && typeof tree.value === "number");
  if (constantOf(tree, emitter.table)) return true;
  if (tree.size > MAX_CHEAP_SIZE || !mayBeCheap(tree.argument, emitter)) return false;
  if (tree.selector.isOperator) return mayBeCheap(tree.receiver, emitter);
  const first = firstStepOf(tree);
  if (first && !mayBeCheap(first.argument, emitter)) return false;
  const call = first ?? tree;
  const overload = expectedOverload(call, emitter);
  // One step of two, on its own, would delay its argument or evaluate the one that is held.
  const isWhole = first !== undefined || overload?.form === "quoted" || overload?.form === "strict";
  return isWhole && overload?.isCheap !== undefined && mayBeCheap(call.receiver, emitter);
}

/** An expression that delays the tree. Without code of its own, the thunk is left to the interpreter. */
function delayed(emitter: Emitter, tree: CallNode, needsCode: boolean): string {
  const { unit, module, variant } = emitter;
  const code = needsCode ? module.thunkFor(variant, tree) : "undefined";
  const operands = [unit.constant(tree), emitter.environmentFor(tree), code];
  return unit.call(tree.selector.isOperator ? delayUnlessCheap : newThunk, ...operands);
}

/** Cheap eagerness (see run/cheap.ts): the tree is evaluated at once, and delayed after all if that gives up. */
function emitCheapArgument(emitter: Emitter, tree: CallNode): Operand {
  const { out, variant } = emitter;
  const choice = new Choice(out);
  const value = emitter.emitNullable(tree, { ifNil: choice, live: [], ifCostly: choice });
  if (!choice.canFail) return value;
  const result = choice.otherwise(value);
  // The strict parameters of pure code fail only when they are big or nil, which is too rare to compile for.
  const needsCode =
    variant.mode === ANYTHING || (usedSet(tree, variant.definition.parameters) & ~variant.strict) !== 0;
  return choice.end(result, delayed(emitter, tree, needsCode));
}

/**
 * A call that is as good as a value, since it runs nothing: a constant, or one that makes an argument object.
 * The compose workload takes 1.4 times as long if those are made by ordinary calls.
 */
export function emitEvaluated(emitter: Emitter, call: CallNode): Operand | undefined {
  const { out, unit, module, table } = emitter;
  const constant = constantOf(call, table);
  if (constant) return { ...emitter.constant(constant), table: methodsOf(constant) };
  const partial = partialCall(call, table);
  if (!partial) return undefined;
  const [first, ...rest] = partial.args.map((tree) => emitLazyArgument(emitter, tree).code);
  const callee = unit.constant(module.specialisation.variant(partial.definition, INTEGERS));
  let payload = unit.call(firstArgument, unit.constant(partial.definition), "self", first, callee);
  for (const next of rest) payload = unit.call(nextArgument, payload, next);
  return out.local(unit.call(waiting, payload));
}

/** An argument that may never be needed: a value if that is at hand or cheap, or else a thunk. */
export function emitLazyArgument(emitter: Emitter, tree: Node): Operand {
  if (tree.kind === "number") return emitter.constant(tree.value);
  if (tree.kind === "self") return SELF_OPERAND;
  if (tree.kind === "name")
    return emitter.parameters[emitter.variant.definition.parameters.slotOf(tree)] ?? NULL;
  const value = emitEvaluated(emitter, tree);
  if (value) return value;
  return mayBeCheap(tree, emitter)
    ? emitCheapArgument(emitter, tree)
    : emitter.out.local(delayed(emitter, tree, true));
}
