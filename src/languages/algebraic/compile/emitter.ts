import { type CodeUnit, FUEL_CHECK, markPlace } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import { pace } from "../bounds.js";
import { arithmeticFor, calculate } from "../commands.js";
import type { CallInstruction, Instruction } from "../lower.js";
import { callable, print, type Runtime, readIfUnset, undefinedFunction, unsetVariable } from "../runtime.js";
import { type Routine, returned, type Value } from "../values.js";
import { fastPath } from "./fast-paths.js";
import { DOUBLE_KIND, EXACT_KIND, jointKind, move, type Operand, parameter, slot, ZERO } from "./operand.js";

/** V8 does not optimise a longer body, so fast paths would only make it slower to compile. */
export const MAX_HOT_INSTRUCTIONS = 600;

const NEGATION_OVERLOAD = 2;
const FUNCTION_VALUE_OVERLOAD = 1;

/** What all code of one run or session is compiled against. */
export interface Scope {
  readonly runtime: Runtime;
  /** The routines that are never redefined, by key. Calls of them need no look-up and no check. */
  readonly fixed: Map<string, Routine>;
  /** Takes the value of a top-level statement. */
  readonly show: (value: Value) => void;
}

/** A call whose callee is known to take its operands. */
export interface CheckedCall {
  readonly span: Span;
  /** An expression for the routine. */
  readonly callee: string;
  /** The routine itself, if it is fixed. */
  readonly known: Routine | undefined;
  readonly operands: readonly Operand[];
}

/**
 * Turns instructions into JavaScript statements, with the stack in locals. Subclasses supply the control
 * flow. The code uses `depth`, and `r` as a scratch local.
 */
export abstract class Emitter {
  protected readonly scope: Scope;
  protected readonly unit: CodeUnit;
  /** Undefined at the top level. */
  protected readonly routine: Routine | undefined;
  protected readonly stack: Operand[] = [];
  protected readonly returnedKind: string;
  protected code = "";
  /** The index of the instruction in hand. */
  protected position = 0;
  protected slotCount = 0;
  private readonly isHot: boolean;
  private lineCount = 0;

  constructor(scope: Scope, unit: CodeUnit, routine?: Routine) {
    this.scope = scope;
    this.unit = unit;
    this.routine = routine;
    this.returnedKind = `${unit.constant(returned)}.kind`;
    this.isHot =
      scope.runtime.machine.optimize && !!routine && routine.instructions.length <= MAX_HOT_INSTRUCTIONS;
  }

  /** Runs the code up to the matching `endIf` only if the condition holds. */
  protected abstract beginIf(condition: string): void;
  protected abstract endIf(): void;
  /** Leaves the result in the local `target`, and its kind in `returned`. */
  protected abstract call(call: CheckedCall, target: string): void;
  protected abstract tailCall(call: CheckedCall): void;
  /** The kind is in `returned` already. */
  protected abstract leave(value: string): void;

  protected line(code: string): void {
    pace(this.lineCount++);
    this.code += `${code}\n`;
  }

  protected parameters(): Operand[] {
    return (this.routine?.head.parameters ?? []).map((_, index) => parameter(index));
  }

  protected slots(): Operand[] {
    return Array.from({ length: this.slotCount }, (_, index) => slot(index));
  }

  /** One call or one turn of a tail loop. */
  protected emitBody(routine: Routine): void {
    this.line(`${markPlace(routine.head.start)}; ${FUEL_CHECK}`);
    const values = this.parameters().map(({ value }) => value);
    if (this.scope.runtime.trace) this.hook("enter", "depth", this.unit.constant(routine), `[${values}]`);
    this.emitAll(routine.instructions);
  }

  protected emitAll(instructions: readonly Instruction[]): void {
    for (this.position = 0; this.position < instructions.length; this.position++) {
      this.emit(instructions[this.position]);
    }
  }

  /** Sets all parameters at once, for a call of the routine itself. */
  protected setParameters(operands: readonly Operand[]): void {
    const copies = operands.map(({ value, kind }, index) => `a${index} = ${value}, ak${index} = ${kind}`);
    const moves = operands.map((_, index) =>
      move(parameter(index), { value: `a${index}`, kind: `ak${index}` }),
    );
    if (operands.length > 0) this.line(`{ const ${copies.join(", ")}; ${moves.join(" ")} }`);
  }

  private emit(instruction: Instruction): void {
    const { unit, stack } = this;
    const { runtime } = this.scope;
    const { span } = instruction;
    switch (instruction.op) {
      case "number": {
        const { value, kind } = instruction;
        stack.push({
          value: unit.constant(value),
          kind: `${kind}`,
          literal: typeof value === "number" ? value : undefined,
        });
        this.step(span, "0");
        break;
      }
      case "parameter":
        // No copy is needed: only a whole statement can set a parameter.
        stack.push(parameter(instruction.index));
        this.step(span, "x");
        break;
      case "global": {
        const cell = unit.constant(runtime.variable(instruction.name));
        const value = `${cell}.value ?? ${placed(span, unit.call(unsetVariable, cell))}`;
        this.pushCopy({ value, kind: `${cell}.kind` });
        this.step(span, "x");
        break;
      }
      case "function":
        this.pushCopy({ value: this.lookUp(instruction.name, span), kind: EXACT_KIND });
        this.step(span, "F", FUNCTION_VALUE_OVERLOAD);
        break;
      case "setParameter":
        this.line(move(parameter(instruction.index), this.top()));
        if (runtime.trace) this.hook("setParameter", "depth", instruction.index, this.top().value);
        this.step(span, "=");
        break;
      case "setGlobal": {
        const cell = unit.constant(runtime.variable(instruction.name));
        this.line(move({ value: `${cell}.value`, kind: `${cell}.kind` }, this.top()));
        this.step(span, "=");
        break;
      }
      case "input": {
        const cell = unit.constant(runtime.variable(instruction.name));
        this.line(`${placed(span, unit.call(readIfUnset, unit.constant(runtime.machine), cell))};`);
        break;
      }
      case "arithmetic": {
        const [a, b] = stack.splice(-2);
        if (runtime.trace) this.line(`r = ${jointKind(a, b)};`);
        this.arithmetic(instruction.symbol, a, b, span);
        this.step(span, instruction.symbol, "r");
        break;
      }
      case "negate":
        this.arithmetic("-", ZERO, this.pop(), span);
        this.step(span, "-", NEGATION_OVERLOAD);
        break;
      case "test":
        this.pushCopy(this.pop());
        this.beginIf(`${this.pop().value} ${instruction.symbol === "&" ? "!==" : "==="} 0`);
        break;
      case "join":
        this.pushCopy(this.pop());
        this.endIf();
        this.step(span, instruction.symbol);
        break;
      case "call":
        this.emitCall(instruction);
        break;
      case "return":
        this.step(span, "$");
        this.emitReturn();
        stack.push(ZERO);
        break;
      case "finish":
        this.emitReturn();
        break;
      case "print":
        this.line(`${placed(span, unit.call(print, unit.constant(runtime.machine), this.pop().value))};`);
        break;
      case "show":
        this.line(`${placed(span, unit.call(this.scope.show, this.pop().value))};`);
        break;
      case "drop":
        stack.pop();
    }
  }

  private arithmetic(symbol: string, a: Operand, b: Operand, span: Span): void {
    const { unit } = this;
    const target = this.freeSlot();
    const kind = jointKind(a, b);
    const general = placed(
      span,
      unit.call(calculate, unit.constant(arithmeticFor.get(symbol)), a.value, b.value, kind),
    );
    const fast = this.isHot ? fastPath(symbol, a, b) : undefined;
    // Only these two make a double out of integers.
    const keepsKind = kind === DOUBLE_KIND || (symbol !== "/" && symbol !== "**");
    if (keepsKind) {
      const value = fast ? `${fast.condition} ? r : ${general}` : general;
      const isSettled = kind === EXACT_KIND || kind === DOUBLE_KIND;
      const result = { value: target.value, kind: isSettled ? kind : target.kind };
      this.line(move(result, { value, kind }));
      this.stack.push(result);
      return;
    }
    const slow = move(target, { value: general, kind: this.returnedKind });
    this.line(
      fast
        ? `if (${fast.condition}) { ${move(target, { value: "r", kind: fast.kind })} } else { ${slow} }`
        : slow,
    );
    this.stack.push(target);
  }

  private emitCall({ name, symbol, count, isTail, span }: CallInstruction): void {
    const operands = this.stack.splice(this.stack.length - count);
    const fixed = name === undefined ? undefined : this.scope.fixed.get(name);
    const known = fixed?.arity === count ? fixed : undefined;
    if (!known) {
      const callee = name === undefined ? this.pop().value : this.lookUp(name, span);
      this.line(`r = ${placed(span, this.unit.call(callable, callee, `${count}`))};`);
    }
    const call = { span, callee: known ? this.unit.constant(known) : "r", known, operands };
    if (isTail) {
      if (this.scope.runtime.trace)
        this.hook("step", span.start, span.end, "depth", this.unit.constant(symbol), 0);
      this.tailCall(call);
      this.stack.push(ZERO);
    } else {
      const target = this.freeSlot();
      this.call(call, target.value);
      this.pushCopy({ value: target.value, kind: this.returnedKind });
      this.step(span, symbol);
    }
  }

  private emitReturn(): void {
    const { value, kind } = this.pop();
    this.line(`${this.returnedKind} = ${kind};`);
    this.leave(value);
  }

  private lookUp(key: string, span: Span): string {
    const cell = this.unit.constant(this.scope.runtime.definition(key));
    return `${cell}.value ?? ${placed(span, this.unit.call(undefinedFunction, cell))}`;
  }

  private top(): Operand {
    return this.stack[this.stack.length - 1];
  }

  private pop(): Operand {
    return this.stack.pop() as Operand;
  }

  private freeSlot(): Operand {
    this.slotCount = Math.max(this.slotCount, this.stack.length + 1);
    return slot(this.stack.length);
  }

  private pushCopy(source: Operand): void {
    const target = this.freeSlot();
    this.line(move(target, source));
    this.stack.push(target);
  }

  private step({ start, end }: Span, symbol: string, overload: number | string = 0): void {
    if (!this.scope.runtime.trace) return;
    this.hook("step", start, end, "depth", this.unit.constant(symbol), overload, this.top().value);
  }

  private hook(method: "enter" | "setParameter" | "step", ...operands: (string | number)[]): void {
    this.line(`${this.unit.constant(this.scope.runtime.trace)}.${method}(${operands.join(", ")});`);
  }
}

function placed(span: Span, expression: string): string {
  return `(${markPlace(span.start)}, ${expression})`;
}
