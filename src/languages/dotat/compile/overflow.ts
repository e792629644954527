import { continuation, INTERPRET } from "../run/continuation.js";
import { SPARE_ROOMS } from "../run/room.js";
import type { State } from "../run/state.js";
import type { Environment } from "../values/environment.js";
import type { Value } from "../values/value.js";
import type { Compiler } from "./index.js";
import type { HeapCode, Variant } from "./specialisation.js";

const MAX_SPARE_STACK = 65_536;
/** Overwrites the frames in a spare stack, so that it keeps nothing alive. */
const UNUSED_SLOT = -(2 ** 30);

/** Takes over the calls that find the native stack full or the depth limit passed. */
export class Overflow {
  private readonly state: State;
  private readonly compiler: Compiler;
  private spareRoomsInUse = 0;
  /** Using an array again, instead of growing a new one, saves a fifth of the deep-sum workload. */
  private spareStack: unknown[] | undefined = undefined;

  constructor(state: State, compiler: Compiler) {
    this.state = state;
    this.compiler = compiler;
  }

  reset(): void {
    this.spareRoomsInUse = 0;
  }

  run(variant: Variant, environment: Environment, depth: number): Value | undefined {
    const { meter } = this.state.machine;
    if (depth > meter.maxDepth) meter.tooDeep();
    if (this.spareRoomsInUse === SPARE_ROOMS.length || !variant.code) {
      // Asked to enter the call, the interpreter could hand it back to the same code, for ever.
      this.state.pending = continuation(INTERPRET, undefined, environment, null, depth);
      return undefined;
    }
    const heapCode = this.compiler.heapCodeFor(variant);
    const room = SPARE_ROOMS[this.spareRoomsInUse++];
    const result = heapCode
      ? this.runOnHeap(heapCode, environment, room, depth)
      : variant.code(environment, room, depth, depth);
    this.spareRoomsInUse--;
    return result;
  }

  private runOnHeap(
    code: HeapCode,
    environment: Environment,
    room: number,
    depth: number,
  ): Value | undefined {
    const stack = this.spareStack ?? [];
    this.spareStack = undefined;
    const result = code(environment, room, depth, stack);
    if (stack.length <= MAX_SPARE_STACK) {
      const used = stack.indexOf(UNUSED_SLOT);
      this.spareStack = stack.fill(UNUSED_SLOT, 0, used < 0 ? stack.length : used);
    }
    return result;
  }
}
