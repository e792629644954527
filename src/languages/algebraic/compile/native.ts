import { frameBytes } from "../../../codegen/heap-stack.js";
import type { CodeUnit } from "../../../codegen/unit.js";
import { TAIL_CALL_ROOM } from "../call-stack.js";
import type { Instruction } from "../lower.js";
import type { Routine } from "../values.js";
import { type CheckedCall, Emitter, type Scope } from "./emitter.js";
import { withKinds } from "./operand.js";

/** Emits code whose calls are JavaScript calls. `room` counts the bytes of native stack that are left. */
export class NativeEmitter extends Emitter {
  /** The functions of this unit that can be called by name. */
  private readonly names: ReadonlyMap<Routine, string>;
  private readonly calls: string;

  constructor(scope: Scope, unit: CodeUnit, names: ReadonlyMap<Routine, string>, routine?: Routine) {
    super(scope, unit, routine);
    this.names = names;
    this.calls = unit.constant(scope.runtime.calls);
  }

  /** A `NativeCode` function. */
  routineSource(routine: Routine): string {
    this.emitBody(routine);
    const parameters = withKinds(this.parameters());
    const locals = ["r", ...withKinds(this.slots())];
    // Parameters and outgoing arguments are on the stack once more.
    const bytes = frameBytes(2 * (parameters.length + locals.length));
    const onHeap = `${this.calls}.runOnHeap(${this.unit.constant(routine)}, depth, [${parameters}])`;
    return `function ${this.names.get(routine) ?? ""}(${["depth", "room", ...parameters]}) {
if ((room -= ${bytes}) < 0) return ${onHeap};
var ${locals};
for (;;) {
${this.code}}
}`;
  }

  /** A function without parameters. */
  topLevelSource(instructions: readonly Instruction[]): string {
    this.emitAll(instructions);
    const locals = ["r", ...withKinds(this.slots())];
    return `function () {\nvar depth = 0, room = ${this.scope.runtime.calls.room}, ${locals};\n${this.code}}`;
  }

  protected beginIf(condition: string): void {
    this.line(`if (${condition}) {`);
  }

  protected endIf(): void {
    this.line("}");
  }

  protected call(call: CheckedCall, target: string): void {
    this.line(`${target} = ${this.invocation(call, "depth + 1")} ?? ${this.calls}.resume(depth + 1, room);`);
  }

  protected tailCall(call: CheckedCall): void {
    if (call.known && call.known === this.routine) {
      this.setParameters(call.operands);
      this.line("continue;");
      return;
    }
    const postponed = `${this.calls}.postpone(${call.callee}, [${withKinds(call.operands)}])`;
    this.line(`return room > ${TAIL_CALL_ROOM} ? ${this.invocation(call, "depth")} : ${postponed};`);
  }

  protected leave(value: string): void {
    this.line(`return ${value};`);
  }

  private invocation({ callee, known, operands }: CheckedCall, depth: string): string {
    const code = (known && this.names.get(known)) ?? `${callee}.native`;
    return `${code}(${[depth, "room", ...withKinds(operands)].join(", ")})`;
  }
}
