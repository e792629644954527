import { membersOf } from "../../../codegen/members.js";
import { markPlace } from "../../../codegen/unit.js";
import type { CallNode, Node } from "../syntax/tree.js";
import { ANYTHING, INTEGERS } from "../values/environment.js";
import { type DirectCall, hasSlot } from "./calls.js";
import { Choice } from "./choice.js";
import type { Emitter } from "./emit.js";
import { emitLazyArgument } from "./emit-argument.js";
import {
  allDoubles,
  asInteger,
  type Context,
  listOf,
  NULL,
  type Operand,
  someInstance,
  UNREACHABLE,
} from "./operand.js";
import type { Variant } from "./specialisation.js";
import { type Facts, modeOfAll, NEVER } from "./strictness.js";

export function calleeDepth(emitter: Emitter, context: Context): string {
  return context.live ? "depth + 1" : emitter.tailDepth;
}

/** In a pure body, each tree that is evaluated has facts. */
function factsOf({ module, variant }: Emitter, tree: Node): Facts {
  return module.specialisation.analysis.ofTree(tree, variant.definition.parameters, variant.mode) as Facts;
}

/** Evaluates the strict arguments first, so that more of the lazy ones find their variables evaluated. */
function emitArguments(
  emitter: Emitter,
  trees: readonly Node[],
  strict: number,
  context: Context,
): Operand[] {
  const values = new Map<number, Operand>();
  for (const [slot, tree] of trees.entries()) {
    if (hasSlot(strict, slot)) values.set(slot, emitter.emitNullable(tree, context, ...values.values()));
  }
  return trees.map((tree, slot) => values.get(slot) ?? emitLazyArgument(emitter, tree));
}

/** A call on `@` with all its arguments: no lookup and no argument objects. */
export function emitDirectCall(
  emitter: Emitter,
  call: CallNode,
  direct: DirectCall,
  context: Context,
): Operand {
  const isPure = emitter.variant.mode !== ANYTHING;
  // Impure code knows nothing of its arguments, so it bets on integers, and tests them if the callee is pure.
  const mode = isPure ? modeOfAll(direct.args.map((argument) => factsOf(emitter, argument))) : INTEGERS;
  const callee = emitter.module.specialisation.variant(direct.definition, mode);
  const args = emitArguments(emitter, direct.args, isPure ? callee.strict : callee.leading, context);
  emitter.out.line(`${markPlace(call.start)};`);
  const needsTest = !isPure && callee.mode !== ANYTHING;
  const result = (needsTest ? emitTestedCall : emitKnownCall)(emitter, callee, args, context);
  if (!context.live) return UNREACHABLE;
  if (!isPure) {
    for (const argument of args) emitter.out.release(argument);
    return emitter.emitNilCheck(result, context);
  }
  if (factsOf(emitter, call).ifNil !== NEVER) emitter.emitNilCheck(result, context);
  return asInteger(result);
}

/** The body of an entry: a tail call of the emitter's variant, whose parameters hold any arguments. */
export function emitForwarding(emitter: Emitter): void {
  const { out, variant, parameters } = emitter;
  for (const [slot, operand] of parameters.entries()) {
    if (hasSlot(variant.leading, slot)) emitter.emitForcing(operand, false);
  }
  const context = { ifNil: out.returning(NULL.code), live: undefined, ifCostly: undefined };
  (variant.mode === ANYTHING ? emitKnownCall : emitTestedCall)(emitter, variant, parameters, context);
}

/** An expression that has the compiler pick the variant when the call is made. */
function entering(
  { unit, module }: Emitter,
  callee: Variant,
  args: readonly Operand[],
  depth: string,
): string {
  return unit.call(module.support.enter, module.newEnvironment(callee, args), "room", depth);
}

/** An expression that calls the variant's function, if the module has room for that. */
function calling(emitter: Emitter, callee: Variant, args: readonly Operand[], depth: string): string {
  const target = emitter.module.functionFor(callee);
  return target ? `${target}(self, ${listOf(args)}, room, ${depth})` : entering(emitter, callee, args, depth);
}

/** A call of a pure variant if the arguments are doubles, and otherwise of the variant that suits them. */
function emitTestedCall(
  emitter: Emitter,
  callee: Variant,
  args: readonly Operand[],
  context: Context,
): Operand {
  const { out } = emitter;
  const depth = calleeDepth(emitter, context);
  const choice = new Choice(out);
  out.line(`if (!(${allDoubles(args)})) ${choice.jump()}`);
  const result = choice.otherwise(emitter.emitInvocation(calling(emitter, callee, args, depth), context));
  if (!callee.examinesArguments)
    return choice.end(result, emitGeneralCall(emitter, callee, args, context).code);
  const examining = new Choice(out);
  out.line(`if (!(${someInstance(args)})) ${examining.jump()}`);
  const general = examining.otherwise(emitGeneralCall(emitter, callee, args, context));
  const examined = emitter.emitInvocation(entering(emitter, callee, args, depth), context);
  return choice.end(result, examining.end(general, examined.code).code);
}

/** A call of the method's variant for any arguments, which is compiled only once a call needs it. */
function emitGeneralCall(
  emitter: Emitter,
  { definition }: Variant,
  args: readonly Operand[],
  context: Context,
): Operand {
  const general = emitter.module.specialisation.variant(definition, ANYTHING);
  if (general === emitter.variant) return emitKnownCall(emitter, general, args, context);
  const depth = calleeDepth(emitter, context);
  const { direct } = membersOf<Variant>(emitter.unit.constant(general));
  const ifCompiled = `${direct}(self, ${listOf(args)}, room, ${depth})`;
  return emitter.emitInvocation(
    `${direct} !== undefined ? ${ifCompiled} : ${entering(emitter, general, args, depth)}`,
    context,
  );
}

/** The arguments are known to suit the callee. If it is part of the function being written, the call is a jump. */
function emitKnownCall(
  emitter: Emitter,
  callee: Variant,
  args: readonly Operand[],
  context: Context,
): Operand {
  const { out, variant, parameters } = emitter;
  const isOwnLoop = !context.live && callee === variant;
  if (emitter.isMethod && !isOwnLoop) variant.callees.add(callee);
  if (!context.live && out.jumpTo(callee, args)) return UNREACHABLE;
  const result = context.live && out.callWithin(callee, args, [...parameters, ...context.live]);
  return (
    result ?? emitter.emitInvocation(calling(emitter, callee, args, calleeDepth(emitter, context)), context)
  );
}
