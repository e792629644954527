import { allOf } from "../../codegen/unit.js";
import { type Action, ANY_KIND, type StackOverload } from "../commands/define.js";
import { type Call, isAlike, reachOf } from "../commands/overloads.js";
import { guardsOf, leaveUnlessFits } from "./emit-guard.js";
import { boxOf, type FastPath, floatPath, integerPath } from "./emit-shortcut.js";
import type { Compiler } from "./index.js";
import { SCRATCH, STATE_NAME } from "./names.js";
import type { Slot } from "./virtual-stack.js";

export function callOf(compiler: Compiler, action: Action, operands: readonly Slot[]): string {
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
export function emitCalls(compiler: Compiler, guarded: readonly StackOverload[], expected: Call): void {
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
        `if (${allOf(...tests)}) ${unboxed && isUnboxed ? `${unboxed.double} = ${value};` : store(value)}`,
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
      compiler.line(`${keyword} (${allOf(...guardsOf(compiler, overload))}) ${body}`);
    });
  });
}

/** An overload that has no result gives `true`, to tell that it ran. */
function runInto(compiler: Compiler, { operands, implementation }: Call, result: string): string {
  const call = callOf(compiler, implementation.action, compiler.stack.top(operands.length));
  return implementation.form === "compute" ? `${result} = ${call};` : `{ ${call}; ${result} = true; }`;
}
