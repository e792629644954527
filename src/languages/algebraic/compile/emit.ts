import { type Members, membersOf } from "../../../codegen/members.js";
import { type CodeUnit, FUEL_CHECK, markPlace } from "../../../codegen/unit.js";
import type { Span } from "../../../core/span.js";
import { spendCode } from "../../../core/work.js";
import type { Integer } from "../../../numbers/integer.js";
import type { Arithmetic, Conditional } from "../commands/define.js";
import type { CallStack } from "../run/call-stack.js";
import { callable, undefinedFunction, unsetVariable } from "../run/errors.js";
import type { State } from "../run/state.js";
import type { StepReporter } from "../run/trace.js";
import type { Atom, CallInstruction, Instruction } from "../syntax/lower.js";
import { writeLine } from "../values/print.js";
import { type Cell, EXACT, type Kind, type Procedure } from "../values/value.js";
import type { CallGraph } from "./call-graph.js";
import { emitCalculation, type Reduction } from "./emit-calculation.js";
import { type FusedShortcut, fusedShortcutsAt, isAtom } from "./fused-shortcuts.js";
import { Listing } from "./listing.js";
import { modularUseOf } from "./modular-use.js";
import {
  jointKind,
  move,
  type Operand,
  parameter,
  parameters,
  placed,
  slot,
  type Variable,
  ZERO,
} from "./operand.js";

/** The step of a call covers this many instructions. A longer way through a body counts as it goes. */
const INSTRUCTIONS_PER_CHECK = 128;

/** What code is compiled against, and the unit that it goes into. */
export interface EmitContext {
  readonly state: State;
  readonly graph: CallGraph;
  readonly unit: CodeUnit;
}

/** A call whose callee takes its operands. */
export interface CheckedCall {
  /** An expression for the procedure. */
  readonly callee: string;
  /** The procedure itself, if it is fixed. */
  readonly known: Procedure | undefined;
  readonly operands: readonly Operand[];
}

/**
 * Turns instructions into JavaScript statements, with the stack in locals. Subclasses supply the control
 * flow. The code uses `depth`, and `r` as a scratch local.
 */
export abstract class Emitter {
  protected readonly state: State;
  protected readonly graph: CallGraph;
  protected readonly unit: CodeUnit;
  protected readonly procedure: Procedure;
  protected readonly isOptimized: boolean;
  protected readonly calls: Members<CallStack>;
  protected readonly listing = new Listing();
  /** Literals, parameters and slots. */
  protected stack: Operand[] = [];
  protected slotCount = 0;
  private readonly reporter: Members<StepReporter> | undefined;
  /** Instructions since the last count, on the longest way here and at each open `test`. */
  private uncounted = 0;
  private readonly uncountedAtTests: number[] = [];

  constructor({ state, graph, unit }: EmitContext, procedure: Procedure) {
    this.state = state;
    this.graph = graph;
    this.unit = unit;
    this.procedure = procedure;
    this.isOptimized = graph.isOptimized(procedure);
    this.calls = membersOf<CallStack>(unit.constant(state.calls));
    this.reporter = state.reporter && membersOf<StepReporter>(unit.constant(state.reporter));
  }

  /** Runs the code up to the matching `endIf` only if the condition holds. */
  protected abstract beginIf(condition: string): void;
  protected abstract endIf(): void;
  /** Leaves the result in the local `target`, and its kind in `resultKind`. `position` is the instruction's. */
  protected abstract call(call: CheckedCall, target: string, position: number): void;
  protected abstract tailCall(call: CheckedCall): void;
  /** The kind is in `resultKind` already. */
  protected abstract leave(value: string): void;

  protected line(code: string): void {
    this.listing.line(code);
  }

  /** One call or one turn of a tail loop. */
  protected emitBody(procedure: Procedure): void {
    const { head, arity, instructions } = procedure;
    const outerStack = this.stack;
    this.stack = [];
    this.uncounted = 0;
    this.line(`${markPlace(head.start)}; ${FUEL_CHECK}`);
    if (this.reporter) {
      const operands = parameters(arity).map(({ value }) => value);
      this.line(`${this.reporter.enter}(depth, ${this.unit.constant(procedure)}, [${operands.join(", ")}]);`);
    }
    for (let position = 0; position < instructions.length; ) {
      if (this.uncounted >= INSTRUCTIONS_PER_CHECK) this.count(instructions[position].span);
      const fused = this.isOptimized ? this.emitFused(instructions, position) : 0;
      if (fused === 0) this.emit(instructions[position], position, this.reductionAt(instructions, position));
      position += Math.max(1, fused);
    }
    this.stack = outerStack;
  }

  private count(span: Span): void {
    this.line(`${placed(span, this.unit.call(spendCode, `${this.uncounted}`))};`);
    this.uncounted = 0;
  }

  /** Emits `if (shortcut) … else its instructions`, if one starts here. Gives their number, or 0. */
  private emitFused(code: readonly Instruction[], start: number): number {
    const emitted = fusedShortcutsAt(code, start).find((fused) => this.tryFused(fused, code, start));
    return emitted?.pattern.length ?? 0;
  }

  private tryFused(fused: FusedShortcut, code: readonly Instruction[], start: number): boolean {
    const covered = code.slice(start, start + fused.pattern.length);
    const base = this.stack.length - fused.takes;
    const atoms = covered.filter(isAtom).map((atom) => this.operandOf(atom));
    const shortcut = fused.emit(
      [...this.stack.slice(base), ...atoms],
      this.unit,
      covered[covered.length - 1].span,
    );
    if (!shortcut) return false;
    this.line(`if (${shortcut.condition}) { ${move(slot(base), { value: "r", kind: shortcut.kind })} }`);
    this.listing.open("else {");
    for (const [index, instruction] of covered.entries()) this.emit(instruction, start + index);
    this.settleTop();
    this.listing.close("}");
    return true;
  }

  private reductionAt(code: readonly Instruction[], position: number): Reduction | undefined {
    const use = this.isOptimized && code[position].op === "arithmetic" && modularUseOf(code, position);
    if (!use) return undefined;
    const operands = [...this.stack.slice(-2 - use.takes), ...use.atoms.map((atom) => this.operandOf(atom))];
    const kinds = new Set(operands.map(({ kind }) => kind));
    return { modulus: this.operandOf(use.modulus), kind: [...kinds].reduce(jointKind) };
  }

  private emit(instruction: Instruction, position: number, reduction?: Reduction): void {
    const { unit, stack } = this;
    const { span } = instruction;
    this.uncounted++;
    switch (instruction.op) {
      case "number":
      case "parameter":
        // No copy is needed: only a whole statement can set a parameter.
        stack.push(this.operandOf(instruction));
        this.report(instruction);
        break;
      case "global": {
        const { value, kind } = this.operandOf(instruction);
        const unset = unit.call(unsetVariable, unit.constant(instruction.name));
        this.pushCopy({ value: `${value} ?? ${placed(span, unset)}`, kind });
        this.report(instruction);
        break;
      }
      case "function":
        this.pushCopy({ value: this.lookUp(instruction.name, span), kind: EXACT });
        this.report(instruction);
        break;
      case "setParameter":
        this.line(move(parameter(instruction.index), this.top()));
        if (this.reporter)
          this.line(`${this.reporter.setParameter}(depth, ${instruction.index}, ${this.top().value});`);
        this.report(instruction);
        break;
      case "setGlobal":
        this.line(move(this.cell(this.state.variable(instruction.name)), this.top()));
        this.report(instruction);
        break;
      case "arithmetic": {
        const [a, b] = stack.splice(-2);
        // Kept for the report, since the result takes the place of an operand.
        if (this.reporter) this.line(`var operandKind = ${jointKind(a.kind, b.kind)};`);
        this.calculate(instruction.command, a, b, span, reduction);
        this.report(instruction, "operandKind");
        break;
      }
      case "prefix":
        this.calculate(instruction.command, this.literal(instruction.overload.left, EXACT), this.pop(), span);
        this.report(instruction);
        break;
      case "test":
        this.emitTest(instruction.command);
        break;
      case "join":
        this.settleTop();
        this.endIf();
        this.uncounted = Math.max(this.uncounted, this.uncountedAtTests.pop() as number);
        this.report(instruction);
        break;
      case "call":
        this.emitCall(instruction, position);
        break;
      case "return":
        this.report(instruction);
        if (this.reporter) this.line(`${this.reporter.leave}(depth, ${position});`);
        this.emitReturn();
        // The code that follows is never reached, but expects an operand.
        stack.push(ZERO);
        break;
      case "finish":
        this.emitReturn();
        break;
      case "print": {
        const output = unit.constant(this.state.machine.output);
        this.line(`${placed(span, unit.call(writeLine, output, this.pop().value))};`);
        break;
      }
      case "drop":
        stack.pop();
    }
  }

  private calculate(command: Arithmetic, a: Operand, b: Operand, span: Span, reduction?: Reduction): void {
    const calculation = { command, span, a, b, target: this.freeSlot(), reduction };
    const [lines, result] = emitCalculation(this.unit, calculation, this.isOptimized);
    for (const line of lines) this.line(line);
    this.stack.push(result);
  }

  /** Puts the left side in the result's slot, which the right side overwrites if it runs. */
  private emitTest({ skipsWhen }: Conditional): void {
    const left = this.pop();
    // Even 0.0 gives the integer 0.
    this.pushCopy(skipsWhen === "zero" ? { value: left.value, kind: EXACT } : left);
    this.uncountedAtTests.push(this.uncounted);
    this.beginIf(`${this.pop().value} ${skipsWhen === "zero" ? "!==" : "==="} 0`);
  }

  private emitCall(instruction: CallInstruction, position: number): void {
    const { name, count, isTail, span } = instruction;
    const operands = this.stack.splice(this.stack.length - count);
    const known = this.graph.knownCallee(instruction);
    if (!known) {
      const callee = name === undefined ? this.pop().value : this.lookUp(name, span);
      this.line(`r = ${placed(span, this.unit.call(callable, callee, `${count}`))};`);
    }
    const call = { callee: known ? this.unit.constant(known) : "r", known, operands };
    if (isTail) {
      if (this.reporter) {
        this.line(`${this.reporter.step}(depth, ${this.unit.constant(instruction)});`);
        this.line(`${this.reporter.leave}(depth, ${position});`);
      }
      this.tailCall(call);
      this.stack.push(ZERO);
    } else {
      const { value } = this.freeSlot();
      if (this.reporter) this.line(`${this.reporter.call}(depth, ${this.unit.constant(span)});`);
      this.call(call, value, position);
      this.pushCopy({ value, kind: this.calls.resultKind });
      this.report(instruction);
    }
  }

  private emitReturn(): void {
    const { value, kind } = this.pop();
    this.line(`${this.calls.resultKind} = ${kind};`);
    this.leave(value);
  }

  /** Reads in place, so the value of a global may be undefined. */
  private operandOf(atom: Atom): Operand {
    if (atom.op === "number") return this.literal(atom.value, atom.kind);
    return atom.op === "parameter" ? parameter(atom.index) : this.cell(this.state.variable(atom.name));
  }

  private literal(value: Integer, kind: Kind): Operand {
    return { value: this.unit.constant(value), kind, literal: value };
  }

  private cell(cell: Cell): Variable {
    const { value, kind } = membersOf<Cell>(this.unit.constant(cell));
    return { value, kind };
  }

  private lookUp(key: string, span: Span): string {
    const { unit } = this;
    const { value } = this.cell(this.state.definition(key));
    return `${value} ?? ${placed(span, unit.call(undefinedFunction, unit.constant(key)))}`;
  }

  private top(): Operand {
    return this.stack[this.stack.length - 1];
  }

  private pop(): Operand {
    return this.stack.pop() as Operand;
  }

  private freeSlot(): Variable {
    this.slotCount = Math.max(this.slotCount, this.stack.length + 1);
    return slot(this.stack.length);
  }

  private pushCopy(source: Operand): void {
    const target = this.freeSlot();
    this.line(move(target, source));
    this.stack.push(target);
  }

  /** Where two branches meet, each must have left its result in the slot. */
  private settleTop(): void {
    this.pushCopy(this.pop());
  }

  /** In traced code, reports the instruction as a step, with the top of the stack as its value. */
  private report(instruction: Instruction, operandKind = `${EXACT}`): void {
    if (!this.reporter) return;
    this.line(
      `${this.reporter.step}(depth, ${this.unit.constant(instruction)}, ${this.top().value}, ${operandKind});`,
    );
  }
}
