import type { CallInstruction } from "../syntax/lower.js";
import type { Procedure } from "../values/value.js";

/** A longer body gets no shortcuts: with them, 80,000 instructions take twice as long to compile and run once. */
const MAX_OPTIMIZED_INSTRUCTIONS = 600;

/** The most instructions that a cycle of tail calls adds to each of its procedures. */
const MAX_CYCLE_INSTRUCTIONS = 200;

/** What is known, before a program runs, of which procedure calls which. */
export class CallGraph {
  private optimize: boolean;
  /** The procedures that are never redefined, by key. Calls of them need no look-up and no check. */
  private readonly fixed = new Map<string, Procedure>();

  constructor(optimize: boolean) {
    this.optimize = optimize;
  }

  /** Takes all the definitions that there will ever be. */
  fix(procedures: readonly Procedure[]): void {
    const { fixed } = this;
    if (!this.optimize) return;
    for (const procedure of procedures) fixed.set(procedure.head.key, procedure);
    for (const procedure of procedures) {
      if (fixed.get(procedure.head.key) !== procedure) fixed.delete(procedure.head.key);
    }
  }

  /** For code that cannot get hot. Without shortcuts, one-liners run 1.3 times as fast. */
  forgoShortcuts(): void {
    this.optimize = false;
  }

  isOptimized(procedure: Procedure): boolean {
    return this.optimize && procedure.instructions.length <= MAX_OPTIMIZED_INSTRUCTIONS;
  }

  /** The procedure that a call is sure to reach, with the right number of arguments. */
  knownCallee({ name, count }: CallInstruction): Procedure | undefined {
    const procedure = name === undefined ? undefined : this.fixed.get(name);
    return procedure?.arity === count ? procedure : undefined;
  }

  /** Whether a procedure is sure to need just one small native frame. */
  isLeaf(procedure: Procedure): boolean {
    return (
      this.isOptimized(procedure) &&
      callsIn(procedure).every((call) => call.isTail && this.knownCallee(call) === procedure)
    );
  }

  /** The other procedures of a short cycle of tail calls through this one; none if there is no such cycle. */
  tailCycle(procedure: Procedure): Set<Procedure> {
    if (!this.isOptimized(procedure)) return new Set();
    const reached = new Set([procedure]);
    let length = 0;
    let leadsBack = false;
    for (const caller of reached) {
      for (const call of callsIn(caller)) {
        const callee = call.isTail ? this.knownCallee(call) : undefined;
        if (callee === procedure && caller !== procedure) leadsBack = true;
        if (!callee || reached.has(callee) || length + callee.instructions.length > MAX_CYCLE_INSTRUCTIONS)
          continue;
        length += callee.instructions.length;
        reached.add(callee);
      }
    }
    reached.delete(procedure);
    return leadsBack ? reached : new Set();
  }
}

export function callsIn({ instructions }: Procedure): CallInstruction[] {
  return instructions.filter((instruction) => instruction.op === "call");
}
