import { type Members, membersOf } from "../../codegen/members.js";
import type { StackState } from "../run/state.js";

/** The parameter of every routine, which holds the run's state. */
export const STATE_NAME = "state";

/** A language with a state of its own uses `membersOf<State>(STATE_NAME)`. */
export const STATE: Members<StackState> = membersOf(STATE_NAME);
