import { ABSENT, ANY_KIND, type Kinds, type StackCommand, type StackOverload } from "../commands/define.js";
import { Block } from "../values/block.js";
import type { Compiler } from "./index.js";
import type { Shortcut } from "./shortcuts.js";
import type { Slot } from "./virtual-stack.js";

/**
 * Emits a command. Overloads that the known kinds rule out are dropped. Of the rest, the likeliest and those
 * with the same effect on the stack are tested for in line; any other case takes a side exit.
 */
export function emitCommand(
  compiler: Compiler,
  command: StackCommand,
  seen: StackOverload | undefined,
): void {
  const possible = possibleOverloads(
    command,
    compiler.stack.slots.map(({ kinds }) => kinds),
  );
  const expected =
    possible.find((overload) => overload === seen) ??
    possible.find((overload) => asksForKnownBlock(overload, compiler.stack.slots)) ??
    possible.at(0);
  if (expected === undefined) {
    compiler.leaveIf("true");
    return;
  }
  const tested = possible.slice(0, possible.findLastIndex((overload) => isAlike(overload, expected)) + 1);
  compiler.stack.load(Math.max(...tested.map(({ operands }) => operands.length)));
  const { form } = expected.implementation;
  if (form === "compute" || form === "consume") {
    emitChain(compiler, tested, expected);
    return;
  }
  for (const earlier of tested.slice(0, -1)) compiler.leaveIf(guardOf(compiler, earlier));
  const guard = guardOf(compiler, expected);
  if (guard !== "true") compiler.leaveIf(`!(${guard})`);
  emitAlone(compiler, expected);
}

function slotsFor<T>({ operands }: StackOverload, slots: readonly T[]): (T | undefined)[] {
  return operands.map((_, index) => slots[slots.length - operands.length + index]);
}

/** The overloads that may run, given the kinds of the values on top of the stack. */
export function possibleOverloads({ overloads }: StackCommand, top: readonly Kinds[]): StackOverload[] {
  const possible: StackOverload[] = [];
  for (const overload of overloads) {
    const known = slotsFor(overload, top).map((kinds) => kinds ?? ANY_KIND | ABSENT);
    if (overload.operands.some(({ kinds }, index) => (known[index] & kinds) === 0)) continue;
    possible.push(overload);
    if (overload.operands.every(({ kinds }, index) => (known[index] & ~kinds) === 0)) break;
  }
  return possible;
}

function asksForKnownBlock(overload: StackOverload, slots: readonly Slot[]): boolean {
  return slotsFor(overload, slots).some(
    (slot, index) => slot?.constant instanceof Block && overload.operands[index].kinds !== ANY_KIND,
  );
}

function isAlike(a: StackOverload, b: StackOverload): boolean {
  const { form } = a.implementation;
  const isCall = form === "compute" || form === "consume";
  return a === b || (isCall && form === b.implementation.form && a.operands.length === b.operands.length);
}

function guardOf(compiler: Compiler, { operands }: StackOverload): string {
  const { slots } = compiler.stack;
  const tests = operands.flatMap((type, index) => {
    const { code, kinds } = slots[slots.length - operands.length + index];
    return (kinds & ~type.kinds) === 0 ? [] : [type.guard?.(code) ?? compiler.call(type.test, code)];
  });
  return tests.join(" && ") || "true";
}

function emitChain(compiler: Compiler, tested: readonly StackOverload[], expected: StackOverload): void {
  const { stack } = compiler;
  const first = stack.size - expected.operands.length;
  const operands = stack.slots.slice(first);
  const result = expected.implementation.form === "compute" ? stack.local(first) : undefined;
  const cases = tested.map((overload) => {
    const behaviour = overload.implementation;
    const guard = guardOf(compiler, overload);
    if (!isAlike(overload, expected) || !("action" in behaviour)) return { guard, kinds: 0 };
    const call = compiler.call(behaviour.action, ...operands.map(({ code }) => code), "state");
    return { guard, call, kinds: behaviour.returns ?? ANY_KIND, shortcut: behaviour.shortcut };
  });
  const shortcut = shortcutFor(cases.find((each) => each.shortcut)?.shortcut, operands);
  const store = (value: string | undefined): string => (result ? `${result} = ${value};` : `${value};`);
  if (shortcut === undefined && cases.length === 1) {
    if (cases[0].guard !== "true") compiler.leaveIf(`!(${cases[0].guard})`);
    compiler.line(compiler.mark() + store(cases[0].call));
  } else {
    // An undefined result asks for the side exit.
    const branches = cases.map(
      ({ guard, call }) =>
        `if (${guard}) { ${call ? `result = ${result ? call : `(${call}, true)`};` : ""} }`,
    );
    const reach = Math.max(...tested.map((overload) => overload.operands.length));
    const rest = compiler.outOfLine(branches.join(" else "), stack.slots.slice(stack.size - reach));
    const quick = shortcut ? `if (${shortcut.when}) ${store(shortcut.value)} else ` : "";
    compiler.line(
      `${quick}if ((scratch = ${rest}) !== undefined) ${store("scratch")} else { ${compiler.sideExit()} }`,
    );
  }
  stack.pop(operands.length);
  if (result) stack.push({ code: result, kinds: cases.reduce((all, { kinds }) => all | kinds, 0) });
}

function shortcutFor(
  shortcut: Shortcut | undefined,
  operands: readonly Slot[],
): { when: string; value: string } | undefined {
  const unknown = operands.filter(({ constant }) => typeof constant !== "number");
  if (shortcut === undefined || unknown.some(({ constant }) => constant !== undefined)) return undefined;
  const { value, when } = shortcut(...operands.map(({ code }) => code));
  const tests = unknown.map(({ code }) => `typeof ${code} === "number"`).concat(when ?? []);
  return { when: tests.join(" && ") || "true", value };
}

function emitRearrangement(compiler: Compiler, kinds: readonly Kinds[], order: readonly number[]): void {
  const isOverwritten = order.some((from, to) => to < kinds.length && from !== to);
  const taken = isOverwritten ? compiler.takeOperands(kinds) : compiler.stack.pop(kinds.length);
  for (const index of order)
    compiler.stack.push({ ...taken[index], kinds: taken[index].kinds & kinds[index] });
}

function emitAlone(compiler: Compiler, { operands, implementation: behaviour }: StackOverload): void {
  compiler.scope(() => {
    if (behaviour.form === "rearrange") {
      emitRearrangement(
        compiler,
        operands.map(({ kinds }) => kinds),
        behaviour.order,
      );
      return;
    }
    const taken = compiler.takeOperands(operands.map(({ kinds }) => kinds));
    compiler.line(compiler.mark());
    if (behaviour.form === "control") {
      behaviour.emit(compiler, ...taken);
    } else {
      compiler.spill();
      compiler.line(`${compiler.call(behaviour.action, ...taken.map(({ code }) => code), "state")};`);
    }
  });
}
