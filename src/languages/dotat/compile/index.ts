// Compiles a hot method to JavaScript. This program sums the numbers up to 100:
//
//     0.d(sum).a(n).a(t)
//     .e(n.=(0).&(t).|(@.sum(n.-(1)).a(t.+(n))))
//     .sum(100).a(0)
//
// Its method becomes the function below. That is the real output of `pentaglot run --emit`, tidied: the variables
// and constants have names, and the notes of the running command's place are left out.
//
//     function sum(self, n, t, room, depth) {
//       const isFull = (room -= 264) < 0 || depth > 2500000;
//       let next, total;
//       for (;;) {
//         if ((meter.fuel -= 1) < 0 || isFull) {
//           const result = pause(variant, isFull, depth, self, n, t);
//           if (isFull) return result;
//         }
//         isNil: {
//           if (!(n === 0)) break isNil;
//           return t;
//         }
//         if (!(typeof n === "number" && (next = n - 1) === (next | 0))) next = subtract(n, 1);
//         if (!(typeof t === "number" && typeof n === "number" && (total = t + n) === (total | 0)))
//           total = add(t, n);
//         n = next;
//         t = total;
//         continue;
//       }
//     }
//
// Read on in this order: strictness.ts (why there are no thunks), specialisation.ts (one variant of a method for
// each table and mode), module.ts (the functions), emit.ts (their bodies), support.ts (what they call).
// For code that handles objects or has effects: leading.ts, emit-argument.ts, emit-send.ts, support-send.ts.

import type { Interpreter } from "../run/interpret.js";
import { ANYTHING, type Callee, type Code, type Environment, INTEGERS } from "../values/environment.js";
import { BARE_EXPRESSION } from "../values/method-table.js";
import { type Definition, methodsOf, tableOf, type Value } from "../values/value.js";
import { isCompilable } from "./calls.js";
import { Module } from "./module.js";
import { cycleOf, type HeapCode, Specialisation, type Variant } from "./specialisation.js";
import { type Support, supportFor } from "./support.js";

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
  private support: Support | undefined = undefined;
  /** Grows, so that a program that keeps building new methods does not spend its time compiling them. */
  private threshold: number;

  constructor(interpreter: Interpreter) {
    this.interpreter = interpreter;
    this.threshold = interpreter.state.machine.internals.compileAtOnce ? 0 : FIRST_THRESHOLD;
  }

  /** Forgets the calls that an error or an interruption cut short. */
  reset(): void {
    this.support?.reset();
  }

  /** A program's top level runs once, so it is compiled only when compiling is forced. */
  codeForProgram({ definition, self }: Environment): Code | undefined {
    if (!this.interpreter.state.machine.internals.compileAtOnce || !isCompilable(definition))
      return undefined;
    // The table may be a bare one, which all runs share, so it does not keep this specialisation.
    const variant = new Specialisation(tableOf(self), this.interpreter.state).variant(definition, ANYTHING);
    return this.newModule(variant).compileProgram(variant);
  }

  /** Counts the call. */
  codeFor(environment: Environment): Code | undefined {
    const variant = this.specialisationIfHot(environment.definition, environment.self)?.variantFor(
      environment,
    );
    if (variant && !variant.code) this.newModule(variant).compile(variant);
    return variant?.code;
  }

  /** The same for compiled code that calls a method which it did not know. The callee has its entry. */
  calleeFor(definition: Definition, self: Value): Callee | undefined {
    const variant = this.specialisationIfHot(definition, self)?.variant(definition, INTEGERS);
    if (variant && !variant.entry) variant.entry = this.newModule(variant).compileEntry(variant);
    return variant;
  }

  /** Code that keeps the frames of a recursion in an array; undefined if the method is not part of one. */
  heapCodeFor(variant: Variant): HeapCode | undefined {
    if (variant.heapCode === undefined) {
      const cycle = cycleOf(variant);
      variant.heapCode = cycle ? this.newModule(variant).compileOnHeap(cycle) : null;
    }
    return variant.heapCode ?? undefined;
  }

  private specialisationIfHot(definition: Definition, self: Value): Specialisation | undefined {
    definition.calls = this.heated(definition.calls);
    const own = tableOf(self);
    // An expression object with the bare table has only the one method, whose count is then enough.
    if (own !== BARE_EXPRESSION) {
      own.calls = this.heated(own.calls);
      if (own.calls !== HOT) return undefined;
    }
    if (definition.calls !== HOT || !isCompilable(definition)) return undefined;
    const table = methodsOf(self);
    table.compiled ??= new Specialisation(table, this.interpreter.state);
    return table.compiled as Specialisation;
  }

  private newModule({ specialisation }: Variant): Module {
    this.support ??= supportFor(this.interpreter, this);
    this.threshold = Math.min(Math.ceil(this.threshold * THRESHOLD_GROWTH), LAST_THRESHOLD);
    return new Module(specialisation, this.support, this.interpreter.state);
  }

  private heated(calls: number): number {
    return calls === HOT || calls >= this.threshold ? HOT : calls + 1;
  }
}
