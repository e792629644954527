import { NATIVE_STACK_BYTES } from "../../../codegen/heap-stack.js";
import { CodeUnit, markPlace } from "../../../codegen/unit.js";
import type { HeapCode } from "../call-stack.js";
import type { Routine } from "../values.js";
import { type CheckedCall, Emitter, MAX_HOT_INSTRUCTIONS, type Scope } from "./emitter.js";
import { link } from "./link.js";
import { parameter, withKinds } from "./operand.js";

/** Compiles a routine's heap variant and gives its entry address. */
export function compileForHeap(scope: Scope, routine: Routine): number {
  return new HeapEmitter(scope, routine).install();
}

/**
 * Emits a routine as one `switch` over addresses. A call pushes the locals that are still needed, the
 * address to come back to and the arguments, and jumps. It takes a fraction of the time and memory of a generator.
 */
class HeapEmitter extends Emitter {
  declare protected readonly routine: Routine;
  private readonly calls: string;
  /** Takes the arguments off the stack. The next address starts the body. */
  private readonly entry: number;
  private nextAddress: number;
  private readonly joins: number[] = [];
  /** For each parameter that is used, the position of its last use. */
  private readonly lastUses = new Map<number, number>();

  constructor(scope: Scope, routine: Routine) {
    super(scope, new CodeUnit(), routine);
    this.calls = this.unit.constant(scope.runtime.calls);
    this.entry = scope.runtime.calls.owners.length;
    this.nextAddress = this.entry + 2;
    for (const [position, instruction] of routine.instructions.entries()) {
      if (instruction.op === "parameter") this.lastUses.set(instruction.index, position);
    }
  }

  install(): number {
    const { calls, entry, routine } = this;
    const { runtime } = this.scope;
    const parameters = withKinds(this.parameters());
    this.line(`case ${entry}:`);
    this.popInto(parameters);
    this.line(`case ${entry + 1}: ${this.depthCheck("depth", routine)}`);
    this.emitBody(routine);
    const source = `function (address) {
var values = ${calls}.values, top = ${calls}.top, depth = ${calls}.depth, result = ${calls}.result;
var ${["r", ...parameters, ...withKinds(this.slots())]};
for (;;) switch (address) {
${this.code}default: ${calls}.top = top; ${calls}.depth = depth; ${calls}.result = result; return address;
}
}`;
    const code = link<HeapCode>(this.unit, runtime.machine.meter, source);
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

  protected call(call: CheckedCall, target: string): void {
    const { known, callee, operands } = call;
    if (known && this.isLeaf(known)) {
      this.line(this.depthCheck("depth + 1", known));
      this.line(
        `${target} = ${callee}.native(${["depth + 1", NATIVE_STACK_BYTES, ...withKinds(operands)]});`,
      );
      return;
    }
    const live = this.liveLocals();
    const returnAddress = this.nextAddress++;
    this.push([...live, `${returnAddress}`]);
    this.line("depth++;");
    this.tailCall(call);
    this.line(`case ${returnAddress}: ${target} = result;`);
    this.popInto(live);
  }

  protected tailCall({ known, callee, operands }: CheckedCall): void {
    if (known === this.routine) {
      this.setParameters(operands);
      this.line(`address = ${this.entry + 1}; continue;`);
    } else {
      this.push(withKinds(operands));
      this.line(`address = ${this.calls}.entryOf(${callee}); continue;`);
    }
  }

  protected leave(value: string): void {
    this.line(`result = ${value}; depth--; address = values[--top]; continue;`);
  }

  /** A short routine that calls no other needs one native frame, which there is always room for. */
  private isLeaf(routine: Routine): boolean {
    const { instructions, head, arity } = routine;
    if (instructions.length > MAX_HOT_INSTRUCTIONS) return false;
    return instructions.every(
      (it) => it.op !== "call" || (it.isTail && it.name === head.key && it.count === arity),
    );
  }

  private depthCheck(depth: string, { head }: Routine): string {
    const { maxDepth } = this.scope.runtime.machine.meter;
    return `if (${depth} > ${maxDepth}) { ${markPlace(head.start)}; meter.tooDeep(); }`;
  }

  private liveLocals(): string[] {
    const usedLater = [...this.lastUses].filter(([, last]) => last > this.position);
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
