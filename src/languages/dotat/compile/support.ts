import { NATIVE_STACK_BYTES } from "../../../codegen/heap-stack.js";
import type { World } from "../commands/define.js";
import { cheapValue, MAX_CHEAP_SIZE, pass, type Receiving } from "../run/arguments.js";
import { ENTER, FORCE, type Frame, frame, INTERPRET, SEND } from "../run/continuation.js";
import type { Interpreter } from "../run/interpret.js";
import type { CallNode } from "../syntax/tree.js";
import { NUMBER } from "../values/method-table.js";
import { type Argument, known, Scope, type Thunk, type Value } from "../values/value.js";
import type { Compiler } from "./index.js";
import type { Variant } from "./specialisation.js";

/** Native stack for what a recursion calls once it has moved to the heap, and for one more move inside that. */
const SPARE_ROOMS = [40_000, 20_000];
export const FIRST_ROOM = NATIVE_STACK_BYTES - SPARE_ROOMS[0] - SPARE_ROOMS[1];

/** Native stack for one run of the interpreter, with the helpers that lead into it. */
export const INTERPRETER_FRAME_BYTES = 700;
const HELPER_FRAME_BYTES = 350;

/** Compiled code is entered only with this much native stack. A method whose frame needs more calls `overflow`. */
export const MIN_ROOM = 8000;

/**
 * What compiled code calls. `room` is the native stack that is left and `depth` that of the calling code.
 * A function that gives undefined has left a tail call, which the nearest other caller must `resume`.
 */
export interface Runtime {
  reset(): void;
  refuel(...locals: readonly unknown[]): void;
  resume(room: number, depth: number): Value;
  force(argument: Argument, room: number, depth: number): Value;
  forceInTail(argument: Argument, depth: number): Value | undefined;
  /** Leaves a call that a guard turned away to the interpreter. */
  send(call: CallNode, scope: Scope, receiver: Value, depth: number): undefined;
  /** Runs a call at the given depth, compiled if it is hot. */
  enter(scope: Scope, room: number, depth: number): Value | undefined;
  invoke(
    method: Receiving,
    receiver: Value,
    argument: Argument,
    room: number,
    depth: number,
  ): Value | undefined;
  /** Takes over a call that has found the native stack full or the depth limit passed. */
  overflow(variant: Variant, scope: Scope, depth: number): Value | undefined;
}

/** Spares the interpreter the trees that programs build for one use: plain arithmetic, or a lone `0.p(text)`. */
function quickValue(scope: Scope, world: World): Value | undefined {
  const { body } = scope.definition;
  if (body.kind === "call" && body.receiver.kind === "number") {
    const builtin = body.selector.builtins[NUMBER];
    if (builtin?.form === "effect") {
      world.machine.meter.at = body.start;
      return builtin.implementation(body.receiver.value, body.argument, world);
    }
  }
  return body.size <= MAX_CHEAP_SIZE ? cheapValue(body, scope) : undefined;
}

export function runtimeFor(interpreter: Interpreter, compiler: Compiler): Runtime {
  const { meter } = interpreter.machine;
  let spareRoomsInUse = 0;

  function leave(task: Frame): undefined {
    interpreter.pending = task;
    return undefined;
  }

  function resume(room: number, depth: number): Value {
    return interpreter.run(interpreter.pending as Frame, room, depth);
  }

  function evaluate(thunk: Thunk, room: number, depth: number): Value {
    if (thunk.code === undefined || room < MIN_ROOM) {
      return interpreter.run(frame(FORCE, undefined, undefined, thunk, depth), room, depth);
    }
    if (--meter.fuel < 0) meter.refuel();
    let value = thunk.code(thunk.scope as Scope, room - HELPER_FRAME_BYTES, depth, depth + 1);
    if (value === undefined) value = resume(room, depth);
    thunk.settle(value);
    return value;
  }

  function enter(scope: Scope, room: number, depth: number): Value | undefined {
    if (room >= MIN_ROOM && depth <= meter.maxDepth) {
      const code = compiler.codeFor(scope);
      if (code !== undefined) return code(scope, room - HELPER_FRAME_BYTES, depth, depth);
      const value = quickValue(scope, interpreter);
      if (value !== undefined) return value;
    }
    return leave(frame(ENTER, undefined, scope, null, depth));
  }

  return {
    reset(): void {
      spareRoomsInUse = 0;
    },
    refuel: (...locals) => interpreter.refuel(...locals),
    resume,
    force(argument, room, depth): Value {
      const value = known(argument);
      return value === undefined ? evaluate(argument as Thunk, room, depth) : value;
    },
    forceInTail(argument, depth): Value | undefined {
      const value = known(argument);
      return value === undefined ? leave(frame(FORCE, undefined, undefined, argument, depth)) : value;
    },
    send: (call, scope, receiver, depth) => leave(frame(SEND, call, scope, receiver, depth)),
    enter,
    invoke(method, receiver, argument, room, depth): Value | undefined {
      const passed = pass(method, receiver, argument);
      return passed instanceof Scope ? enter(passed, room, depth) : passed;
    },
    overflow(variant, scope, depth): Value | undefined {
      if (depth > meter.maxDepth) meter.tooDeep();
      const code =
        spareRoomsInUse < SPARE_ROOMS.length ? (compiler.heapCodeFor(variant) ?? variant.code) : undefined;
      // Asked to enter the call, the interpreter could hand it back to the same code, for ever.
      if (code === undefined) return leave(frame(INTERPRET, undefined, scope, null, depth));
      const result = code(scope, SPARE_ROOMS[spareRoomsInUse++], depth, depth);
      spareRoomsInUse--;
      return result;
    },
  };
}
