import { markPlace } from "../../../codegen/unit.js";
import type { DotatOverload } from "../commands/define.js";
import { takesArgument } from "../run/arguments.js";
import type { CallNode, Node } from "../syntax/tree.js";
import { ANYTHING, INTEGERS } from "../values/environment.js";
import { CURRIED } from "../values/method-table.js";
import { heldArgument } from "../values/value.js";
import { type DirectCall, hasSlot } from "./calls.js";
import type { Emitter } from "./emit.js";
import { emitLazyArgument } from "./emit-argument.js";
import { allDoubles, asInteger, type Context, listOf, type Operand, UNREACHABLE } from "./operand.js";
import type { Variant } from "./specialisation.js";
import { type Facts, modeOfAll, NEVER } from "./strictness.js";

function calleeDepth(emitter: Emitter, context: Context): string {
  return context.live ? "depth + 1" : emitter.tailDepth;
}

/** In a pure body, each tree that is evaluated has facts. */
function factsOf({ module, variant }: Emitter, tree: Node): Facts {
  return module.specialisation.analysis.ofTree(tree, variant.definition.parameters, variant.mode) as Facts;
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
  const args: Operand[] = [];
  for (const [slot, tree] of direct.args.entries()) {
    const isStrict = isPure && hasSlot(callee.strict, slot);
    args.push(isStrict ? emitter.emitNullable(tree, context, ...args) : emitLazyArgument(emitter, tree));
  }
  emitter.out.line(`${markPlace(call.start)};`);
  const needsTest = !isPure && callee.mode !== ANYTHING;
  const result = (needsTest ? emitTestedCall : emitKnownCall)(emitter, callee, args, context);
  if (!context.live) return UNREACHABLE;
  if (!isPure) return emitter.emitNilCheck(result, context);
  if (factsOf(emitter, call).ifNil !== NEVER) emitter.emitNilCheck(result, context);
  return asInteger(result);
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

function emitTestedCall(
  emitter: Emitter,
  callee: Variant,
  args: readonly Operand[],
  context: Context,
): Operand {
  const depth = calleeDepth(emitter, context);
  const ifDoubles = calling(emitter, callee, args, depth);
  return emitter.emitInvocation(
    `${allDoubles(args)} ? ${ifDoubles} : ${entering(emitter, callee, args, depth)}`,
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
  if (!emitter.isThunk && !isOwnLoop) variant.callees.add(callee);
  if (!context.live && out.jumpTo(callee, args)) return UNREACHABLE;
  const result = context.live && out.callWithin(callee, args, [...parameters, ...context.live]);
  return (
    result ?? emitter.emitInvocation(calling(emitter, callee, args, calleeDepth(emitter, context)), context)
  );
}

/** Any other call is an inline cache: code for the sort of method that the interpreter found here last, guarded. */
export function emitDynamicCall(emitter: Emitter, call: CallNode, context: Context): Operand {
  const { out, unit } = emitter;
  const receiver = emitter.emitNullable(call.receiver, context);
  const method = out.local(emitter.lookUp(call, receiver));
  const { overloads } = call.selector;
  // Where nothing has run yet, an `a` most likely passes an argument.
  const expected = call.seen === undefined ? (overloads[CURRIED] ?? overloads.find(Boolean)) : call.seen;
  if (expected && !takesArgument(expected)) {
    const guard = emitter.openGuard(call, receiver, `${method.code} === ${unit.constant(expected)}`);
    return emitter.closeGuard(guard, emitOverload(emitter, call, expected, receiver, context), context);
  }
  const guard = emitter.openGuard(call, receiver, unit.call(takesArgument, method.code));
  return emitter.closeGuard(guard, emitPassing(emitter, call, method, receiver, context), context);
}

/** Gives the argument to a defined method or an argument object. */
function emitPassing(
  emitter: Emitter,
  call: CallNode,
  method: Operand,
  receiver: Operand,
  context: Context,
): Operand {
  const { out, unit, module } = emitter;
  const argument = emitLazyArgument(emitter, call.argument);
  out.line(`${markPlace(call.start)};`);
  const depth = calleeDepth(emitter, context);
  const invocation = unit.call(
    module.support.invoke,
    method.code,
    receiver.code,
    argument.code,
    "room",
    depth,
  );
  return emitter.emitCheckedInvocation(invocation, context);
}

function emitOverload(
  emitter: Emitter,
  call: CallNode,
  overload: DotatOverload,
  receiver: Operand,
  context: Context,
): Operand {
  if (overload.form === "result") return emitter.emit(call.argument, context);
  const { out, unit } = emitter;
  const implementation = overload.implementation as (...operands: never[]) => unknown;
  const operands = emitOperands(emitter, call.argument, overload, receiver, context);
  out.line(`${markPlace(call.start)};`);
  return emitter.emitNilCheck(out.local(unit.call(implementation, receiver.code, ...operands)), context);
}

/** What the implementation takes after its receiver. */
function emitOperands(
  emitter: Emitter,
  argument: Node,
  { form }: DotatOverload,
  receiver: Operand,
  context: Context,
): string[] {
  const { out, unit, module } = emitter;
  if (form === "quoted" || form === "effect") return [unit.constant(argument), unit.constant(module.state)];
  if (form === "lazy") return [emitLazyArgument(emitter, argument).code];
  if (form === "second") {
    out.line(`${unit.call(module.support.force, unit.call(heldArgument, receiver.code), "room", "depth")};`);
  }
  return [emitter.emitNullable(argument, context, receiver).code];
}
