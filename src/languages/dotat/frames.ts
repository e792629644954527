import type { CallNode } from "./tree.js";
import type { Argument, Scope } from "./values.js";

// What a frame does with the value that is returned to it.
/** Calls the method of `call` on it. */
export const RECEIVE = 0;
/** Gives it to the built-in method of `call`, whose receiver is `held`. */
export const APPLY = 1;
/** Stores it in the thunk `held`, and passes it on. */
export const UPDATE = 2;
/** Makes it argument number `held` of `scope`, and runs that call. */
export const COMPLETE = 3;
/** Ends this run of the interpreter with it. */
export const FINISH = 4;
// These ignore the value.
/** Calls the method of `call` on `held`. */
export const SEND = 5;
/** Runs the call `scope`. */
export const ENTER = 6;
/** Evaluates the thunk `held`. */
export const FORCE = 7;

export type Task =
  | typeof RECEIVE
  | typeof APPLY
  | typeof UPDATE
  | typeof COMPLETE
  | typeof FINISH
  | typeof SEND
  | typeof ENTER
  | typeof FORCE;

/** Work that remains to be done, as a list on the heap. One class serves all tasks, which keeps V8 fast. */
export class Frame {
  readonly task: Task;
  readonly call: CallNode | undefined;
  readonly scope: Scope | undefined;
  readonly held: Argument;
  /** The calls in progress in the code that left the frame. A call above it is one deeper. */
  readonly depth: number;
  next: Frame | undefined;

  constructor(
    task: Task,
    call: CallNode | undefined,
    scope: Scope | undefined,
    held: Argument,
    depth: number,
    next: Frame | undefined,
  ) {
    this.task = task;
    this.call = call;
    this.scope = scope;
    this.held = held;
    this.depth = depth;
    this.next = next;
  }
}

export function finishAt(depth: number): Frame {
  return new Frame(FINISH, undefined, undefined, null, depth, undefined);
}

/** The frames that compiled code leaves for the interpreter as it returns, innermost first. */
export class Handover {
  private first: Frame | undefined = undefined;
  private last: Frame | undefined = undefined;

  /** Gives undefined, which is what compiled code returns next. */
  leave(
    task: Task,
    call: CallNode | undefined,
    scope: Scope | undefined,
    held: Argument,
    depth: number,
  ): undefined {
    const frame = new Frame(task, call, scope, held, depth, undefined);
    if (this.last) this.last.next = frame;
    else this.first = frame;
    this.last = frame;
    return undefined;
  }

  /** One frame is a tail call; more mean that the native stack is moving to the heap. */
  isUnwinding(): boolean {
    return this.first !== this.last;
  }

  /** Takes the frames, and puts them on top of `rest`. */
  takeOnto(rest: Frame): Frame {
    const first = this.first ?? rest;
    if (this.last) this.last.next = rest;
    this.first = undefined;
    this.last = undefined;
    return first;
  }
}
