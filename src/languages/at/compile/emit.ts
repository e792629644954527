import { CodeUnit, FUEL_CHECK, markPlace } from "../../../codegen/unit.js";
import type { Machine } from "../../../core/machine.js";
import { spendCode, stepsOfCode } from "../../../core/work.js";
import { rejectOperands } from "../commands/define.js";
import { each } from "../commands/each.js";
import type { Node } from "../syntax/parse.js";
import { isTrue, type Value } from "../values/list.js";
import { writeNewline } from "../values/print.js";

/** V8 does not optimise a much larger function. The bound also keeps the emitter's recursion shallow. */
export const MAX_COMPILED_SIZE = 400;

/** What compiled code needs for `@`. */
export interface Calls {
  /** Counts a call against the limits. */
  enter(): void;
  leave(): void;
  /** Parses and evaluates the operand of the `@` at a node. */
  evaluateString(node: Node, operand: Value): Value;
}

/**
 * Compiles an expression of at most `MAX_COMPILED_SIZE` nodes to a function. One that is not in the source,
 * but in code that `@` runs, leaves the place of its errors at the `@`.
 */
export function compile(node: Node, machine: Machine, calls: Calls, isInSource: boolean): () => Value {
  const emitter = new Emitter(machine, calls, isInSource, MAX_COMPILED_SIZE - node.size);
  const result = emitter.emit(node);
  return emitter.unit.link(machine, `() => {\n${emitter.lines.join("\n")}\nreturn ${result};\n}`);
}

class Emitter {
  readonly unit = new CodeUnit();
  readonly lines: string[] = [];
  private readonly machine: string;
  private readonly calls: string;
  private isInSource: boolean;
  /** How many more nodes may be inlined. */
  private room: number;

  constructor(machine: Machine, calls: Calls, isInSource: boolean, room: number) {
    this.machine = this.unit.constant(machine);
    this.calls = this.unit.constant(calls);
    this.isInSource = isInSource;
    this.room = room;
  }

  /** Emits the statements that evaluate a node, and gives the constant or local that then holds its value. */
  emit(node: Node): string {
    const { unit } = this;
    const [first, second] = node.operands;
    switch (node.instruction.form) {
      case "literal":
        return unit.constant(node.value);
      case "strict":
        return this.emitStrict(node);
      case "sequence":
        this.emit(first);
        return this.emit(second);
      case "newline":
        this.bind(node, unit.call(writeNewline, this.machine));
        return this.emit(first);
      case "branch":
        return this.emitBranch(node);
      case "loop":
        return this.emitLoop(node);
      case "each":
        return this.bind(node, unit.call(each, unit.constant(node), this.emit(first), this.machine));
      case "eval":
        return this.emitEval(node);
    }
  }

  private emitStrict(node: Node): string {
    const { unit } = this;
    const { instruction } = node;
    const values = node.operands.map((operand) => this.emit(operand));
    const choices = instruction.overloads.map(({ operands, implementation }) => {
      const tests = operands.map(({ test }, index) => unit.call(test, values[index]));
      return `${tests.join(" && ") || true} ? ${unit.call(implementation, ...values, this.machine)} : `;
    });
    return this.bind(
      node,
      choices.join("") + unit.call(rejectOperands, unit.constant(instruction), ...values),
    );
  }

  private emitBranch({ operands: [condition, whenTrue, whenFalse] }: Node): string {
    const result = this.unit.name("chosen");
    this.line(`let ${result};\nif (${this.unit.call(isTrue, this.emit(condition))}) {`);
    this.line(`${result} = ${this.emit(whenTrue)};\n} else {`);
    this.line(`${result} = ${this.emit(whenFalse)};\n}`);
    return result;
  }

  private emitLoop(node: Node): string {
    const result = this.unit.name("last");
    this.line(`let ${result};\nfor (;;) {`);
    this.line(`${result} = ${this.emit(node.operands[0])};`);
    this.line(`if (${this.unit.call(node.instruction.endsAt, result)}) break;`);
    this.mark(node);
    this.countCode(node);
    this.line(`${FUEL_CHECK}\n}`);
    return result;
  }

  private emitEval(node: Node): string {
    const { calls, isInSource } = this;
    const operand = this.emit(node.operands[0]);
    this.mark(node);
    this.line(`${calls}.enter();`);
    this.isInSource = false;
    let result: string;
    if (node.code && node.code.size <= this.room) {
      this.room -= node.code.size;
      this.countCode(node.code);
      result = this.emit(node.code);
    } else {
      result = this.bind(node, `${calls}.evaluateString(${this.unit.constant(node)}, ${operand})`);
    }
    this.isInSource = isInSource;
    this.line(`${calls}.leave();`);
    return result;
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
