import { allOf } from "../../codegen/unit.js";
import { ANY_KIND, type StackOverload } from "../commands/define.js";
import type { Compiler } from "./index.js";

/** A test for each operand that is not already known to fit. */
export function guardsOf(compiler: Compiler, { operands }: StackOverload): string[] {
  const slots = compiler.stack.top(operands.length);
  return operands.flatMap((type, index) => {
    const { code, kinds } = slots[index];
    if ((kinds & ~type.kinds) === 0) return [];
    if (type.kinds === ANY_KIND) return `${code} !== undefined`;
    return type.guard?.(code) ?? compiler.call(type.test, code);
  });
}

export function leaveUnlessFits(compiler: Compiler, overload: StackOverload): void {
  const guards = guardsOf(compiler, overload);
  if (guards.length > 0) compiler.leaveIf(`!(${allOf(...guards)})`);
}
