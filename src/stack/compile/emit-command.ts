import {
  type Action,
  ANY_KIND,
  type Kinds,
  type StackCommand,
  type StackOverload,
} from "../commands/define.js";
import { atOperands, possibleOverloads } from "../commands/overloads.js";
import { Block } from "../values/block.js";
import { boxOf, type FastPath, floatPath, integerPath } from "./emit-shortcut.js";
import type { Compiler } from "./index.js";
import { SCRATCH, STATE_NAME } from "./names.js";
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
    emitCalls(compiler, guarded, expected);
    return;
  }
  for (const earlier of guarded.slice(0, -1)) compiler.leaveIf(allOf(guardsOf(compiler, earlier)));
  leaveUnlessFits(compiler, expected);
  emitOnStack(compiler, expected);
}

/**
 * A long loop is compiled before its first turn, so nothing tells which overload will run. Where they are all short,
 * each gets a branch: a wrong guess would be a side exit on every turn, which takes three times as long.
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
    compiler.branch(allOf(guardsOf(compiler, first)), emitFirst, () => emitBranches(compiler, others));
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

/** An overload that is a plain call of its action, and leaves the rest of the stack alone. */
type Call = StackOverload & { readonly implementation: { readonly form: "compute" | "consume" } };

function isCall(overload: StackOverload): overload is Call {
  const { form } = overload.implementation;
  return form === "compute" || form === "consume";
}

/** Whether the two have the same effect on the stack, so that the code after them can be the same. */
function isAlike(a: StackOverload, b: StackOverload): boolean {
  const isSameShape =
    a.implementation.form === b.implementation.form && a.operands.length === b.operands.length;
  return a === b || (isCall(a) && isSameShape);
}

/** How many slots their guards look at. */
function reachOf(overloads: readonly StackOverload[]): number {
  return Math.max(...overloads.map(({ operands }) => operands.length));
}

function allOf(tests: readonly string[]): string {
  return tests.length === 0 ? "true" : tests.join(" && ");
}

/** A test for each operand that is not already known to fit. */
function guardsOf(compiler: Compiler, { operands }: StackOverload): string[] {
  const slots = compiler.stack.top(operands.length);
  return operands.flatMap((type, index) => {
    const { code, kinds } = slots[index];
    if ((kinds & ~type.kinds) === 0) return [];
    if (type.kinds === ANY_KIND) return `${code} !== undefined`;
    return type.guard?.(code) ?? compiler.call(type.test, code);
  });
}

function leaveUnlessFits(compiler: Compiler, overload: StackOverload): void {
  const guards = guardsOf(compiler, overload);
  if (guards.length > 0) compiler.leaveIf(`!(${allOf(guards)})`);
}

function callOf(compiler: Compiler, action: Action, operands: readonly Slot[]): string {
  return compiler.call(action, ...operands.map(({ code }) => code), STATE_NAME);
}

/**
 * One overload without a shortcut is a guard and a call. Otherwise it is, for `+` on two unknown values:
 *
 *     if (typeof s0 === "number" && …) s0 = …;                         the shortcut, if there is one
 *     else if ((scratch = dispatch_1(state, s0, s1)) !== undefined) s0 = scratch;
 *     else { return k2(s0, s1); }                                      the side exit, unless an overload must fit
 *
 * Where floats are expected, their shortcut comes second, and leaves its result unboxed for the next command.
 */
function emitCalls(compiler: Compiler, guarded: readonly StackOverload[], expected: Call): void {
  const { stack } = compiler;
  const calls = guarded.filter((overload): overload is Call => isAlike(overload, expected));
  const count = expected.operands.length;
  if (!calls.some(({ implementation }) => implementation.floatShortcut)) stack.box(count);
  const operands = stack.top(count);
  const paths = fastPathsOf(compiler, calls, operands);
  const unboxed = paths.some(({ isUnboxed }) => isUnboxed) ? stack.freeUnboxed() : undefined;
  const hasResult = expected.implementation.form === "compute";
  const target = hasResult ? (unboxed?.other ?? stack.local(stack.size - count)) : undefined;
  const store = (value: string): string => (target ? `${target} = ${value};` : `${value};`);

  if (paths.length === 0 && guarded.length === 1) {
    leaveUnlessFits(compiler, expected);
    compiler.line(compiler.mark());
    compiler.line(store(callOf(compiler, expected.implementation.action, operands)));
  } else {
    // With a value on every path, the double is not carried around a loop, where V8 would box it.
    if (unboxed) compiler.line(`${unboxed.other} = undefined; ${unboxed.double} = 0;`);
    const branches = paths.map(
      ({ tests, value, isUnboxed }) =>
        `if (${allOf(tests)}) ${unboxed && isUnboxed ? `${unboxed.double} = ${value};` : store(value)}`,
    );
    compiler.line([...branches, ...slowPathsOf(compiler, guarded, calls, store)].join("\nelse "));
  }

  stack.pop(count);
  let kinds = 0;
  for (const { implementation } of calls) {
    kinds |= implementation.returns ?? ANY_KIND;
    if (implementation.makesFloats) compiler.state.expectsFloats = true;
  }
  if (unboxed) stack.push({ code: boxOf(compiler, unboxed), kinds, unboxed });
  else if (target) stack.push({ code: target, kinds });
}

/** The last branches of a command: the call of its dispatcher, and the side exit if that may find nothing to run. */
function slowPathsOf(
  compiler: Compiler,
  guarded: readonly StackOverload[],
  calls: readonly Call[],
  store: (value: string) => string,
): string[] {
  const dispatch = dispatcherOf(compiler, guarded, calls);
  const mustFit = calls.length === guarded.length && guardsOf(compiler, calls[calls.length - 1]).length === 0;
  if (mustFit) return [store(dispatch)];
  return [`if ((${SCRATCH} = ${dispatch}) !== undefined) ${store(SCRATCH)}`, `{ ${compiler.sideExit()} }`];
}

/** The shortcuts of the overloads that the known operands leave open. */
function fastPathsOf(compiler: Compiler, calls: readonly Call[], operands: readonly Slot[]): FastPath[] {
  const paths: (FastPath | undefined)[] = [];
  for (const { implementation } of calls) {
    const { shortcut, floatShortcut } = implementation;
    if (shortcut) paths.push(integerPath(compiler, shortcut, operands));
    if (floatShortcut && compiler.expectsFloats()) paths.push(floatPath(compiler, floatShortcut, operands));
  }
  return paths.filter((path) => path !== undefined);
}

/** An expression that runs the first overload that fits, if it is one of `calls`, and is otherwise undefined. */
function dispatcherOf(compiler: Compiler, guarded: readonly StackOverload[], calls: readonly Call[]): string {
  return compiler.outOfLine(reachOf(guarded), (result) => {
    guarded.forEach((overload, index) => {
      const keyword = index === 0 ? "if" : "else if";
      const call = calls.find((each) => each === overload);
      const body = call ? runInto(compiler, call, result) : "{}";
      compiler.line(`${keyword} (${allOf(guardsOf(compiler, overload))}) ${body}`);
    });
  });
}

/** An overload that has no result gives `true`, to tell that it ran. */
function runInto(compiler: Compiler, { operands, implementation }: Call, result: string): string {
  const call = callOf(compiler, implementation.action, compiler.stack.top(operands.length));
  return implementation.form === "compute" ? `${result} = ${call};` : `{ ${call}; ${result} = true; }`;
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
