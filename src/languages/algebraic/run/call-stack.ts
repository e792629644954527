import { frameBytes, NATIVE_STACK_BYTES } from "../../../codegen/heap-stack.js";
import type { Machine } from "../../../core/machine.js";
import { checkLength } from "../../../core/work.js";
import { type Arguments, EXACT, type Kind, type Procedure, type Value } from "../values/value.js";

export const DEFAULT_DEPTH = 4_000_000;

/** A tail call is an ordinary call while this much native stack is left. Then the chain of them unwinds. */
export const TAIL_CALL_ROOM = NATIVE_STACK_BYTES / 2;

/** With less room, a chain of tail calls would unwind so often that the heap is faster. */
export const UNWINDING_ROOM = TAIL_CALL_ROOM + 16 * frameBytes(16);

/** The return address that ends a run on the heap. */
const EXIT = 0;

/** Runs a procedure's heap variant from one of its addresses until it jumps to another procedure's. */
export type HeapCode = (address: number) => number;

/**
 * What calls need beyond the native stack. Past a safe depth they continue in the procedures' heap variants,
 * which keep live values and return addresses in one array.
 */
export class CallStack {
  /**
   * A call has two results, a value and its kind, and JavaScript returns one. So the callee sets this register
   * just before it returns, and the caller reads it at once.
   */
  resultKind: Kind = EXACT;
  readonly values: Value[] = [];
  /** The code that holds each address. */
  readonly owners: HeapCode[] = [() => EXIT];
  // The registers of the heap variants.
  top = 0;
  depth = 0;
  result: Value = 0;

  /** Bytes of native stack for a call from the top level; so few that native calls never pass the depth limit. */
  private readonly room: number;
  private readonly compile: (procedure: Procedure) => number;
  private postponed: [callee: Procedure, operands: Arguments] | undefined = undefined;

  constructor({ meter, internals }: Machine, compile: (procedure: Procedure) => number) {
    const nativeBytes = internals.framesOnHeap ? 0 : NATIVE_STACK_BYTES;
    this.room = Math.floor(Math.min(nativeBytes, Math.floor(meter.maxDepth) * frameBytes(0)));
    this.compile = compile;
    meter.watch = () => checkLength(this.values.length);
  }

  /** A call from outside compiled code. */
  call(callee: Procedure, depth: number, operands: Arguments): Value {
    return callee.native(depth, this.room, ...operands) ?? this.resume(depth, this.room);
  }

  entryOf(procedure: Procedure): number {
    procedure.entry ??= this.compile(procedure);
    return procedure.entry;
  }

  /** A trampoline: each heap variant runs until it needs another, and gives the address to go on at. */
  runOnHeap(procedure: Procedure, depth: number, operands: Arguments): Value {
    const { values, owners } = this;
    values[0] = EXIT;
    for (let index = 0; index < operands.length; index++) values[index + 1] = operands[index];
    this.top = operands.length + 1;
    this.depth = depth;
    for (let address = this.entryOf(procedure); address !== EXIT; ) address = owners[address](address);
    return this.result;
  }

  /** Leaves a tail call to the nearest call that is not one, which sees undefined and calls `resume`. */
  postpone(callee: Procedure, ...operands: Arguments): undefined {
    this.postponed = [callee, operands];
  }

  /** A trampoline for postponed tail calls. */
  resume(depth: number, room: number): Value {
    for (;;) {
      const [callee, operands] = this.postponed as [Procedure, Arguments];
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
