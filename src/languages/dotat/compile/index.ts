import type { Interpreter } from "../run/interpret.js";
import { type Code, type Scope, tableOf } from "../values/value.js";
import { isCompilable } from "./calls.js";
import { Module } from "./module.js";
import { cycleOf, Specialisation, type Variant } from "./specialisation.js";
import { ANYTHING } from "./strictness.js";
import { type Runtime, runtimeFor } from "./support.js";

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

  constructor(interpreter: Interpreter) {
    this.interpreter = interpreter;
    this.threshold = interpreter.machine.internals.compileAtOnce ? 0 : FIRST_THRESHOLD;
  }

  /** Forgets the calls that an error or an interruption cut short. */
  reset(): void {
    this.runtime?.reset();
  }

  /** A program's top level runs once, so it is compiled only when compiling is forced. */
  codeForProgram({ definition, self }: Scope): Code | undefined {
    if (!this.interpreter.machine.internals.compileAtOnce || !isCompilable(definition)) return undefined;
    // The table may be a bare one, which all runs share, so it does not keep this specialisation.
    const variant = new Specialisation(tableOf(self)).variant(definition, ANYTHING);
    return this.newModule(variant).compileProgram(variant);
  }

  /** Counts the call. */
  codeFor(scope: Scope): Code | undefined {
    const { definition } = scope;
    const table = tableOf(scope.self);
    table.calls = this.heated(table.calls);
    definition.calls = this.heated(definition.calls);
    if (definition.calls !== HOT || table.calls !== HOT || !isCompilable(definition)) return undefined;
    table.specialisation ??= new Specialisation(table);
    const variant = table.specialisation.variantFor(scope);
    if (!variant.code) this.newModule(variant).compile(variant);
    return variant.code;
  }

  /** Code that keeps the frames of a recursion in an array; undefined if the method is not part of one. */
  heapCodeFor(variant: Variant): Code | undefined {
    if (variant.heapCode === undefined) {
      const cycle = cycleOf(variant);
      variant.heapCode = cycle ? this.newModule(variant).compileOnHeap(cycle) : null;
    }
    return variant.heapCode ?? undefined;
  }

  private newModule({ specialisation }: Variant): Module {
    this.runtime ??= runtimeFor(this.interpreter, this);
    this.threshold = Math.min(Math.ceil(this.threshold * THRESHOLD_GROWTH), LAST_THRESHOLD);
    return new Module(specialisation, this.runtime, this.interpreter);
  }

  private heated(calls: number): number {
    return calls === HOT || calls >= this.threshold ? HOT : calls + 1;
  }
}
