// The variables that every routine has. Any other name comes from `CodeUnit.name`, or is a slot's.

import { type Members, membersOf } from "../../codegen/members.js";
import type { Meter } from "../../core/meter.js";
import type { StackState } from "../run/state.js";

/** The parameter of every routine, which holds the run's state. */
export const STATE_NAME = "state";

/** A language with a state of its own uses `membersOf<State>(STATE_NAME)`. */
export const STATE: Members<StackState> = membersOf(STATE_NAME);

/** The real stack, under the slots. */
export const STACK: Members<Pick<unknown[], "push">> = membersOf(STATE.stack);

const METER_NAME = "meter";

/** Runs share some routines, so the meter must be the state's, and not the one that the code was linked with. */
export const DECLARE_METER = `const ${METER_NAME} = ${STATE.meter};`;

/** A statement that counts many steps at once. */
export function spendSteps(count: string): string {
  return `${membersOf<Meter>(METER_NAME).spend}(${count});`;
}

/** The offset that errors are placed at. */
export const PLACE: string = membersOf<Meter>(METER_NAME).at;

/** The place when the routine was entered, which code that was built at run time keeps. */
export const ENTRY_PLACE = "entryPlace";

/** Holds a value from its test to its use, within one statement. */
export const SCRATCH = "scratch";

/** The routine that finishes an inlined block after a side exit. */
export const EXIT = "exit";

/** Whether a call has redefined something that the routine assumed. */
export const IS_STALE = "isStale";
