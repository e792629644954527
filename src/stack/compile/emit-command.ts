import { allOf } from "../../codegen/unit.js";
import { ANY_KIND, type Kinds, type StackCommand, type StackOverload } from "../commands/define.js";
import { atOperands, isAlike, isCall, possibleOverloads, reachOf } from "../commands/overloads.js";
import { Block } from "../values/block.js";
import { callOf, emitCalls } from "./emit-call.js";
import { guardsOf, leaveUnlessFits } from "./emit-guard.js";
import { foldConstants } from "./fold-constants.js";
import type { Compiler } from "./index.js";
import type { Slot } from "./virtual-stack.js";

/**
 * Emits a command. Overloads that the known kinds rule out are dropped. Of the rest, the expected one and those
 * with the same effect on the stack are run behind guards; any other case takes a side exit.
 */
export function emitCommand(
  compiler: Compiler,
  command: StackCommand,
  seen: StackOverload | undefined,
): void {
  const { stack } = compiler;
  const possible = possibleOverloads(
    command,
    stack.slots.map(({ kinds }) => kinds),
  );
  const likely =
    possible.find((overload) => overload === seen) ??
    possible.find((overload) => asksForKnownBlock(overload, stack.slots));
  if (likely === undefined && isWorthBranching(possible, stack.slots)) {
    stack.load(reachOf(possible));
    emitBranches(compiler, possible);
    return;
  }
  const expected = likely ?? possible.at(0);
  if (expected === undefined) {
    compiler.line(compiler.sideExit());
    return;
  }
  // The first overload that fits must win, so all before the last one that is run need a guard too.
  const guarded = possible.slice(0, possible.findLastIndex((overload) => isAlike(overload, expected)) + 1);
  stack.load(reachOf(guarded));
  if (isCall(expected)) {
    if (guarded.length > 1 || !foldConstants(compiler, expected)) emitCalls(compiler, guarded, expected);
    return;
  }
  for (const earlier of guarded.slice(0, -1)) compiler.leaveIf(allOf(...guardsOf(compiler, earlier)));
  leaveUnlessFits(compiler, expected);
  emitOnStack(compiler, expected);
}

/**
 * A long loop is compiled before its first turn, so nothing tells which overload will run. Where they are all short,
 * each gets a branch: a wrong guess would be a side exit on every turn, which takes twice as long.
 */
function isWorthBranching(possible: readonly StackOverload[], slots: readonly Slot[]): boolean {
  const isShort = ({ implementation: behaviour }: StackOverload): boolean =>
    behaviour.form === "control" ? behaviour.turns === undefined : behaviour.form !== "stack";
  return (
    possible.some((overload) => !isAlike(overload, possible[0])) &&
    possible.every(isShort) &&
    // Where paths meet, constants are forgotten, and a block could then not be inlined.
    !slots.some(({ constant }) => constant instanceof Block)
  );
}

function emitBranches(compiler: Compiler, [first, ...others]: readonly StackOverload[]): void {
  const emitFirst = (): void => {
    compiler.stack.narrow(first.operands.map(({ kinds }) => kinds));
    if (isCall(first)) emitCalls(compiler, [first], first);
    else emitOnStack(compiler, first);
  };
  if (others.length > 0) {
    compiler.branch(allOf(...guardsOf(compiler, first)), emitFirst, () => emitBranches(compiler, others));
  } else {
    leaveUnlessFits(compiler, first);
    emitFirst();
  }
}

function asksForKnownBlock(overload: StackOverload, slots: readonly Slot[]): boolean {
  return atOperands(overload, slots).some(
    (slot, index) => slot?.constant instanceof Block && overload.operands[index].kinds !== ANY_KIND,
  );
}

/** Emits an overload that is known to fit, and that does more to the stack than a `Call`. */
function emitOnStack(compiler: Compiler, { operands, implementation: behaviour }: StackOverload): void {
  const kinds = operands.map((type) => type.kinds);
  compiler.inBraces(() => {
    if (behaviour.form === "rearrange") {
      emitRearrangement(compiler, kinds, behaviour.order);
      return;
    }
    const taken = compiler.takeOperands(kinds);
    compiler.line(compiler.mark());
    if (behaviour.form === "control") {
      behaviour.emit(compiler, ...taken);
    } else if (!behaviour.onSlots?.(compiler, ...taken)) {
      compiler.spill();
      compiler.line(`${callOf(compiler, behaviour.action, taken)};`);
    }
  });
}

function emitRearrangement(compiler: Compiler, kinds: readonly Kinds[], order: readonly number[]): void {
  const isOverwritten = order.some((from, to) => to < kinds.length && from !== to);
  const taken = compiler.stack
    .pop(kinds.length)
    .map((slot) =>
      isOverwritten && slot.constant === undefined && !slot.unboxed
        ? { ...slot, code: compiler.local(slot.code) }
        : slot,
    );
  for (const index of order)
    compiler.stack.push({ ...taken[index], kinds: taken[index].kinds & kinds[index] });
}
