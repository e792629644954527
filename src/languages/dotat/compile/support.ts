import { type Continuation, continuation, ENTER, forcing, RECEIVE, SEND } from "../run/continuation.js";
import type { Interpreter } from "../run/interpret.js";
import { quickValue } from "../run/quick.js";
import { HELPER_FRAME_BYTES, MIN_ROOM } from "../run/room.js";
import type { CallNode } from "../syntax/tree.js";
import {
  type Argument,
  type Environment,
  known,
  newEnvironment,
  settle,
  type Thunk,
} from "../values/environment.js";
import type { Value } from "../values/value.js";
import type { Compiler } from "./index.js";
import { Overflow } from "./overflow.js";
import type { Variant } from "./specialisation.js";
import { type SendSupport, sendSupportFor } from "./support-send.js";

/**
 * What compiled code calls. `room` is the native stack that is left and `depth` that of the calling code.
 * A function that gives undefined has left a tail call, which the nearest other caller must `resume`.
 */
export interface Support extends SendSupport {
  reset(): void;
  refuel(...locals: readonly unknown[]): void;
  resume(room: number, depth: number): Value;
  force(argument: Argument, room: number, depth: number): Value;
  forceInTail(argument: Argument, room: number, depth: number, tailDepth: number): Value | undefined;
  /** Leaves the rest of a chain to the interpreter, from the call that a guard turned away. */
  send(first: CallNode, last: CallNode, environment: Environment, receiver: Value, depth: number): undefined;
  /** Runs a call at the given depth, compiled if it is hot. */
  enter(environment: Environment, room: number, depth: number): Value | undefined;
  /** Refuels or, if the call has found the native stack full or the depth limit passed, takes it over. */
  pause(
    variant: Variant,
    isFull: boolean,
    depth: number,
    self: Value,
    ...args: Argument[]
  ): Value | undefined;
}

export function supportFor(interpreter: Interpreter, compiler: Compiler): Support {
  const { state } = interpreter;
  const { meter } = state.machine;
  const overflow = new Overflow(state, compiler);

  function leave(task: Continuation): undefined {
    state.pending = task;
    return undefined;
  }

  function resume(room: number, depth: number): Value {
    return interpreter.run(state.pending as Continuation, room, depth);
  }

  function force(argument: Argument, room: number, depth: number): Value {
    let value = known(argument);
    if (value !== undefined) return value;
    const thunk = argument as Thunk;
    const { code } = thunk;
    if (code === undefined || room < MIN_ROOM) return interpreter.run(forcing(thunk, depth), room, depth);
    if (--meter.fuel < 0) meter.refuel();
    value = code(thunk.environment as Environment, room - HELPER_FRAME_BYTES, depth, depth + 1);
    if (value === undefined) value = resume(room, depth);
    settle(thunk, value);
    return value;
  }

  function forceInTail(
    argument: Argument,
    room: number,
    depth: number,
    tailDepth: number,
  ): Value | undefined {
    let value = known(argument);
    if (value !== undefined) return value;
    const thunk = argument as Thunk;
    const { code } = thunk;
    if (code === undefined || room < MIN_ROOM) return leave(forcing(thunk, depth));
    if (--meter.fuel < 0) meter.refuel();
    value = code(thunk.environment as Environment, room - HELPER_FRAME_BYTES, depth, tailDepth);
    if (value === undefined) state.awaiting.push(thunk);
    else settle(thunk, value);
    return value;
  }

  function enterCold(environment: Environment, room: number, depth: number): Value | undefined {
    const value = room > 0 && depth <= meter.maxDepth ? quickValue(environment, state) : undefined;
    return value === undefined ? leave(continuation(ENTER, undefined, environment, null, depth)) : value;
  }

  function enter(environment: Environment, room: number, depth: number): Value | undefined {
    const code = room >= MIN_ROOM && depth <= meter.maxDepth ? compiler.codeFor(environment) : undefined;
    if (code === undefined) return enterCold(environment, room, depth);
    return code(environment, room - 2 * HELPER_FRAME_BYTES, depth, depth);
  }

  return {
    ...sendSupportFor(compiler, enterCold),
    reset(): void {
      overflow.reset();
      state.awaiting.length = 0;
    },
    refuel: (...locals) => state.refuel(...locals),
    resume,
    force,
    forceInTail,
    send(first, last, environment, receiver, depth): undefined {
      let rest: Continuation | undefined;
      for (let call = last; call !== first; call = call.receiver as CallNode) {
        rest = continuation(RECEIVE, call, environment, null, depth, rest);
      }
      return leave(continuation(SEND, first, environment, receiver, depth, rest));
    },
    enter,
    pause(variant, isFull, depth, self, ...args): Value | undefined {
      if (isFull) return overflow.run(variant, newEnvironment(variant.definition, self, args), depth);
      state.refuel(self, args);
      return undefined;
    },
  };
}
