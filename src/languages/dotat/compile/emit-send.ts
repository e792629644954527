// Calls whose method is found when they run. Each is an inline cache: code for the sort of method that the
// interpreter found there last, behind a guard.

import { membersOf } from "../../../codegen/members.js";
import { markPlace } from "../../../codegen/unit.js";
import { always, type DotatOverload } from "../commands/define.js";
import { takesArgument } from "../run/arguments.js";
import { type CallNode, type Node, type Selector, textOf } from "../syntax/tree.js";
import { BARE_CURRIED, bareTables, type MethodTable, NIL, NUMBER, RUN } from "../values/method-table.js";
import { heldArgument, type Instance, methodIn } from "../values/value.js";
import { Choice } from "./choice.js";
import type { Emitter } from "./emit.js";
import { emitLazyArgument } from "./emit-argument.js";
import { calleeDepth } from "./emit-call.js";
import { emitTemplate } from "./emit-template.js";
import { expectedOverload, firstStepOf } from "./expectation.js";
import { type Context, inside, isPlainNumber, NULL, type Operand } from "./operand.js";
import { answersWithoutBuiltIn, isCached } from "./support-send.js";
import { applyTransition, Transition, transitionCalls } from "./transition.js";

type Implementation = (...operands: never[]) => unknown;

/** An expression for the table of an operand that is not nil; a plain number has none. */
function tableIn({ code, storage }: Operand): string {
  return storage === "literal" ? "undefined" : membersOf<Instance>(code).table;
}

/** Plain nil is a receiver only if it has the method. Otherwise it is the result. */
function emitReceiver(emitter: Emitter, { receiver, selector }: CallNode, context: Context): Operand {
  if (!selector.overloads[NIL]) return emitter.emitLink(receiver, inside(context, context.ifNil));
  const choice = new Choice(emitter.out);
  return choice.orElse(emitter.emitLink(receiver, inside(context, choice)), NULL);
}

/** A test that most receivers with that overload pass, without a lookup. */
function quickTest(
  { unit }: Emitter,
  { overloads, bit }: Selector,
  receiver: Operand,
  overload: DotatOverload,
): string {
  const kind = overloads.indexOf(overload);
  if (overloads[NUMBER] !== overload) return `${tableIn(receiver)} === ${unit.constant(bareTables[kind])}`;
  if (overloads[NIL] === overload || !overloads[NIL]) return isPlainNumber(receiver);
  const table = membersOf<MethodTable>(tableIn(receiver));
  return `${isPlainNumber(receiver)} || (${table.nameBits} & ${bit}) === 0 && ${table.kind} !== ${NIL}`;
}

/** Emits a guard for the call to run that overload, unless it is sure to. */
export function guardOverload(
  emitter: Emitter,
  call: CallNode,
  receiver: Operand,
  overload: DotatOverload,
  context: Context,
): void {
  const { selector } = call;
  const table = receiver.isInteger ? bareTables[NUMBER] : receiver.table;
  if (table && methodIn(table, selector) === overload) return;
  const lookedUp = `${emitter.lookUp(call, receiver)} === ${emitter.unit.constant(overload)}`;
  emitter.guard(
    call,
    receiver,
    `${quickTest(emitter, selector, receiver, overload)} || ${lookedUp}`,
    context,
  );
}

/** In an argument that is evaluated early, gives up unless the overload finds its operands cheap. */
function guardCost(
  { out, unit }: Emitter,
  { isCheap }: DotatOverload,
  operands: readonly string[],
  { ifCostly }: Context,
): void {
  if (ifCostly && isCheap && isCheap !== always)
    out.line(`if (!${unit.call(isCheap, ...operands)}) ${ifCostly.jump()}`);
}

export function emitDynamicCall(emitter: Emitter, call: CallNode, context: Context): Operand {
  const fused =
    emitTransition(emitter, call, context) ??
    emitBothSteps(emitter, call, context) ??
    emitTemplate(emitter, call, context);
  if (fused) return fused;
  const receiver = emitReceiver(emitter, call, context);
  const expected = expectedOverload(call, emitter);
  if (!expected || takesArgument(expected))
    return emitPassing(emitter, call, receiver, expected !== undefined, context);
  guardOverload(emitter, call, receiver, expected, context);
  return emitOverload(emitter, call, expected, receiver, context);
}

/** Calls that only define and remove methods become one step from table to table. */
function emitTransition(emitter: Emitter, last: CallNode, context: Context): Operand | undefined {
  const { out, unit, module } = emitter;
  const calls = transitionCalls(last);
  const overload = calls && expectedOverload(calls[0], emitter);
  if (!overload) return undefined;
  const receiver = emitReceiver(emitter, calls[0], context);
  guardOverload(emitter, calls[0], receiver, overload, context);
  return out.local(
    unit.call(applyTransition, unit.constant(new Transition(calls, module.state)), receiver.code),
  );
}

/** A two-step command such as `r.ss(i).a(n)` becomes one call. The object between the steps costs 20% or more. */
function emitBothSteps(emitter: Emitter, second: CallNode, context: Context): Operand | undefined {
  const first = firstStepOf(second);
  const step = first?.selector.command?.secondStep;
  const overload = first && expectedOverload(first, emitter);
  if (!step || !overload) return undefined;
  const { out, unit } = emitter;
  const receiver = emitReceiver(emitter, first, context);
  guardOverload(emitter, first, receiver, overload, context);
  guardCost(emitter, overload, [receiver.code], context);
  const held =
    overload.form === "quoted"
      ? emitter.constant(textOf(first.argument).read())
      : emitter.emitNullable(first.argument, context, receiver);
  const last = emitter.emitNullable(second.argument, context, receiver, held);
  out.line(`${markPlace(second.start)};`);
  return emitter.emitNilCheck(
    out.local(unit.call(step.bothSteps, receiver.code, held.code, last.code)),
    context,
  );
}

/** Gives the argument to a defined method or an argument object. */
function emitPassing(
  emitter: Emitter,
  call: CallNode,
  receiver: Operand,
  isCurried: boolean,
  context: Context,
): Operand {
  const { out, unit, module } = emitter;
  const selector = unit.constant(call.selector);
  const likely = isCurried
    ? `${tableIn(receiver)} === ${unit.constant(BARE_CURRIED)}`
    : unit.call(isCached, receiver.code, selector);
  const test = `${likely} || ${unit.call(answersWithoutBuiltIn, receiver.code, selector)}`;
  if (call.selector.command) emitter.guard(call, receiver, test, context);
  const argument = emitLazyArgument(emitter, call.argument);
  out.line(`${markPlace(call.start)};`);
  const { passFirst, passNext, passToRun } = module.support;
  const send = isCurried ? passNext : call.selector.name === RUN ? passToRun : passFirst;
  const invocation = unit.call(
    send,
    selector,
    receiver.code,
    argument.code,
    "room",
    calleeDepth(emitter, context),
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
  const operands = emitOperands(emitter, call.argument, overload, receiver, context);
  guardCost(emitter, overload, [receiver.code, operands[0]], context);
  out.line(`${markPlace(call.start)};`);
  const result = out.local(unit.call(overload.implementation as Implementation, receiver.code, ...operands));
  return emitter.emitNilCheck(result, context);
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
