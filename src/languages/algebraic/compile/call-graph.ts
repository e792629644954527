import type { Runtime } from "../run/state.js";
import type { CallInstruction } from "../syntax/lower.js";
import type { Routine } from "../values/value.js";

/** V8 does not optimise a longer body, so fast paths would only make it slower to compile. */
const MAX_HOT_INSTRUCTIONS = 600;

/** The most instructions that a cycle of tail calls adds to each of its routines. */
const MAX_INLINED_INSTRUCTIONS = 200;

/** What all code of one run or session is compiled against. */
export interface Scope {
  readonly runtime: Runtime;
  /** The routines that are never redefined, by key. Calls of them need no look-up and no check. */
  readonly fixed: Map<string, Routine>;
}

export function isHot({ runtime }: Scope, routine: Routine): boolean {
  return runtime.machine.optimize && routine.instructions.length <= MAX_HOT_INSTRUCTIONS;
}

/** The routine that a call is sure to reach, with the right number of arguments. */
export function knownCallee({ fixed }: Scope, { name, count }: CallInstruction): Routine | undefined {
  const routine = name === undefined ? undefined : fixed.get(name);
  return routine?.arity === count ? routine : undefined;
}

function callsIn({ instructions }: Routine): CallInstruction[] {
  return instructions.filter((instruction) => instruction.op === "call");
}

/** Whether a routine is sure to need just one small native frame. */
export function isLeaf(scope: Scope, routine: Routine): boolean {
  return (
    isHot(scope, routine) &&
    callsIn(routine).every((call) => call.isTail && knownCallee(scope, call) === routine)
  );
}

/** The other routines of a short cycle of tail calls through this one; none if there is no such cycle. */
export function tailCycle(scope: Scope, routine: Routine): Set<Routine> {
  if (!isHot(scope, routine)) return new Set();
  const reached = new Set([routine]);
  let length = 0;
  let leadsBack = false;
  for (const caller of reached) {
    for (const call of callsIn(caller)) {
      const callee = call.isTail ? knownCallee(scope, call) : undefined;
      if (callee === routine && caller !== routine) leadsBack = true;
      if (!callee || reached.has(callee) || length + callee.instructions.length > MAX_INLINED_INSTRUCTIONS)
        continue;
      length += callee.instructions.length;
      reached.add(callee);
    }
  }
  reached.delete(routine);
  return leadsBack ? reached : new Set();
}
