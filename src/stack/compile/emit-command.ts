import {
  type Action,
  ANY_KIND,
  type Kinds,
  type StackCommand,
  type StackOverload,
} from "../commands/define.js";
import { atOperands, possibleOverloads } from "../commands/overloads.js";
import { Block } from "../values/block.js";
import type { Compiler } from "./index.js";
import { SCRATCH, STATE_NAME } from "./names.js";
import type { Shortcut } from "./shortcuts.js";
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
  const expected =
    possible.find((overload) => overload === seen) ??
    possible.find((overload) => asksForKnownBlock(overload, stack.slots)) ??
    possible.at(0);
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
 *     else { return k2(s0, s1); }                                      the side exit
 */
function emitCalls(compiler: Compiler, guarded: readonly StackOverload[], expected: Call): void {
  const { stack } = compiler;
  const calls = guarded.filter(isCall).filter((overload) => isAlike(overload, expected));
  const operands = stack.top(expected.operands.length);
  const target =
    expected.implementation.form === "compute" ? stack.local(stack.size - operands.length) : undefined;
  const store = (value: string): string => (target ? `${target} = ${value};` : `${value};`);
  const shortcut = shortcutOf(calls, operands);

  if (shortcut === undefined && guarded.length === 1) {
    leaveUnlessFits(compiler, expected);
    compiler.line(compiler.mark());
    compiler.line(store(callOf(compiler, expected.implementation.action, operands)));
  } else {
    const dispatch = dispatcherOf(compiler, guarded, calls);
    const dispatched = `if ((${SCRATCH} = ${dispatch}) !== undefined) ${store(SCRATCH)}`;
    if (shortcut) compiler.line(`if (${shortcut.when}) ${store(shortcut.value)}`);
    compiler.line(shortcut ? `else ${dispatched}` : dispatched);
    compiler.line(`else { ${compiler.sideExit()} }`);
  }

  stack.pop(operands.length);
  const kinds = calls.reduce((all, { implementation }) => all | (implementation.returns ?? ANY_KIND), 0);
  if (target) stack.push({ code: target, kinds });
}

/** The shortcut of one of the overloads, with the tests for numbers; none if an operand is known to be no number. */
function shortcutOf(
  calls: readonly Call[],
  operands: readonly Slot[],
): Required<ReturnType<Shortcut>> | undefined {
  const shortcut = calls.find(({ implementation }) => implementation.shortcut)?.implementation.shortcut;
  const untested = operands.filter(({ constant }) => typeof constant !== "number");
  if (shortcut === undefined || untested.some(({ constant }) => constant !== undefined)) return undefined;
  const { value, when } = shortcut(
    ...operands.map(({ code, constant }) => (typeof constant === "number" ? constant : code)),
  );
  const areNumbers = untested.map(({ code }) => `typeof ${code} === "number"`);
  return { value, when: allOf(areNumbers.concat(when ?? [])) };
}

/** An expression that runs the first overload that fits, if it is one of `calls`, and is otherwise undefined. */
function dispatcherOf(compiler: Compiler, guarded: readonly StackOverload[], calls: readonly Call[]): string {
  const { stack } = compiler;
  return compiler.outOfLine(stack.top(reachOf(guarded)), (result) => {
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
  const taken = isOverwritten ? compiler.takeOperands(kinds) : compiler.stack.pop(kinds.length);
  for (const index of order)
    compiler.stack.push({ ...taken[index], kinds: taken[index].kinds & kinds[index] });
}
