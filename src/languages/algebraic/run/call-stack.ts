import { frameBytes, NATIVE_STACK_BYTES } from "../../../codegen/heap-stack.js";
import type { Machine } from "../../../core/machine.js";
import { checkLength } from "../../../core/work.js";
import type { Arguments, Routine, Value } from "../values/value.js";

/** A tail call is an ordinary call while this much native stack is left. Then the chain of them unwinds. */
export const TAIL_CALL_ROOM = NATIVE_STACK_BYTES / 2;

/** With less room, a chain of tail calls would unwind so often that the heap is faster. */
export const UNWINDING_ROOM = TAIL_CALL_ROOM + 16 * frameBytes(16);

/** The return address that ends a run on the heap. */
const EXIT = 0;

/** Runs a routine's heap variant from one of its addresses until it jumps to another routine's. */
export type HeapCode = (address: number) => number;

/**
 * What calls need beyond the native stack. Past a safe depth they continue in the routines' heap variants,
 * which keep live values and return addresses in one array.
 */
export class CallStack {
  /** Bytes of native stack for a call from the top level; so few that native calls never pass the depth limit. */
  readonly room: number;
  readonly values: Value[] = [];
  /** The code that holds each address. */
  readonly owners: HeapCode[] = [() => EXIT];
  // The registers of the heap variants.
  top = 0;
  depth = 0;
  result: Value = 0;

  private readonly compile: (routine: Routine) => number;
  private postponed: [callee: Routine, operands: Arguments] | undefined;

  constructor({ meter, internals }: Machine, compile: (routine: Routine) => number) {
    const nativeBytes = internals.framesOnHeap ? 0 : NATIVE_STACK_BYTES;
    this.room = Math.floor(Math.min(nativeBytes, Math.floor(meter.maxDepth) * frameBytes(0)));
    this.compile = compile;
    meter.watch = () => checkLength(this.values.length);
  }

  entryOf(routine: Routine): number {
    routine.entry ??= this.compile(routine);
    return routine.entry;
  }

  runOnHeap(routine: Routine, depth: number, operands: Arguments): Value {
    const { values, owners } = this;
    values[0] = EXIT;
    for (let index = 0; index < operands.length; index++) values[index + 1] = operands[index];
    this.top = operands.length + 1;
    this.depth = depth;
    for (let address = this.entryOf(routine); address !== EXIT; ) address = owners[address](address);
    return this.result;
  }

  /** Leaves a tail call to the nearest call that is not one, which sees undefined and calls `resume`. */
  postpone(callee: Routine, operands: Arguments): undefined {
    this.postponed = [callee, operands];
  }

  resume(depth: number, room: number): Value {
    for (;;) {
      const [callee, operands] = this.postponed as [Routine, Arguments];
      if (room < UNWINDING_ROOM) return this.runOnHeap(callee, depth, operands);
      const result = callee.native(depth, room - 2 * frameBytes(0), ...operands);
      if (result !== undefined) return result;
    }
  }

  /** Frees the frames that an earlier run left. */
  clear(): void {
    this.values.length = 0;
  }
}
