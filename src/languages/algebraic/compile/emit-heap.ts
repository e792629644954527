import { CodeUnit, markPlace } from "../../../codegen/unit.js";
import { type HeapCode, TAIL_CALL_ROOM } from "../run/call-stack.js";
import type { Routine } from "../values/value.js";
import { isLeaf, type Scope } from "./call-graph.js";
import { type CheckedCall, Emitter } from "./emit.js";
import { link } from "./link.js";
import { parameter, parameters, setParameters, slots, withKinds } from "./operand.js";

/** Levels between two looks at the limits while a recursion returns, which takes time but no step. */
const RETURNS_PER_CHECK = 1024;

/** Compiles a routine's heap variant and gives its entry address. */
export function compileForHeap(scope: Scope, routine: Routine): number {
  return new HeapEmitter(scope, routine).install();
}

/**
 * Emits a routine as one `switch` over addresses. A call pushes the locals that are still needed, the
 * address to come back to and the arguments, and jumps. It takes a fraction of the time and memory of a generator.
 */
class HeapEmitter extends Emitter {
  /** Takes the arguments off the stack. The next address starts the body. */
  private readonly entry: number;
  private nextAddress: number;
  private readonly joins: number[] = [];
  /** For each parameter that is used, the position of its last use. */
  private readonly lastUses = new Map<number, number>();

  constructor(scope: Scope, routine: Routine) {
    super(scope, new CodeUnit(), routine);
    this.entry = scope.runtime.calls.owners.length;
    this.nextAddress = this.entry + 2;
    for (const [position, instruction] of routine.instructions.entries()) {
      if (instruction.op === "parameter") this.lastUses.set(instruction.index, position);
    }
  }

  install(): number {
    const { calls, entry, routine } = this;
    const { runtime } = this.scope;
    const own = withKinds(parameters(routine.arity));
    this.line(`case ${entry}:`);
    this.popInto(own);
    this.line(`case ${entry + 1}: ${this.depthCheck("depth", routine)}`);
    this.emitBody(routine);
    const source = `function (address) {
var values = ${calls}.values, top = ${calls}.top, depth = ${calls}.depth, result = ${calls}.result;
var ${["r", ...own, ...withKinds(slots(this.slotCount))]};
for (;;) switch (address) {
${this.code()}default: ${calls}.top = top; ${calls}.depth = depth; ${calls}.result = result; return address;
}
}`;
    const code = link<HeapCode>(this.scope, this.unit, `const resume = (${source});`, "resume");
    while (runtime.calls.owners.length < this.nextAddress) runtime.calls.owners.push(code);
    return entry;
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
    if (known && isLeaf(this.scope, known)) {
      // With this much room it neither comes back to the heap nor postpones a call.
      this.line(this.depthCheck("depth + 1", known));
      this.line(`${target} = ${callee}.native(${["depth + 1", TAIL_CALL_ROOM, ...withKinds(operands)]});`);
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
    if (known === this.routine) {
      this.line(setParameters(operands));
      this.line(`address = ${this.entry + 1}; continue;`);
    } else {
      this.push(withKinds(operands));
      this.line(`address = ${this.calls}.entryOf(${callee}); continue;`);
    }
  }

  protected leave(value: string): void {
    this.line(`if ((--depth & ${RETURNS_PER_CHECK - 1}) === 0) meter.refuel();`);
    this.line(`result = ${value}; address = values[--top]; continue;`);
  }

  private depthCheck(depth: string, { head }: Routine): string {
    const { maxDepth } = this.scope.runtime.machine.meter;
    return `if (${depth} > ${maxDepth}) { ${markPlace(head.start)}; meter.tooDeep(); }`;
  }

  private liveLocals(position: number): string[] {
    const usedLater = [...this.lastUses].filter(([, last]) => last > position);
    const names = withKinds([...this.stack, ...usedLater.map(([index]) => parameter(index))]);
    return [...new Set(names)].filter((name) => /^[ps]/.test(name));
  }

  private push(operands: readonly string[]): void {
    for (const operand of operands) this.line(`values[top++] = ${operand};`);
  }

  private popInto(locals: readonly string[]): void {
    for (const local of locals.toReversed()) this.line(`${local} = values[--top];`);
  }
}
