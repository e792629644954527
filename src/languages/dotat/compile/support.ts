import { cheapValue, MAX_CHEAP_SIZE, pass, type Receiving } from "../run/arguments.js";
import { type Continuation, continuation, ENTER, forcing, INTERPRET, SEND } from "../run/continuation.js";
import type { Interpreter } from "../run/interpret.js";
import { HELPER_FRAME_BYTES, MIN_ROOM, SPARE_ROOMS } from "../run/room.js";
import type { State } from "../run/state.js";
import type { CallNode } from "../syntax/tree.js";
import { type Argument, Environment, known, type Thunk } from "../values/environment.js";
import { NUMBER } from "../values/method-table.js";
import type { Value } from "../values/value.js";
import type { Compiler } from "./index.js";
import type { Variant } from "./specialisation.js";

/**
 * What compiled code calls. `room` is the native stack that is left and `depth` that of the calling code.
 * A function that gives undefined has left a tail call, which the nearest other caller must `resume`.
 */
export interface Support {
  reset(): void;
  refuel(...locals: readonly unknown[]): void;
  resume(room: number, depth: number): Value;
  force(argument: Argument, room: number, depth: number): Value;
  forceInTail(argument: Argument, depth: number): Value | undefined;
  /** Leaves a call that a guard turned away to the interpreter. */
  send(call: CallNode, environment: Environment, receiver: Value, depth: number): undefined;
  /** Runs a call at the given depth, compiled if it is hot. */
  enter(environment: Environment, room: number, depth: number): Value | undefined;
  invoke(
    method: Receiving,
    receiver: Value,
    argument: Argument,
    room: number,
    depth: number,
  ): Value | undefined;
  /** Takes over a call that has found the native stack full or the depth limit passed. */
  overflow(variant: Variant, environment: Environment, depth: number): Value | undefined;
}

/** Spares the interpreter the trees that programs build for one use: plain arithmetic, or a lone `0.p(text)`. */
function quickValue(environment: Environment, state: State): Value | undefined {
  const { body } = environment.definition;
  if (body.kind === "call" && body.receiver.kind === "number") {
    const overload = body.selector.overloads[NUMBER];
    if (overload?.form === "effect") {
      state.machine.meter.at = body.start;
      return overload.implementation(body.receiver.value, body.argument, state);
    }
  }
  return body.size <= MAX_CHEAP_SIZE ? cheapValue(body, environment) : undefined;
}

export function supportFor(interpreter: Interpreter, compiler: Compiler): Support {
  const { state } = interpreter;
  const { meter } = state.machine;
  let spareRoomsInUse = 0;

  function leave(task: Continuation): undefined {
    state.pending = task;
    return undefined;
  }

  function resume(room: number, depth: number): Value {
    return interpreter.run(state.pending as Continuation, room, depth);
  }

  function evaluate(thunk: Thunk, room: number, depth: number): Value {
    if (thunk.code === undefined || room < MIN_ROOM) {
      return interpreter.run(forcing(thunk, depth), room, depth);
    }
    if (--meter.fuel < 0) meter.refuel();
    let value = thunk.code(thunk.environment as Environment, room - HELPER_FRAME_BYTES, depth, depth + 1);
    if (value === undefined) value = resume(room, depth);
    thunk.settle(value);
    return value;
  }

  function enter(environment: Environment, room: number, depth: number): Value | undefined {
    if (room >= MIN_ROOM && depth <= meter.maxDepth) {
      const code = compiler.codeFor(environment);
      if (code !== undefined) return code(environment, room - HELPER_FRAME_BYTES, depth, depth);
      const value = quickValue(environment, state);
      if (value !== undefined) return value;
    }
    return leave(continuation(ENTER, undefined, environment, null, depth));
  }

  return {
    reset(): void {
      spareRoomsInUse = 0;
    },
    refuel: (...locals) => state.refuel(...locals),
    resume,
    force(argument, room, depth): Value {
      const value = known(argument);
      return value === undefined ? evaluate(argument as Thunk, room, depth) : value;
    },
    forceInTail(argument, depth): Value | undefined {
      const value = known(argument);
      return value === undefined ? leave(forcing(argument, depth)) : value;
    },
    send: (call, environment, receiver, depth) =>
      leave(continuation(SEND, call, environment, receiver, depth)),
    enter,
    invoke(method, receiver, argument, room, depth): Value | undefined {
      const passed = pass(method, receiver, argument);
      return passed instanceof Environment ? enter(passed, room, depth) : passed;
    },
    overflow(variant, environment, depth): Value | undefined {
      if (depth > meter.maxDepth) meter.tooDeep();
      const code =
        spareRoomsInUse < SPARE_ROOMS.length ? (compiler.heapCodeFor(variant) ?? variant.code) : undefined;
      // Asked to enter the call, the interpreter could hand it back to the same code, for ever.
      if (code === undefined) return leave(continuation(INTERPRET, undefined, environment, null, depth));
      const result = code(environment, SPARE_ROOMS[spareRoomsInUse++], depth, depth);
      spareRoomsInUse--;
      return result;
    },
  };
}
