import { membersOf } from "../../../codegen/members.js";
import { METER, markPlace } from "../../../codegen/unit.js";
import { TAIL_CALL_ROOM } from "../run/call-stack.js";
import type { Procedure } from "../values/value.js";
import { type CheckedCall, type EmitContext, Emitter } from "./emit.js";
import {
  localsOf,
  nativeOperands,
  parameter,
  parameters,
  setParameters,
  slots,
  withKinds,
} from "./operand.js";

/** Levels between two looks at the limits while a recursion returns, which takes time but no step. */
const RETURNS_PER_CHECK = 1024;

/**
 * Emits a procedure as one `switch` over addresses. A call pushes the locals that are still needed, the
 * address to come back to and the arguments, and jumps. So a frame costs a few array items, and no object.
 */
export class HeapEmitter extends Emitter {
  /** The first address that the code does not use. */
  nextAddress: number;
  /** Takes the arguments off the stack. The next address starts the body. */
  private readonly entry: number;
  private readonly joins: number[] = [];
  /** For each parameter that is used, the position of its last use. */
  private readonly lastUses = new Map<number, number>();

  constructor(context: EmitContext, procedure: Procedure, entry: number) {
    super(context, procedure);
    this.entry = entry;
    this.nextAddress = this.entry + 2;
    for (const [position, instruction] of procedure.instructions.entries()) {
      if (instruction.op === "parameter") this.lastUses.set(instruction.index, position);
    }
  }

  /** A `HeapCode` function. */
  source(): string {
    const { calls, entry, procedure } = this;
    const own = withKinds(parameters(procedure.arity));
    this.line(`case ${entry}:`);
    this.popInto(own);
    this.line(`case ${entry + 1}: ${this.depthCheck("depth", procedure)}`);
    this.emitBody(procedure);
    return `function (address) {
  var values = ${calls.values}, top = ${calls.top}, depth = ${calls.depth}, result = ${calls.result};
  var ${["r", ...own, ...withKinds(slots(this.slotCount))].join(", ")};
  for (;;) switch (address) {
${this.listing.text()}
    default: ${calls.top} = top; ${calls.depth} = depth; ${calls.result} = result; return address;
  }
}`;
  }

  protected beginIf(condition: string): void {
    this.joins.push(this.nextAddress);
    this.line(`if (!(${condition})) { address = ${this.nextAddress++}; continue; }`);
  }

  protected endIf(): void {
    this.line(`case ${this.joins.pop()}:`);
  }

  protected call(call: CheckedCall, target: string, position: number): void {
    const { known, callee, operands } = call;
    if (known && this.graph.isLeaf(known)) {
      // With this much room it neither comes back to the heap nor postpones a call.
      this.line(this.depthCheck("depth + 1", known));
      const { native } = membersOf<Procedure>(callee);
      this.line(`${target} = ${native}(${nativeOperands("depth + 1", `${TAIL_CALL_ROOM}`, operands)});`);
      return;
    }
    const live = this.liveLocals(position);
    const returnAddress = this.nextAddress++;
    this.push([...live, `${returnAddress}`]);
    this.line("depth++;");
    this.tailCall(call);
    this.line(`case ${returnAddress}: ${target} = result;`);
    this.popInto(live);
  }

  protected tailCall({ known, callee, operands }: CheckedCall): void {
    if (known === this.procedure) {
      this.line(setParameters(operands));
      this.line(`address = ${this.entry + 1}; continue;`);
    } else {
      this.push(withKinds(operands));
      this.line(`address = ${this.calls.entryOf}(${callee}); continue;`);
    }
  }

  protected leave(value: string): void {
    this.line(`if ((--depth & ${RETURNS_PER_CHECK - 1}) === 0) ${METER.refuel}();`);
    this.line(`result = ${value}; address = values[--top]; continue;`);
  }

  private depthCheck(depth: string, { head }: Procedure): string {
    const { maxDepth } = this.state.machine.meter;
    return `if (${depth} > ${maxDepth}) { ${markPlace(head.start)}; ${METER.tooDeep}(); }`;
  }

  /** What waits on the stack, and the parameters that are read after this position. */
  private liveLocals(position: number): string[] {
    const usedLater = [...this.lastUses].filter(([, last]) => last > position);
    const live = [...this.stack, ...usedLater.map(([index]) => parameter(index))];
    return [...new Set(live.flatMap(localsOf))];
  }

  private push(operands: readonly string[]): void {
    for (const operand of operands) this.line(`values[top++] = ${operand};`);
  }

  private popInto(locals: readonly string[]): void {
    for (const local of locals.toReversed()) this.line(`${local} = values[--top];`);
  }
}
