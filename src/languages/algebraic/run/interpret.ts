import {
  type Arithmetic,
  arithmeticFor,
  calculate,
  FUNCTION_VALUE_OVERLOAD,
  NEGATION_OVERLOAD,
} from "../commands/index.js";
import { pace } from "../syntax/bounds.js";
import { type CallInstruction, type Instruction, lowerTopLevel } from "../syntax/lower.js";
import type { Statement } from "../syntax/tree.js";
import { DOUBLE, EXACT, type Kind, type NativeCode, returned, type Value } from "../values/value.js";
import { callable, type Runtime, readIfUnset, undefinedFunction } from "./state.js";

/** Steps through statements outside any body. Each runs once, so compiling it could never pay. */
export class TopLevel {
  private readonly runtime: Runtime;
  /** Takes the value of each statement that is not an assignment. */
  private readonly show: (value: Value) => void;
  /** Values and their kinds, in turn. */
  private stack: Value[] = [];
  private executed = 0;

  private readonly compile: (code: readonly Instruction[]) => NativeCode;

  constructor(
    runtime: Runtime,
    show: (value: Value) => void,
    compile: (code: readonly Instruction[]) => NativeCode,
  ) {
    this.compile = compile;
    this.runtime = runtime;
    this.show = show;
  }

  run(statement: Statement): void {
    const { machine, calls, trace } = this.runtime;
    const code = lowerTopLevel(statement);
    for (const instruction of code) {
      if (instruction.op !== "global") continue;
      machine.meter.at = instruction.span.start;
      readIfUnset(machine, this.runtime.variable(instruction.name));
    }
    const isCompiled = machine.internals.compileAtOnce && !trace;
    const value = isCompiled ? (this.compile(code)(0, calls.room) as Value) : this.interpret(code);
    if (statement.kind !== "evaluation") return;
    machine.meter.at = statement.value.span.start;
    this.show(value);
  }

  private interpret(code: readonly Instruction[]): Value {
    const { machine } = this.runtime;
    this.stack = [];
    for (let position = 0; position < code.length; position++) {
      const instruction = code[position];
      machine.meter.at = instruction.span.start;
      pace(this.executed++);
      if (instruction.op !== "test") this.execute(instruction);
      else if (this.leftDecides(instruction.symbol)) position = joinOf(code, position) - 1;
    }
    return this.stack[0];
  }

  private leftDecides(symbol: string): boolean {
    const [value, kind] = this.stack.splice(-2);
    if (symbol === "&" && value === 0) this.stack.push(0, EXACT);
    else if (symbol === "|" && value !== 0) this.stack.push(value, kind);
    else return false;
    return true;
  }

  private execute(instruction: Instruction): void {
    const { runtime, stack } = this;
    switch (instruction.op) {
      case "number":
        stack.push(instruction.value, instruction.kind);
        this.step(instruction, "0");
        break;
      case "global": {
        const { value, kind } = runtime.variable(instruction.name);
        stack.push(value as Value, kind);
        this.step(instruction, "x");
        break;
      }
      case "function":
        stack.push(this.lookUp(instruction.name), EXACT);
        this.step(instruction, "F", FUNCTION_VALUE_OVERLOAD);
        break;
      case "setGlobal": {
        const [value, kind] = stack.slice(-2);
        Object.assign(runtime.variable(instruction.name), { value, kind });
        this.step(instruction, "=");
        break;
      }
      case "arithmetic": {
        const [a, aKind, b, bKind] = stack.splice(-4);
        const kind = aKind === DOUBLE || bKind === DOUBLE ? DOUBLE : EXACT;
        this.calculate(instruction.symbol, a, b, kind);
        this.step(instruction, instruction.symbol, kind);
        break;
      }
      case "negate": {
        const [value, kind] = stack.splice(-2);
        this.calculate("-", 0, value, kind as Kind);
        this.step(instruction, "-", NEGATION_OVERLOAD);
        break;
      }
      case "join":
        this.step(instruction, instruction.symbol);
        break;
      case "call":
        this.call(instruction);
        this.step(instruction, instruction.symbol);
    }
  }

  private calculate(symbol: string, a: Value, b: Value, kind: Kind): void {
    this.stack.push(calculate(arithmeticFor.get(symbol) as Arithmetic, a, b, kind), returned.kind);
  }

  private call({ name, count }: CallInstruction): void {
    const { stack } = this;
    const { calls } = this.runtime;
    const operands = stack.splice(stack.length - 2 * count);
    const callee = callable(name === undefined ? stack.splice(-2)[0] : this.lookUp(name), count);
    stack.push(callee.native(1, calls.room, ...operands) ?? calls.resume(1, calls.room), returned.kind);
  }

  private lookUp(key: string): Value {
    return this.runtime.definition(key).value ?? undefinedFunction(key);
  }

  private step({ span }: Instruction, symbol: string, overload = 0): void {
    this.runtime.trace?.step(0, span.start, span.end, symbol, overload, this.stack.at(-2));
  }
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
