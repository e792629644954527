// Compiles a hot expression to one JavaScript function. This loop prints a newline and the successor of each number
// that it reads, until that is 0:
//
//     ¶
//       ,\0
//       Ō^ň
//
// After 100 turns it becomes this (real output, tidied: constants have their names, and two lines are cut short).
//
//     () => {
//       let last_0;
//       for (;;) {
//         meter.at = 5;
//         writeNewline(machine);
//         meter.at = 12;
//         const value_1 = readNumber(machine);
//         let value_2;
//         if (!(typeof value_1 === "number" && (value_2 = value_1 + 1) <= 9007199254740991 && …)) {
//           meter.at = 11;
//           value_2 = isScalar(value_1) ? increment(value_1, machine) : rejectOperands(command, value_1);
//         }
//         meter.at = 10;
//         const value_3 = isScalar(value_2) ? writeFraction(value_2, machine) : isList(value_2) ? …;
//         last_0 = value_3;
//         if (isFalse(last_0)) break;
//         meter.at = 0;
//         if (--meter.fuel < 0) meter.refuel();
//       }
//       return last_0;
//     }

import { CodeUnit } from "../../../codegen/unit.js";
import type { State } from "../run/state.js";
import type { Node } from "../syntax/tree.js";
import type { Value } from "../values/value.js";
import { Emitter } from "./emit.js";

/** Runs after which compiling a loop, or the code of an `@`, pays. */
const HOT_RUNS = 100;
/** Compiled code runs `@` on the native stack, so from this depth on all is left to the interpreter. */
const MAX_NATIVE_DEPTH = 40;
/**
 * In nodes. Over a few thousand turns, loops of 600 and 3,000 nodes took a third longer compiled than interpreted.
 * The bound also keeps the emitter's recursion shallow.
 */
const MAX_COMPILED_SIZE = 400;

/** Decides which expressions are compiled, and keeps each one's function on its node. */
export class Compiler {
  private readonly state: State;
  private readonly interpret: (code: Node) => Value;
  private readonly compileAtOnce: boolean;
  private readonly maxNativeDepth: number;

  constructor(state: State, interpret: (code: Node) => Value) {
    const { compileAtOnce = false, framesOnHeap } = state.machine.internals;
    this.state = state;
    this.interpret = interpret;
    this.compileAtOnce = compileAtOnce;
    this.maxNativeDepth = framesOnHeap ? 1 : MAX_NATIVE_DEPTH;
  }

  /** The function of an expression, if it has one and may use it at this depth. */
  compiledFormOf(node: Node): (() => Value) | undefined {
    if (this.compileAtOnce) return this.countRun(node);
    return this.state.depth < this.maxNativeDepth ? node.compiled : undefined;
  }

  /** The same, after counting a run of the expression and compiling it if that makes it hot. */
  countRun(node: Node): (() => Value) | undefined {
    const { machine, depth } = this.state;
    if (!machine.optimize || node.size > MAX_COMPILED_SIZE || depth >= this.maxNativeDepth) return undefined;
    if (++node.runs >= HOT_RUNS || this.compileAtOnce) node.compiled ??= this.compile(node);
    return node.compiled;
  }

  /** Compiled code calls this for an `@` whose code it does not hold in line. */
  runCode(caller: Node, operand: Value): Value {
    const value = this.state.runFormula(caller, operand);
    if (value !== undefined) return value;
    const code = this.state.codeFor(caller, operand);
    const compiled = this.countRun(code);
    return compiled ? compiled() : this.interpret(code);
  }

  private compile(node: Node): () => Value {
    const unit = new CodeUnit();
    const emitter = new Emitter(unit, this.state, this, MAX_COMPILED_SIZE - node.size);
    return unit.link(this.state.machine, emitter.emitFunction(node));
  }
}
