import { frameBytes } from "../../../codegen/heap-stack.js";
import { membersOf } from "../../../codegen/members.js";
import { METER } from "../../../codegen/unit.js";
import { TAIL_CALL_ROOM, UNWINDING_ROOM } from "../run/call-stack.js";
import type { Procedure, Value } from "../values/value.js";
import { type CheckedCall, type EmitContext, Emitter } from "./emit.js";
import { argumentArray, nativeOperands, parameters, setParameters, slots, withKinds } from "./operand.js";

/** Deeper conditions become a flat row of blocks, since V8's parser recurses on nested ones. */
const MAX_BLOCKS = 100;

/** Emits one function whose calls are JavaScript calls. `room` counts the bytes of native stack that are left. */
export class NativeEmitter extends Emitter {
  /** The functions of this unit that can be called by name. */
  private readonly names: ReadonlyMap<Procedure, string>;
  /**
   * Each of these bodies takes the place of the first tail call of it. That makes mutual recursion a loop, and its
   * workload three times as fast.
   */
  private readonly cycle: Set<Procedure>;
  private loops = false;
  private openIfs = 0;

  constructor(context: EmitContext, procedure: Procedure, names: ReadonlyMap<Procedure, string>) {
    super(context, procedure);
    this.cycle = this.graph.tailCycle(procedure);
    this.names = names;
  }

  /** A `NativeCode` function. */
  source(): string {
    const { procedure } = this;
    const widest = Math.max(procedure.arity, ...Array.from(this.cycle, ({ arity }) => arity));
    this.emitBody(procedure);
    const own = parameters(procedure.arity);
    const locals = ["r", ...withKinds([...parameters(widest).slice(own.length), ...slots(this.slotCount)])];
    // Parameters and outgoing arguments are on the stack once more.
    const bytes = frameBytes(2 * (2 * own.length + locals.length));
    const onHeap = `${this.calls.runOnHeap}(${this.unit.constant(procedure)}, depth, ${argumentArray(own)})`;
    const hints = this.loops ? own.map(({ value }) => `\n  ${this.numberHint(value)}`) : [];
    return `function (${nativeOperands("depth", "room", own)}) {
  if ((room -= ${bytes}) < 0) return ${onHeap};
  var ${locals.join(", ")};${hints.join("")}
  for (;;) {
${this.listing.text()}
  }
}`;
  }

  protected beginIf(condition: string): void {
    const level = ++this.openIfs;
    if (level < MAX_BLOCKS) this.listing.open(`if (${condition}) {`);
    else if (level === MAX_BLOCKS) this.line(`if (${condition}) { var skipped = 0; {`);
    else this.line(`if (!(${condition})) skipped = ${level}; } if (!skipped) {`);
  }

  protected endIf(): void {
    const level = this.openIfs--;
    if (level < MAX_BLOCKS) this.listing.close("}");
    else if (level === MAX_BLOCKS) this.line("} }");
    else this.line(`} if (skipped === ${level}) skipped = 0; if (!skipped) {`);
  }

  protected call(call: CheckedCall, target: string): void {
    this.line(`${target} = ${this.invocation(call, "depth + 1")} ?? ${this.calls.resume}(depth + 1, room);`);
  }

  protected tailCall(call: CheckedCall): void {
    const { callee, known, operands } = call;
    const postponed = `${this.calls.postpone}(${[callee, ...withKinds(operands)].join(", ")})`;
    if (known && this.cycle.delete(known)) {
      this.line(setParameters(operands));
      this.emitBody(known);
      return;
    }
    const { procedure } = this;
    const mayLoop = known ? known === procedure : procedure.arity === operands.length && this.isOptimized;
    if (mayLoop) {
      this.loops = true;
      // On-stack replacement gives a running loop worse code than a fresh call gets, so start anew now and then.
      // The while-globals workload is 1.2 times as fast for it.
      const restart = `if (${METER.fuel} === 0 && room > ${UNWINDING_ROOM}) return ${postponed};`;
      if (!known) this.listing.open(`if (${callee} === ${this.unit.constant(procedure)}) {`);
      this.line(restart);
      this.line(`${setParameters(operands)} continue;`);
      if (known) return;
      this.listing.close("}");
    }
    this.line(`return room > ${TAIL_CALL_ROOM} ? ${this.invocation(call, "depth")} : ${postponed};`);
  }

  protected leave(value: string): void {
    this.line(`return ${value};`);
  }

  private invocation({ callee, known, operands }: CheckedCall, depth: string): string {
    const code = (known && this.names.get(known)) ?? membersOf<Procedure>(callee).native;
    return `${code}(${nativeOperands(depth, "room", operands)})`;
  }

  /**
   * V8 leaves out a call that has never run, and then knows that the loop can keep the number unboxed. The leibniz
   * workload is 1.4 times as fast for it.
   */
  private numberHint(local: string): string {
    return `${local} = typeof ${local} === "number" ? +${local} : ${this.unit.call(unchanged, local)};`;
  }
}

function unchanged(value: Value): Value {
  return value;
}
