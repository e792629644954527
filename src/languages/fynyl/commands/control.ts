import { command } from "../../../core/commands.js";
import { Halt } from "../../../core/errors.js";
import { checkDivide, checkSpell } from "../../../numbers/big-cost.js";
import type { Numeric } from "../../../numbers/complex.js";
import { Float } from "../../../numbers/float.js";
import { absolute, fromBigInt, modulo } from "../../../numbers/integer.js";
import { truncate } from "../../../numbers/real.js";
import { type StackCommand, unknownTurns } from "../../../stack/commands/define.js";
import type { Compiler } from "../../../stack/compile/index.js";
import type { Slot } from "../../../stack/compile/virtual-stack.js";
import type { State } from "../run/state.js";
import { factorial } from "../values/sequences.js";
import { characterAt, offsetOf } from "../values/text/characters.js";
import { asReal, BOOLEAN, isTruthy, type Value } from "../values/value.js";
import {
  any,
  array,
  block,
  boolean,
  code,
  consume,
  control,
  givesBoolean,
  givesInteger,
  givesNumber,
  nil,
  number,
  overload,
  real,
  string,
} from "./define.js";

function emitRun(compiler: Compiler, body: Slot): void {
  compiler.run(body);
}

/** What reaching a function's name does, once its code is on the stack. */
export const callFunction = control([any], "call the function", ["{d*}.&q 3q", "9"], emitRun);

export function emitRepeat(compiler: Compiler, count: Slot, body: Slot): void {
  const left = compiler.local(`Number(${count.code})`);
  compiler.loop(`for (; ${left} > 0; ${left}--)`, () => compiler.run(body));
}

function emitIf(compiler: Compiler, condition: Slot, body: Slot): void {
  const test = condition.kinds === BOOLEAN ? condition.code : compiler.call(isTruthy, condition.code);
  compiler.branch(test, () => compiler.run(body));
}

function emitWhileTop(compiler: Compiler, body: Slot): void {
  compiler.openLoop(() => {
    compiler.breakIf(`!${compiler.call(isTruthy, compiler.peek())}`);
    compiler.run(body);
  });
}

/** Empties the virtual stack into variables. */
export function setSlotsAside(compiler: Compiler): Slot[] {
  return compiler.takeOperands(compiler.stack.slots.map(({ kinds }) => kinds));
}

/** An expression for an array of the slots that are not constants; empty if there are none. */
export function localsOf(slots: readonly Slot[]): string {
  const locals = slots.filter(({ constant }) => constant === undefined).map(({ code }) => code);
  return locals.length === 0 ? "" : `[${locals.join(", ")}]`;
}

/**
 * Runs a block on the current slots in a scope of its own, and gives the name of its top value. Most blocks
 * never leave their slots, so the scope is opened only when something needs it.
 */
export function runInScope(compiler: Compiler, body: Slot, open: string): string {
  const { stack } = compiler;
  const scope = compiler.local("undefined");
  const outerSetUp = stack.setUp;
  stack.setUp += `${scope} ??= ${open};`;
  compiler.run(body);
  const answer = compiler.pop();
  stack.slots = [];
  stack.setUp = outerSetUp;
  compiler.line(`if (${scope} !== undefined) state.closeScope(${scope});`);
  return answer;
}

/** The condition gets copies of the slots, and borrows the rest of the stack. */
function emitWhile(compiler: Compiler, condition: Slot, body: Slot): void {
  const { stack } = compiler;
  compiler.openLoop(() => {
    stack.load(1);
    const kept = setSlotsAside(compiler);
    for (const slot of kept) stack.push(slot);
    const answer = runInScope(compiler, condition, `state.openScopeOnCopy(${localsOf(kept)})`);
    for (const slot of kept) stack.push(slot);
    compiler.breakIf(`!${compiler.call(isTruthy, answer)}`);
    compiler.run(body);
  });
}

function randomBelow(bound: Numeric, { machine: { random } }: State): Value {
  const limit = absolute(truncate(asReal(bound)));
  if (typeof limit === "number") return limit === 0 ? new Float(random.float()) : random.below(limit);
  checkSpell(limit);
  checkDivide(limit, limit);
  return fromBigInt(random.bigBelow(limit));
}

function randomCharacter(text: string, state: State): Value {
  const size = state.sizeOf(text);
  const index = state.machine.random.below(size);
  return size === 0 ? null : characterAt(text, size === text.length ? index : offsetOf(text, index));
}

function exit(status: number): never {
  throw new Halt(status);
}

export const controlCommands: StackCommand[] = [
  command("!", "run or factorial", [
    overload([number], "the factorial", ["5!", "120"], (value) => factorial(asReal(value)), givesInteger),
    overload([boolean], "the opposite", ["1 2=!", "1b"], (truth) => !truth, givesBoolean),
    control([code], "run the block, or a string as code", ["{1 2+}!", "3"], emitRun),
  ]),
  command("?", "if or random", [
    overload(
      [number],
      "a random integer from 0 that is less than it; for 0, a float less than 1",
      ["6?6<", "1b"],
      randomBelow,
      givesNumber,
    ),
    overload([array], "a random item", ["(7 7)?", "7"], (list, { machine }) =>
      list.atOrNil(machine.random.below(list.length)),
    ),
    overload([string], "a random character", ['"aaa"?', '"a"'], randomCharacter),
    overload(
      [nil],
      "a random float from 0 that is less than 1",
      ["?1<", "1b"],
      (_, state) => randomBelow(0, state),
      givesNumber,
    ),
    control([any, block], "run the block if the value is true", ['1{"yes"o}?', "yes"], emitIf),
  ]),
  command("e", "evaluate", [control([string], "run the string as code", ['"1 2+"e', "3"], emitRun)]),
  command("w", "while top", [
    control(
      [code],
      "run the block while the top value, which stays, is true",
      ["3{dO[}w", "3210"],
      emitWhileTop,
      unknownTurns,
    ),
  ]),
  command("W", "while", [
    control(
      [code, code],
      "run the second block while the first, on a copy of the stack, gives true",
      ["1{100<}{2*}W", "128"],
      emitWhile,
      unknownTurns,
    ),
  ]),
  command("L", "loop", [
    control(
      [code],
      "run the block forever",
      ["0{]dOd3=@E?}L", "123"],
      (compiler, body) => compiler.openLoop(() => compiler.run(body)),
      unknownTurns,
    ),
  ]),
  command("E", "exit", [
    consume([], "end the program without printing the stack", ["1o 2E", "1"], () => exit(0)),
  ]),
  command(".E", "exit with status", [
    consume([real], "end the program with that exit status", ["1o 0.E", "1"], (status) =>
      exit(Number(modulo(truncate(status), 256))),
    ),
    consume([any], "end the program with status 0", ["1o'x.E", "1"], () => exit(0)),
  ]),
];
