import { membersOf } from "../../codegen/members.js";
import { Float } from "../../numbers/float.js";
import type { Compiler } from "./index.js";
import { SCRATCH } from "./names.js";
import type { FloatShortcut, Shortcut } from "./shortcuts.js";
import type { Slot, Unboxed } from "./virtual-stack.js";

/** A command's result as an expression, which is right if all the tests hold. */
export interface FastPath {
  readonly tests: readonly string[];
  readonly value: string;
  /** The result is a float, and `value` is its double. */
  readonly isUnboxed: boolean;
}

/** None if an operand is known to be no safe integer. */
export function integerPath(
  { state }: Compiler,
  shortcut: Shortcut,
  operands: readonly Slot[],
): FastPath | undefined {
  const tests: string[] = [];
  const integers: (number | string)[] = [];
  for (const { code, kinds, constant, unboxed } of operands) {
    if (typeof constant === "number") {
      integers.push(constant);
      continue;
    }
    if (constant !== undefined || (kinds & state.kindOf(0)) === 0) return undefined;
    const variable = unboxed?.other ?? code;
    integers.push(variable);
    tests.push(`typeof ${variable} === "number"`);
  }
  const { value, when } = shortcut(...integers);
  if (when !== undefined) tests.push(when);
  return { tests, value, isUnboxed: false };
}

/** An operand of a shortcut for floats. */
interface FloatOperand {
  /** A test, or else what is known. */
  readonly isFloat: string | boolean;
  /** Its double if it is a float. */
  readonly ofFloat: string;
  /** Its double otherwise. */
  readonly ofOther: string;
}

function floatOperand(compiler: Compiler, { code, kinds, constant, unboxed }: Slot): FloatOperand {
  if (constant instanceof Float)
    return { isFloat: true, ofFloat: compiler.constant(constant.value), ofOther: "NaN" };
  if (typeof constant === "number") return { isFloat: false, ofFloat: "NaN", ofOther: code };
  const other = unboxed?.other ?? code;
  // The plus sign tells V8 that all branches are numbers, which it then does not box.
  const ofOther = `(typeof ${other} === "number" ? +${other} : NaN)`;
  if (unboxed) return { isFloat: `${other} === undefined`, ofFloat: unboxed.double, ofOther };
  const floatKind = compiler.state.kindOf(new Float(0));
  const mayBeFloat = constant === undefined && (kinds & floatKind) !== 0;
  const mustBeFloat = kinds === floatKind && floatKind !== compiler.state.kindOf(0);
  const isFloat = mustBeFloat || (mayBeFloat && `${code} instanceof ${compiler.constant(Float)}`);
  return { isFloat, ofFloat: membersOf<Float>(code).value, ofOther };
}

/** None if it is known that no operand is a float. */
export function floatPath(
  compiler: Compiler,
  shortcut: FloatShortcut,
  slots: readonly Slot[],
): FastPath | undefined {
  const operands = slots.map((slot) => floatOperand(compiler, slot));
  const possible = operands.map(({ isFloat }) => isFloat).filter((isFloat) => isFloat !== false);
  if (possible.length === 0) return undefined;
  const { double, outcome } = shortcut(
    ...operands.map(({ isFloat, ofFloat, ofOther }) => {
      if (isFloat === false) return ofOther;
      return isFloat === true || possible.length === 1 ? ofFloat : `(${isFloat} ? ${ofFloat} : ${ofOther})`;
    }),
  );
  const tests = possible.includes(true) ? [] : [`(${possible.join(" || ")})`];
  tests.push(`(${SCRATCH} = ${double}) - ${SCRATCH} === 0`);
  return { tests, value: outcome?.(SCRATCH) ?? SCRATCH, isUnboxed: outcome === undefined };
}

/** An expression for the value itself. */
export function boxOf(compiler: Compiler, { other, double }: Unboxed): string {
  return `(${other} === undefined ? new ${compiler.constant(Float)}(${double}) : ${other})`;
}
