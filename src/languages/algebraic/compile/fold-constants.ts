import { ProgramError } from "../../../core/errors.js";
import type { Meter } from "../../../core/meter.js";
import { detachedMeter, withMeter } from "../../../core/work.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Arithmetic } from "../commands/define.js";
import { calculateTagged } from "../run/calculate.js";
import type { Instruction } from "../syntax/lower.js";
import { DOUBLE, EXACT, type Kind } from "../values/value.js";

/** For all the folding of one run, since the code may never be reached. It is a few milliseconds at most. */
const FOLDING_STEPS = 2000;

interface Literal {
  readonly value: Integer;
  readonly kind: Kind;
}

/**
 * Replaces arithmetic on literals with its result, so that `2 ** 64` or `-1` is a literal to the shortcuts. A loop
 * modulo `10 ** 9 + 7` is nine times as fast for it.
 */
export class ConstantFolder {
  private meter: Meter | undefined;

  fold(code: readonly Instruction[]): Instruction[] {
    const folded: Instruction[] = [];
    for (const instruction of code) {
      folded.push(instruction);
      if (instruction.op !== "arithmetic" && instruction.op !== "prefix") continue;
      const right = folded[folded.length - 2];
      const left =
        instruction.op === "prefix"
          ? ({ op: "number", value: instruction.overload.left, kind: EXACT } as const)
          : folded[folded.length - 3];
      if (right.op !== "number" || left.op !== "number") continue;
      const result = this.tryCalculating(instruction.command, left, right);
      if (!result) continue;
      folded.length -= instruction.op === "prefix" ? 2 : 3;
      folded.push({ op: "number", value: result.value, kind: result.kind, span: instruction.span });
    }
    return folded;
  }

  /** What fails or is costly is left to the run, which reports it in its turn. */
  private tryCalculating(command: Arithmetic, a: Literal, b: Literal): Literal | undefined {
    this.meter ??= detachedMeter(FOLDING_STEPS);
    const kind = a.kind === DOUBLE ? DOUBLE : b.kind;
    try {
      return withMeter(this.meter, () => calculateTagged(command, a.value, b.value, kind) as Literal);
    } catch (error) {
      if (error instanceof ProgramError) return undefined;
      throw error;
    }
  }
}
