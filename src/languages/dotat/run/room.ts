// "Room" is the native stack that is left, in estimated bytes. Compiled calls use it up; the interpreter does not.

import { NATIVE_STACK_BYTES } from "../../../codegen/heap-stack.js";

/** For what a recursion calls once it has moved to the heap, and for one more move inside that. */
export const SPARE_ROOMS = [40_000, 20_000];
export const FIRST_ROOM = NATIVE_STACK_BYTES - SPARE_ROOMS[0] - SPARE_ROOMS[1];

/** Compiled code is entered only with this much. A method whose frame needs more overflows. */
export const MIN_ROOM = 8000;

/** A recursion moves to the heap while it has this much, so that the calls beside it never lack room. */
export const RECURSION_ROOM = MIN_ROOM + 4000;

/** What one run of the interpreter takes, with the helpers that lead into it. */
export const INTERPRETER_FRAME_BYTES = 900;
/** What a helper takes that stands between two pieces of compiled code. */
export const HELPER_FRAME_BYTES = 200;
