import { frameBytes } from "../../../codegen/heap-stack.js";
import type { CodeUnit } from "../../../codegen/unit.js";
import { TAIL_CALL_ROOM, UNWINDING_ROOM } from "../run/call-stack.js";
import type { Routine, Value } from "../values/value.js";
import { type Scope, tailCycle } from "./call-graph.js";
import { type CheckedCall, Emitter } from "./emit.js";
import { parameters, setParameters, slots, withKinds } from "./operand.js";

/** Deeper conditions become a flat row of blocks, since V8's parser recurses on nested ones. */
const MAX_BLOCKS = 100;

/** Emits one function whose calls are JavaScript calls. `room` counts the bytes of native stack that are left. */
export class NativeEmitter extends Emitter {
  /** The functions of this unit that can be called by name. */
  private readonly names: ReadonlyMap<Routine, string>;
  /** Their bodies take the place of the first tail call of them, which makes mutual recursion a loop. */
  private readonly inlinable: Set<Routine>;
  private loops = false;
  private openIfs = 0;

  constructor(scope: Scope, unit: CodeUnit, routine: Routine, names: ReadonlyMap<Routine, string>) {
    super(scope, unit, routine);
    this.inlinable = tailCycle(scope, routine);
    this.names = names;
  }

  /** A `NativeCode` function. */
  source(): string {
    const { routine } = this;
    const widest = Math.max(routine.arity, ...Array.from(this.inlinable, ({ arity }) => arity));
    this.emitBody(routine);
    const own = parameters(routine.arity);
    const locals = ["r", ...withKinds([...parameters(widest).slice(own.length), ...slots(this.slotCount)])];
    // Parameters and outgoing arguments are on the stack once more.
    const bytes = frameBytes(2 * (2 * own.length + locals.length));
    const onHeap = `${this.calls}.runOnHeap(${this.unit.constant(routine)}, depth, [${withKinds(own)}])`;
    const hints = this.loops ? own.map(({ value }) => this.numberHint(value)) : [];
    return `function (${["depth", "room", ...withKinds(own)]}) {
if ((room -= ${bytes}) < 0) return ${onHeap};
var ${locals}; ${hints.join(" ")}
for (;;) {
${this.code()}}
}`;
  }

  protected beginIf(condition: string): void {
    const level = ++this.openIfs;
    if (level < MAX_BLOCKS) this.line(`if (${condition}) {`);
    else if (level === MAX_BLOCKS) this.line(`if (${condition}) { var skipped = 0; {`);
    else this.line(`if (!(${condition})) skipped = ${level}; } if (!skipped) {`);
  }

  protected endIf(): void {
    const level = this.openIfs--;
    if (level < MAX_BLOCKS) this.line("}");
    else if (level === MAX_BLOCKS) this.line("} }");
    else this.line(`} if (skipped === ${level}) skipped = 0; if (!skipped) {`);
  }

  protected call(call: CheckedCall, target: string): void {
    this.line(`${target} = ${this.invocation(call, "depth + 1")} ?? ${this.calls}.resume(depth + 1, room);`);
  }

  protected tailCall(call: CheckedCall): void {
    const { callee, known, operands } = call;
    const postponed = `${this.calls}.postpone(${callee}, [${withKinds(operands)}])`;
    if (known && this.inlinable.delete(known)) {
      this.line(setParameters(operands));
      this.emitBody(known);
      return;
    }
    const { routine } = this;
    const mayLoop = known ? known === routine : routine.arity === operands.length && this.isHot;
    if (mayLoop) {
      this.loops = true;
      // V8 makes better code for a function than for a loop that is already running, so start anew now and then.
      const restart = `if (meter.fuel === 0 && room > ${UNWINDING_ROOM}) return ${postponed};`;
      const turn = `${restart} ${setParameters(operands)} continue;`;
      this.line(known ? turn : `if (${callee} === ${this.unit.constant(routine)}) { ${turn} }`);
      if (known) return;
    }
    this.line(`return room > ${TAIL_CALL_ROOM} ? ${this.invocation(call, "depth")} : ${postponed};`);
  }

  protected leave(value: string): void {
    this.line(`return ${value};`);
  }

  private invocation({ callee, known, operands }: CheckedCall, depth: string): string {
    const code = (known && this.names.get(known)) ?? `${callee}.native`;
    return `${code}(${[depth, "room", ...withKinds(operands)]})`;
  }

  /** V8 leaves out a call that has never run, and then knows that the loop can keep the number unboxed. */
  private numberHint(local: string): string {
    return `${local} = typeof ${local} === "number" ? +${local} : ${this.unit.call(unchanged, local)};`;
  }
}

function unchanged(value: Value): Value {
  return value;
}
