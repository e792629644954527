import { Block } from "./block.js";
import type { Compiler } from "./compiler.js";
import { ABSENT, ANY_KIND, type Kinds, type StackCommand, type StackOverload } from "./table.js";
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
  const codes = operands.map(({ code }) => code);
  const result = expected.implementation.form === "compute" ? stack.local(first) : undefined;
  const branches: string[] = [];
  let kinds = 0;
  for (const overload of tested) {
    const behaviour = overload.implementation;
    const guard = guardOf(compiler, overload);
    if (!isAlike(overload, expected) || !("action" in behaviour)) {
      branches.push(`if (${guard}) { ${compiler.sideExit()} }`);
      continue;
    }
    kinds |= behaviour.returns ?? ANY_KIND;
    const call = compiler.call(behaviour.action, ...codes, "runtime");
    branches.push(`if (${guard}) { ${compiler.mark()} ${result ? `${result} = ` : ""}${call}; }`);
    const unknown = operands.filter(({ constant }) => typeof constant !== "number");
    if (behaviour.shortcut && unknown.every(({ constant }) => constant === undefined)) {
      const { value, when } = behaviour.shortcut(...codes);
      const tests = unknown.map(({ code }) => `typeof ${code} === "number"`).concat(when ?? []);
      branches.unshift(`if (${tests.join(" && ") || "true"}) ${result} = ${value};`);
    }
  }
  if (guardOf(compiler, tested[tested.length - 1]) !== "true") branches.push(`{ ${compiler.sideExit()} }`);
  compiler.line(branches.join(" else "));
  stack.pop(operands.length);
  if (result) stack.push({ code: result, kinds });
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
      compiler.line(`${compiler.call(behaviour.action, ...taken.map(({ code }) => code), "runtime")};`);
    }
  });
}
