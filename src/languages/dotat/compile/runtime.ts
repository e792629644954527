import { FORCE, Frame, finishAt, type Handover, SEND } from "../frames.js";
import type { Interpreter } from "../interpret.js";
import type { CallNode } from "../tree.js";
import { type Argument, known, type Scope, type Thunk, type Value } from "../values.js";

/** Native stack for one run of the interpreter, with the helpers that lead into it. */
export const INTERPRETER_FRAME_BYTES = 700;

/** Compiled code is entered only with this much native stack, which is more than any of its frames. */
export const MIN_ROOM = 16_000;

/** What compiled code calls when it needs the interpreter. `depth` is that of the calling code. */
export interface Runtime {
  readonly leave: Handover["leave"];
  force(argument: Argument, room: number, depth: number): Value;
  forceInTail(argument: Argument, depth: number): Value | undefined;
  send(call: CallNode, scope: Scope, receiver: Value, room: number, depth: number): Value;
  /** Finishes what a callee left. Undefined tells the caller to leave its own frames too, and return. */
  resume(room: number, depth: number): Value | undefined;
}

export function runtimeFor(interpreter: Interpreter): Runtime {
  const { handover } = interpreter;
  const finish = (room: number, depth: number): Value =>
    interpreter.run(handover.takeOnto(finishAt(depth)), room);

  function evaluate(thunk: Thunk, room: number, depth: number): Value {
    if (thunk.code === undefined || room < MIN_ROOM) {
      return interpreter.run(new Frame(FORCE, undefined, undefined, thunk, depth, finishAt(depth)), room);
    }
    let value = thunk.code(thunk.scope as Scope, room - INTERPRETER_FRAME_BYTES / 2, depth, depth + 1);
    if (value === undefined) value = finish(room, depth);
    thunk.settle(value);
    return value;
  }

  return {
    leave: (task, call, scope, held, depth) => handover.leave(task, call, scope, held, depth),
    force(argument, room, depth): Value {
      const value = known(argument);
      return value === undefined ? evaluate(argument as Thunk, room, depth) : value;
    },
    forceInTail(argument, depth): Value | undefined {
      const value = known(argument);
      return value === undefined ? handover.leave(FORCE, undefined, undefined, argument, depth) : value;
    },
    send: (call, scope, receiver, room, depth) =>
      interpreter.run(new Frame(SEND, call, scope, receiver, depth, finishAt(depth)), room),
    resume: (room, depth) =>
      room < 2 * MIN_ROOM || handover.isUnwinding() ? undefined : finish(room, depth),
  };
}
