import type { Machine } from "../../../core/machine.js";
import type { Arithmetic, Conditional } from "../commands/define.js";
import { Compiler } from "../compile/index.js";
import { pace } from "../syntax/bounds.js";
import { type CallInstruction, type Instruction, lower, lowerBody } from "../syntax/lower.js";
import type { Program, Statement } from "../syntax/tree.js";
import {
  argumentList,
  DOUBLE,
  EXACT,
  type Kind,
  Procedure,
  type TaggedValue,
  type Value,
} from "../values/value.js";
import { calculateTagged } from "./calculate.js";
import { callable, undefinedFunction } from "./errors.js";
import { readIfUnset } from "./input.js";
import { State } from "./state.js";

/** A line of a program, with a definition compiled. */
type Stage = Procedure | Statement;

/**
 * Runs one program, or the lines of a REPL. It interprets the statements outside any body, which run once and
 * so could never repay compiling, and hands every definition to the compiler.
 */
export class Interpreter {
  private readonly state: State;
  private readonly compiler: Compiler;
  /** Takes the value of each statement that is not an assignment. */
  private readonly show: (value: Value) => void;
  private stack: TaggedValue[] = [];
  private executed = 0;

  constructor(machine: Machine, show: (value: Value) => void) {
    this.state = new State(machine, (procedure) => this.compiler.compileForHeap(procedure));
    this.compiler = new Compiler(this.state);
    this.show = show;
  }

  /**
   * The first definition of a name holds from the start, and a later one from where it stands. `isWhole`
   * promises that no more code will follow.
   */
  run(program: Program, isWhole: boolean): void {
    this.perform(this.compile(program, isWhole));
  }

  compile({ lines }: Program, isWhole: boolean): Stage[] {
    const stages = lines.map((line) =>
      line.kind === "definition" ? new Procedure(line.head, this.compiler.simplify(lowerBody(line))) : line,
    );
    const procedures = stages.filter((stage) => stage instanceof Procedure);
    this.compiler.compileProcedures(procedures, isWhole);
    return stages;
  }

  /** Unsets every name, so that the same stages can be performed as a new run. */
  forget(): void {
    this.state.forget();
  }

  perform(stages: readonly Stage[]): void {
    const { state } = this;
    state.calls.clear();
    for (const stage of stages)
      if (stage instanceof Procedure) state.definition(stage.head.key).value ??= stage;
    for (const stage of stages) {
      if (stage instanceof Procedure) state.definition(stage.head.key).value = stage;
      else this.runStatement(stage);
    }
  }

  private runStatement(statement: Statement): void {
    const { machine, calls, reporter } = this.state;
    const code = lower(statement);
    this.readInput(code);
    const value =
      machine.internals.compileAtOnce && !reporter
        ? calls.call(this.compiler.compileStatement(code), 0, [])
        : this.interpret(code);
    if (statement.kind !== "evaluation") return;
    machine.meter.at = statement.value.span.start;
    this.show(value);
  }

  private readInput(code: readonly Instruction[]): void {
    const { machine } = this.state;
    for (const instruction of code) {
      if (instruction.op !== "global") continue;
      machine.meter.at = instruction.span.start;
      readIfUnset(machine, this.state.variable(instruction.name));
    }
  }

  private interpret(code: readonly Instruction[]): Value {
    const { meter } = this.state.machine;
    this.stack = [];
    for (let position = 0; position < code.length; position++) {
      const instruction = code[position];
      meter.at = instruction.span.start;
      pace(this.executed++);
      if (instruction.op !== "test") this.execute(instruction);
      else if (this.leftDecides(instruction.command)) position = joinOf(code, position) - 1;
    }
    return this.pop().value;
  }

  /** Takes the left side off the stack, unless it is the result. */
  private leftDecides({ skipsWhen }: Conditional): boolean {
    const left = this.pop();
    const isZero = left.value === 0;
    if (isZero !== (skipsWhen === "zero")) return false;
    // Even 0.0 gives the integer 0.
    this.stack.push(isZero ? { value: 0, kind: EXACT } : left);
    return true;
  }

  private execute(instruction: Instruction): void {
    const { state, stack } = this;
    let operandKind: Kind = EXACT;
    switch (instruction.op) {
      case "number":
        stack.push(instruction);
        break;
      case "global": {
        const { value, kind } = state.variable(instruction.name);
        stack.push({ value: value as Value, kind });
        break;
      }
      case "function":
        stack.push({ value: this.lookUp(instruction.name), kind: EXACT });
        break;
      case "setGlobal": {
        const variable = state.variable(instruction.name);
        variable.value = asInt32(this.top().value);
        variable.kind = this.top().kind;
        break;
      }
      case "arithmetic": {
        const [a, b] = stack.splice(-2);
        operandKind = this.calculate(instruction.command, a, b);
        break;
      }
      case "prefix":
        this.calculate(instruction.command, { value: instruction.overload.left, kind: EXACT }, this.pop());
        break;
      case "call":
        this.call(instruction);
    }
    state.reporter?.step(0, instruction, this.top().value, operandKind);
  }

  /** Pushes the result, and gives the kind in which the operands were combined. */
  private calculate(command: Arithmetic, a: TaggedValue, b: TaggedValue): Kind {
    const kind = a.kind === DOUBLE ? DOUBLE : b.kind;
    this.stack.push(calculateTagged(command, a.value, b.value, kind));
    return kind;
  }

  private call({ name, count, span }: CallInstruction): void {
    const { stack } = this;
    const { calls } = this.state;
    const operands = argumentList();
    for (const { value, kind } of stack.splice(stack.length - count)) operands.push(asInt32(value), kind);
    const callee = callable(name === undefined ? this.pop().value : this.lookUp(name), count);
    this.state.reporter?.call(0, span);
    const value = calls.call(callee, 1, operands);
    stack.push({ value, kind: calls.resultKind });
  }

  private lookUp(key: string): Value {
    return this.state.definition(key).value ?? undefinedFunction(key);
  }

  private top(): TaggedValue {
    return this.stack[this.stack.length - 1];
  }

  private pop(): TaggedValue {
    return this.stack.pop() as TaggedValue;
  }
}

/** A field that has held a double gives its integers back as doubles; see `argumentList`. */
function asInt32(value: Value): Value {
  return typeof value === "number" && (value | 0) === value ? value | 0 : value;
}

/** The position of the `join` that belongs to a `test`. */
function joinOf(code: readonly Instruction[], test: number): number {
  let position = test;
  for (let open = 1; open > 0; ) {
    const { op } = code[++position];
    if (op === "test") open++;
    else if (op === "join") open--;
  }
  return position;
}
