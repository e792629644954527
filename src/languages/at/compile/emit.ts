import { membersOf } from "../../../codegen/members.js";
import { type CodeUnit, FUEL_CHECK, markPlace } from "../../../codegen/unit.js";
import { spendCode, stepsOfCode } from "../../../core/work.js";
import { applyMeta, rejectOperands } from "../commands/dispatch.js";
import type { State } from "../run/state.js";
import type { Node } from "../syntax/tree.js";
import type { Value } from "../values/value.js";
import type { Compiler } from "./index.js";
import type { Shortcut } from "./shortcuts.js";

/** Writes the JavaScript of one expression: a statement for each command, in the order of evaluation. */
export class Emitter {
  private readonly unit: CodeUnit;
  private readonly lines: string[] = [];
  private readonly state: State;
  private readonly compiler: Compiler;
  /** False in code that `@` runs, which leaves the place of its errors at the `@`. */
  private isInSource: boolean;
  /** How many more nodes of such code may be written in line. */
  private room: number;

  constructor(unit: CodeUnit, state: State, compiler: Compiler, room: number) {
    this.unit = unit;
    this.state = state;
    this.compiler = compiler;
    this.isInSource = state.depth === 0;
    this.room = room;
  }

  emitFunction(node: Node): string {
    const result = this.emit(node);
    return ["() => {", ...this.lines, `return ${result};`, "}"].join("\n");
  }

  /** Emits the statements that evaluate a node, and gives the constant or local that then holds its value. */
  private emit(node: Node): string {
    const { command, operands } = node;
    switch (command.form) {
      case "constant":
      case "numeral":
      case "quote":
        return this.unit.constant(node.value);
      case "strict":
        return this.emitStrict(node);
      case "sequence":
        this.emit(operands[0]);
        return this.emit(operands[1]);
      case "prelude":
        this.mark(node);
        this.line(`${this.callWithMachine(command.before)};`);
        return this.emit(operands[0]);
      case "branch":
        return this.emitBranch(node, command.test);
      case "loop":
        return this.emitLoop(node, command.endsAt);
      case "meta":
        return this.emitMeta(node);
      case "eval":
        return this.emitEval(node);
    }
  }

  /** Tries the overloads in order, each from a call site of its own. */
  private emitStrict(node: Node): string {
    const { unit } = this;
    const { command } = node;
    if (command.arity === 0)
      return this.bind(node, this.callWithMachine(command.overloads[0].implementation));
    const values = node.operands.map((operand) => this.emit(operand));
    const choices = command.overloads.map(({ operands, implementation }) => {
      const tests = operands.map(({ test }, index) => unit.call(test, values[index]));
      return `${tests.join(" && ")} ? ${this.callWithMachine(implementation, ...values)} : `;
    });
    const dispatch = choices.join("") + unit.call(rejectOperands, unit.constant(command), ...values);
    return command.shortcut
      ? this.emitShortcut(node, command.shortcut, values, dispatch)
      : this.bind(node, dispatch);
  }

  private emitShortcut(node: Node, shortcut: Shortcut, values: readonly string[], dispatch: string): string {
    const result = this.unit.name("value");
    const guards = [
      ...values.map((value) => `typeof ${value} === "number"`),
      `(${result} = ${shortcut(values[0], values[1])}) <= ${Number.MAX_SAFE_INTEGER}`,
      `${result} >= ${Number.MIN_SAFE_INTEGER}`,
    ];
    this.line(`let ${result};\nif (!(${guards.join(" && ")})) {`);
    this.mark(node);
    this.line(`${result} = ${dispatch};\n}`);
    return result;
  }

  private emitBranch(
    { operands: [condition, whenTrue, whenFalse] }: Node,
    test: (value: Value) => boolean,
  ): string {
    const result = this.unit.name("chosen");
    this.line(`let ${result};\nif (${this.unit.call(test, this.emit(condition))}) {`);
    this.line(`${result} = ${this.emit(whenTrue)};\n} else {`);
    this.line(`${result} = ${this.emit(whenFalse)};\n}`);
    return result;
  }

  private emitLoop(node: Node, endsAt: (value: Value) => boolean): string {
    const result = this.unit.name("last");
    this.line(`let ${result};\nfor (;;) {`);
    this.line(`${result} = ${this.emit(node.operands[0])};`);
    this.line(`if (${this.unit.call(endsAt, result)}) break;`);
    this.mark(node);
    this.countCode(node);
    this.line(`${FUEL_CHECK}\n}`);
    return result;
  }

  private emitMeta(node: Node): string {
    const meta = this.unit.constant(node.command);
    const applied = this.unit.constant((node.applied as Node).command);
    return this.bind(node, this.callWithMachine(applyMeta, meta, applied, this.emit(node.operands[0])));
  }

  private emitEval(node: Node): string {
    const { unit, isInSource } = this;
    const state = membersOf<State>(unit.constant(this.state));
    const operand = this.emit(node.operands[0]);
    this.mark(node);
    this.line(`${state.enter}();`);
    this.isInSource = false;
    let result: string;
    if (node.code && node.code.size <= this.room) {
      this.room -= node.code.size;
      this.countCode(node.code);
      result = this.emit(node.code);
    } else {
      const { runCode } = membersOf<Compiler>(unit.constant(this.compiler));
      result = this.bind(node, `${runCode}(${unit.constant(node)}, ${operand})`);
    }
    this.isInSource = isInSource;
    this.line(`${state.leave}();`);
    return result;
  }

  private callWithMachine(target: (...operands: never[]) => unknown, ...operands: readonly string[]): string {
    return this.unit.call(target, ...operands, this.unit.constant(this.state.machine));
  }

  private countCode({ size }: Node): void {
    if (stepsOfCode(size) > 0) this.line(`${this.unit.call(spendCode, `${size}`)};`);
  }

  private bind(node: Node, expression: string): string {
    const local = this.unit.name("value");
    this.mark(node);
    this.line(`const ${local} = ${expression};`);
    return local;
  }

  private mark(node: Node): void {
    if (this.isInSource) this.line(`${markPlace(node.start)};`);
  }

  private line(code: string): void {
    this.lines.push(code);
  }
}
