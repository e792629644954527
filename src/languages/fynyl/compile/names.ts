import { type Members, membersOf } from "../../../codegen/members.js";
import { STATE_NAME } from "../../../stack/compile/names.js";
import type { Environment } from "../run/environment.js";
import type { State } from "../run/state.js";

export const STATE: Members<State> = membersOf(STATE_NAME);
export const ENVIRONMENT: Members<Environment> = membersOf(STATE.environment);
export const HELD: Members<Pick<State["held"], "pop">> = membersOf(STATE.held);
