import { type Members, membersOf } from "../../../codegen/members.js";
import { STATE_NAME } from "../../../stack/compile/names.js";
import type { State } from "../run/state.js";

export const STATE: Members<State> = membersOf(STATE_NAME);
