import { stepsOfCode } from "../../core/work.js";

/**
 * Whether a step is counted after the instruction at this index of a block. Its place alone decides, so a long
 * block counts the same whether it is interpreted, compiled, inlined or left by side exits.
 */
export function endsStep(index: number, width: number): boolean {
  return stepsOfCode(index + width) > stepsOfCode(index);
}
