import type { Interpreter } from "../interpret.js";
import { type Code, type Scope, tableOf } from "../values.js";
import { isCompilable } from "./analyse.js";
import { Module } from "./module.js";
import { type Runtime, runtimeFor } from "./runtime.js";
import { Specialisation } from "./specialisation.js";

/** Interpreted calls before the first compilation of a run. */
const FIRST_THRESHOLD = 24;
/** Compiling a method takes about as long as this many interpreted calls, once the interpreter is warm. */
const LAST_THRESHOLD = 4000;
const THRESHOLD_GROWTH = 1.25;
/** Replaces a count of calls that has passed the threshold. */
const HOT = -1;

/** Compiles a method, for the table of its receiver, once both have been called often. */
export class Compiler {
  private readonly interpreter: Interpreter;
  private runtime: Runtime | undefined = undefined;
  /** Grows, so that a program that keeps building new methods does not spend its time compiling them. */
  private threshold: number;

  constructor(interpreter: Interpreter, threshold = FIRST_THRESHOLD) {
    this.interpreter = interpreter;
    this.threshold = threshold;
  }

  codeFor(scope: Scope): Code | undefined {
    const { definition } = scope;
    const table = tableOf(scope.self);
    if (table.calls !== HOT) table.calls = this.heated(table.calls);
    if (definition.calls !== HOT) definition.calls = this.heated(definition.calls);
    if (table.calls !== HOT || definition.calls !== HOT || !isCompilable(definition)) return undefined;
    table.specialisation ??= new Specialisation(table);
    const variant = table.specialisation.variantFor(scope);
    if (!variant.code) {
      this.runtime ??= runtimeFor(this.interpreter);
      new Module(table.specialisation, this.runtime, this.interpreter).compile(variant);
      this.threshold = Math.min(this.threshold * THRESHOLD_GROWTH, LAST_THRESHOLD);
    }
    return variant.code;
  }

  private heated(calls: number): number {
    return calls >= this.threshold ? HOT : calls + 1;
  }
}
