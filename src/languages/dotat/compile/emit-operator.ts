import { membersOf } from "../../../codegen/members.js";
import { markPlace } from "../../../codegen/unit.js";
import type { DotatOverload, Logic, NumericOverload, Outcome } from "../commands/define.js";
import type { CallNode } from "../syntax/tree.js";
import { NUMBER } from "../values/method-table.js";
import { type Instance, numberOf } from "../values/value.js";
import { Choice } from "./choice.js";
import type { Emitter } from "./emit.js";
import { guardOverload } from "./emit-send.js";
import {
  allDoubles,
  asInteger,
  type Context,
  inside,
  isPlainNumber,
  type Operand,
  SELF_OPERAND,
  UNREACHABLE,
  ZERO,
} from "./operand.js";
import { isNonZero } from "./strictness.js";

const SELF_NUMBER = membersOf<Instance>(SELF_OPERAND.code).number;

/** `&`, `|` and their like become a branch on whether the receiver is nil. */
export function emitLogic(
  emitter: Emitter,
  call: CallNode,
  { ifTrue, ifNil }: Logic,
  context: Context,
): Operand {
  if (ifNil === "nil") {
    const receiver = emitter.emitLink(call.receiver, inside(context, context.ifNil));
    return emitTrueSide(emitter, call, ifTrue, receiver, context);
  }
  const choice = new Choice(emitter.out);
  const receiver = emitter.emitLink(call.receiver, inside(context, choice));
  const whenTrue = emitTrueSide(emitter, call, ifTrue, receiver, context);
  returnIfInTail(emitter, whenTrue, context);
  if (!choice.canFail) return whenTrue;
  const result = choice.otherwise(whenTrue);
  const whenNil = emitOutcome(emitter, call, ifNil, UNREACHABLE, context);
  returnIfInTail(emitter, whenNil, context);
  return choice.end(result, whenNil.code, whenNil.isInteger);
}

function returnIfInTail({ out }: Emitter, result: Operand, context: Context): void {
  if (!context.live) out.returnWith(result.code);
}

/** The receiver is not plain nil, but it may be nil with methods added, or have redefined the command. */
function emitTrueSide(
  emitter: Emitter,
  call: CallNode,
  outcome: Outcome,
  receiver: Operand,
  context: Context,
): Operand {
  guardOverload(emitter, call, receiver, call.selector.overloads[NUMBER] as DotatOverload, context);
  return emitOutcome(emitter, call, outcome, receiver, context);
}

function emitOutcome(
  emitter: Emitter,
  call: CallNode,
  outcome: Outcome,
  receiver: Operand,
  context: Context,
): Operand {
  switch (outcome) {
    case "argument":
      return emitter.emit(call.argument, context);
    case "receiver":
      return receiver;
    case "zero":
      return ZERO;
    case "nil":
      emitter.out.goTo(context.ifNil);
      return UNREACHABLE;
  }
}

/** Arithmetic or a comparison. Nil has no such method, so a receiver that is nil makes the result nil. */
export function emitNumeric(
  emitter: Emitter,
  call: CallNode,
  overload: NumericOverload,
  context: Context,
): Operand {
  const left = emitter.module.specialisation.analysis.isArithmeticOnSelf(call)
    ? asInteger(emitter.out.local(SELF_NUMBER))
    : emitter.emitLink(call.receiver, inside(context, context.ifNil));
  // Arithmetic is cheap only on doubles, and on what a few operations make of them.
  if (!left.isInteger)
    emitter.guard(call, left, context.ifCostly ? allDoubles([left]) : isPlainNumber(left), context);
  const right = emitRightOperand(emitter, call, left, context);
  const emitOperation = overload.form === "comparison" ? emitComparison : emitArithmetic;
  return emitOperation(emitter, { call, overload, left, right }, context);
}

/** Any object counts as its number, and nil as 0. */
function emitRightOperand(emitter: Emitter, call: CallNode, left: Operand, context: Context): Operand {
  const { out, unit } = emitter;
  const choice = new Choice(out);
  const argument = emitter.emit(call.argument, inside(context, choice, left));
  if (argument.isInteger) return choice.orElse(argument, ZERO);
  const { code } = argument;
  if (context.ifCostly) out.line(`if (!(${allDoubles([argument])})) ${context.ifCostly.jump()}`);
  const number = context.ifCostly
    ? argument
    : out.local(`${allDoubles([argument])} ? ${code} : ${unit.call(numberOf, code)}`);
  return choice.orElse(number, ZERO);
}

interface Operation {
  readonly call: CallNode;
  readonly overload: NumericOverload;
  readonly left: Operand;
  readonly right: Operand;
}

/** An expression for the operation on integers of any size. */
function generalCase({ unit }: Emitter, { call, overload, left, right }: Operation): string {
  return `(${markPlace(call.start)}, ${unit.call(overload.implementation, left.code, right.code)})`;
}

function emitComparison(emitter: Emitter, operation: Operation, context: Context): Operand {
  const { overload, left, right } = operation;
  const shortcut = overload.shortcut?.(left.code, right.code);
  let test: string;
  if (shortcut === undefined) test = generalCase(emitter, operation);
  // Only a comparison of two long integers takes time that has to be metered.
  else if (left.storage === "literal" || right.storage === "literal") test = shortcut;
  else test = `${allDoubles([left])} ? ${shortcut} : ${generalCase(emitter, operation)}`;
  emitter.out.line(`if (!(${test})) ${context.ifNil.jump()}`);
  return ZERO;
}

function emitArithmetic(emitter: Emitter, operation: Operation, context: Context): Operand {
  const { out } = emitter;
  const { call, overload, left, right } = operation;
  if (overload.form === "division" && !isNonZero(call.argument)) {
    out.line(`if (${right.code} === 0) ${context.ifNil.jump()}`);
  }
  const general = generalCase(emitter, operation);
  if (!overload.shortcut) return asInteger(out.local(general));
  const result = out.local();
  const fits32Bits = `(${result.code} = ${overload.shortcut(left.code, right.code)}) === (${result.code} | 0)`;
  out.line(`if (!(${allDoubles([left, right], fits32Bits)})) ${result.code} = ${general};`);
  return asInteger(result);
}
