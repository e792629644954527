import type { CallNode } from "../syntax/tree.js";
import type { Argument, Environment, Thunk } from "../values/environment.js";

// What a continuation does with the value that is returned to it.
/** Calls the method of `call` on it. */
export const RECEIVE = 0;
/** Gives it to the built-in method of `call`, whose receiver is `held`. */
export const APPLY = 1;
/** Stores it in the thunk `held`, and passes it on. */
export const UPDATE = 2;
/** Ends this run of the interpreter with it. */
export const FINISH = 3;
// These ignore the value, so a run of the interpreter can start with them.
/** Calls the method of `call` on `held`. */
export const SEND = 4;
/** Runs the call in `environment`. */
export const ENTER = 5;
/** Evaluates the thunk `held`. */
export const FORCE = 6;
/** Runs the call in `environment` without its compiled code, which has just turned it away. */
export const INTERPRET = 7;

export type Task =
  | typeof RECEIVE
  | typeof APPLY
  | typeof UPDATE
  | typeof FINISH
  | typeof SEND
  | typeof ENTER
  | typeof FORCE
  | typeof INTERPRET;

/** Returns between two looks at the limits. A return is no step, but a long row of them takes time. */
export const RETURNS_PER_CHECK = 256;

/** Work that remains to be done. The interpreter's stack is a list of these, on the heap. */
export interface Continuation {
  readonly task: Task;
  readonly call: CallNode | undefined;
  readonly environment: Environment | undefined;
  readonly held: Argument;
  /** The calls in progress in the code that left it. A call above it is one deeper. */
  readonly depth: number;
  next: Continuation | undefined;
}

export function continuation(
  task: Task,
  call: CallNode | undefined,
  environment: Environment | undefined,
  held: Argument,
  depth: number,
  next?: Continuation,
): Continuation {
  return { task, call, environment, held, depth, next };
}

export function forcing(thunk: Argument, depth: number, next?: Continuation): Continuation {
  return continuation(FORCE, undefined, undefined, thunk, depth, next);
}

/** Has the value that is returned to the stack stored in the thunk first. */
export function updating(thunk: Thunk, stack: Continuation): Continuation {
  if (stack.task !== UPDATE) return continuation(UPDATE, undefined, undefined, thunk, stack.depth, stack);
  // A thunk forced in tail position shares the update below, or a loop through a parameter would grow.
  thunk.heir = stack.held as Thunk;
  return stack;
}

/** The last of the continuations that compiled code has left. */
export function bottomOf(top: Continuation): Continuation {
  let bottom = top;
  while (bottom.next) bottom = bottom.next;
  return bottom;
}
