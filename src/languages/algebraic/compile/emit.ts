import { type CodeUnit, FUEL_CHECK, markPlace } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import { reserveItems, spendCode } from "../../../core/work.js";
import { FUNCTION_VALUE_OVERLOAD, NEGATION_OVERLOAD } from "../commands/index.js";
import { callable, print, undefinedFunction, unsetVariable } from "../run/state.js";
import type { CallInstruction, Instruction } from "../syntax/lower.js";
import { type Routine, returned } from "../values/value.js";
import { isHot, knownCallee, type Scope } from "./call-graph.js";
import { emitCalculation } from "./emit-calculation.js";
import { findShortcut, SHORTCUT_LENGTH } from "./fused-shortcuts.js";
import {
  EXACT_KIND,
  jointKind,
  move,
  type Operand,
  parameter,
  parameters,
  placed,
  slot,
  ZERO,
} from "./operand.js";

const LINES_PER_JOIN = 1000;

/** The step of a call covers this many instructions. A longer way through a body counts as it goes. */
const INSTRUCTIONS_PER_CHECK = 128;

/** A call whose callee takes its operands. */
export interface CheckedCall {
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
  protected readonly routine: Routine;
  /** An expression for the `CallStack`. */
  protected readonly calls: string;
  protected stack: Operand[] = [];
  protected slotCount = 0;
  protected readonly isHot: boolean;
  /** Instructions since the last count, on the longest way here and at each open `test`. */
  private uncounted = 0;
  private readonly uncountedAtTests: number[] = [];
  private finished = "";
  private readonly lines: string[] = [];

  constructor(scope: Scope, unit: CodeUnit, routine: Routine) {
    this.scope = scope;
    this.unit = unit;
    this.routine = routine;
    this.isHot = isHot(scope, routine);
    this.calls = unit.constant(scope.runtime.calls);
  }

  /** Runs the code up to the matching `endIf` only if the condition holds. */
  protected abstract beginIf(condition: string): void;
  protected abstract endIf(): void;
  /** Leaves the result in the local `target`, and its kind in `returned`. `position` is the instruction's. */
  protected abstract call(call: CheckedCall, target: string, position: number): void;
  protected abstract tailCall(call: CheckedCall): void;
  /** The kind is in `returned` already. */
  protected abstract leave(value: string): void;

  protected line(code: string): void {
    // Joining frees the many small strings of which each line is made.
    if (this.lines.push(code) < LINES_PER_JOIN) return;
    const joined = `${this.lines.splice(0).join("\n")}\n`;
    reserveItems(joined.length, 1);
    this.finished += joined;
  }

  protected code(): string {
    return this.finished + this.lines.join("\n");
  }

  /** One call or one turn of a tail loop. */
  protected emitBody(routine: Routine): void {
    const { head, arity, instructions } = routine;
    const outerStack = this.stack;
    this.stack = [];
    this.uncounted = 0;
    this.line(`${markPlace(head.start)}; ${FUEL_CHECK}`);
    this.hook("enter", () => [
      this.unit.constant(routine),
      `[${parameters(arity).map(({ value }) => value)}]`,
    ]);
    for (let position = 0; position < instructions.length; ) {
      if (this.uncounted >= INSTRUCTIONS_PER_CHECK) this.count(instructions[position].span);
      const ahead = this.isHot && instructions.slice(position, position + SHORTCUT_LENGTH);
      const shortcut = ahead && findShortcut(this.unit, ahead, this.stack, (next) => this.peek(next));
      if (!shortcut) {
        this.emit(instructions[position], position++);
        continue;
      }
      const target = slot(this.stack.length - shortcut.consumed);
      this.line(`if (${shortcut.condition}) { ${move(target, { value: "r", kind: shortcut.kind })} } else {`);
      for (const instruction of ahead.slice(0, shortcut.length)) this.emit(instruction, position++);
      this.pushCopy(this.pop());
      this.line("}");
    }
    this.stack = outerStack;
  }

  private count(span: Span): void {
    this.line(`${placed(span, this.unit.call(spendCode, `${this.uncounted}`))};`);
    this.uncounted = 0;
  }

  /** The operand of a literal or variable, read in place; a global's value may be undefined. */
  private peek(instruction: Instruction | undefined): Operand | undefined {
    if (instruction?.op === "parameter") return parameter(instruction.index);
    if (instruction?.op === "global") return this.global(instruction.name);
    if (instruction?.op !== "number") return undefined;
    const { value, kind } = instruction;
    return {
      value: this.unit.constant(value),
      kind: `${kind}`,
      literal: typeof value === "number" ? value : undefined,
    };
  }

  private emit(instruction: Instruction, position: number): void {
    const { unit, stack } = this;
    const { runtime } = this.scope;
    const { span } = instruction;
    this.uncounted++;
    switch (instruction.op) {
      case "number":
      case "parameter":
        // No copy is needed: only a whole statement can set a parameter.
        stack.push(this.peek(instruction) as Operand);
        this.step(span, instruction.op === "number" ? "0" : "x");
        break;
      case "global": {
        const { value, kind } = this.global(instruction.name);
        const unset = unit.call(unsetVariable, unit.constant(instruction.name));
        this.pushCopy({ value: `${value} ?? ${placed(span, unset)}`, kind });
        this.step(span, "x");
        break;
      }
      case "function":
        this.pushCopy({ value: this.lookUp(instruction.name, span), kind: EXACT_KIND });
        this.step(span, "F", FUNCTION_VALUE_OVERLOAD);
        break;
      case "setParameter":
        this.line(move(parameter(instruction.index), this.top()));
        this.hook("setParameter", () => [instruction.index, this.top().value]);
        this.step(span, "=");
        break;
      case "setGlobal":
        this.line(move(this.global(instruction.name), this.top()));
        this.step(span, "=");
        break;
      case "arithmetic": {
        const [a, b] = stack.splice(-2);
        // The kind of the operands is the index of the overload.
        if (runtime.trace) this.line(`r = ${jointKind(a, b)};`);
        this.calculate(instruction.symbol, a, b, span);
        this.step(span, instruction.symbol, "r");
        break;
      }
      case "negate":
        this.calculate("-", ZERO, this.pop(), span);
        this.step(span, "-", NEGATION_OVERLOAD);
        break;
      case "test": {
        const left = this.pop();
        // Where the left side of `&` decides, even as 0.0, the result is the integer 0.
        this.pushCopy(instruction.symbol === "&" ? { ...left, kind: EXACT_KIND } : left);
        this.uncountedAtTests.push(this.uncounted);
        this.beginIf(`${this.pop().value} ${instruction.symbol === "&" ? "!==" : "==="} 0`);
        break;
      }
      case "join":
        this.pushCopy(this.pop());
        this.endIf();
        this.uncounted = Math.max(this.uncounted, this.uncountedAtTests.pop() as number);
        this.step(span, instruction.symbol);
        break;
      case "call":
        this.emitCall(instruction, position);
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
      case "drop":
        stack.pop();
    }
  }

  private calculate(symbol: string, a: Operand, b: Operand, span: Span): void {
    const [code, result] = emitCalculation(
      this.unit,
      { symbol, span, a, b, target: this.freeSlot() },
      this.isHot,
    );
    this.line(code);
    this.stack.push(result);
  }

  private emitCall(instruction: CallInstruction, position: number): void {
    const { name, symbol, count, isTail, span } = instruction;
    const operands = this.stack.splice(this.stack.length - count);
    const known = knownCallee(this.scope, instruction);
    if (!known) {
      const callee = name === undefined ? this.pop().value : this.lookUp(name, span);
      this.line(`r = ${placed(span, this.unit.call(callable, callee, `${count}`))};`);
    }
    const call = { callee: known ? this.unit.constant(known) : "r", known, operands };
    if (isTail) {
      this.hook("step", () => [span.start, span.end, this.unit.constant(symbol), 0]);
      this.tailCall(call);
      this.stack.push(ZERO);
    } else {
      const { value } = this.freeSlot();
      this.call(call, value, position);
      this.pushCopy({ value, kind: `${this.unit.constant(returned)}.kind` });
      this.step(span, symbol);
    }
  }

  private emitReturn(): void {
    const { value, kind } = this.pop();
    this.line(`${this.unit.constant(returned)}.kind = ${kind};`);
    this.leave(value);
  }

  private global(name: string): Operand {
    const cell = this.unit.constant(this.scope.runtime.variable(name));
    return { value: `${cell}.value`, kind: `${cell}.kind` };
  }

  private lookUp(key: string, span: Span): string {
    const { unit } = this;
    const cell = unit.constant(this.scope.runtime.definition(key));
    return `${cell}.value ?? ${placed(span, unit.call(undefinedFunction, unit.constant(key)))}`;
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
    this.hook("step", () => [start, end, this.unit.constant(symbol), overload, this.top().value]);
  }

  private hook(method: "enter" | "setParameter" | "step", operands: () => (string | number)[]): void {
    const { trace } = this.scope.runtime;
    if (trace) this.line(`${this.unit.constant(trace)}.${method}(depth, ${operands()});`);
  }
}
