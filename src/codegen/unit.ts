import { ProgramError } from "../core/errors.js";
import type { Machine } from "../core/machine.js";
import type { Meter } from "../core/meter.js";
import { type Members, membersOf } from "./members.js";

/** Past this many, constants are read from the array: V8 is slow to compile a scope with very many names. */
const MAX_NAMED_CONSTANTS = 500;

/** The run's meter, which all generated code can use. */
export const METER: Members<Meter> = membersOf("meter");

/** Counts one step; belongs on every loop back-edge and call. */
export const FUEL_CHECK = `if (--${METER.fuel} < 0) ${METER.refuel}();`;

/** An expression that records which command is running, for the place of its errors. */
export function markPlace(offset: number): string {
  return `${METER.at} = ${offset}`;
}

export function allOf(...tests: readonly string[]): string {
  return tests.length === 0 ? "true" : tests.join(" && ");
}

/**
 * One piece of generated JavaScript and the values that it refers to. Program text never enters the
 * source: it goes through `constant`. The code can also use `METER`.
 */
export class CodeUnit {
  private readonly constants: unknown[] = [];
  private readonly references = new Map<unknown, string>();
  private readonly declarations: string[] = [];
  private nameCount = 0;

  /** An expression for any value or function. */
  constant(value: unknown): string {
    // A spelled number lets V8 strength-reduce; it is made from the value, not taken from the program.
    if (typeof value === "number") return value > 0 || Object.is(value, 0) ? `${value}` : `(-${-value})`;
    let reference = this.references.get(value);
    if (reference === undefined) {
      const index = this.constants.push(value) - 1;
      reference = index < MAX_NAMED_CONSTANTS ? `k${index}` : `k[${index}]`;
      this.references.set(value, reference);
    }
    return reference;
  }

  /** An expression that calls a function of ours, from a call site of its own. */
  call(target: (...operands: never[]) => unknown, ...operands: readonly string[]): string {
    return `${this.constant(target)}(${operands.join(", ")})`;
  }

  /** A fresh name for a local, label or function. */
  name(prefix: string): string {
    return `${prefix}_${this.nameCount++}`;
  }

  /** Adds a declaration at the top level of the unit. */
  declare(code: string): void {
    this.declarations.push(code);
  }

  /** Compiles the unit and gives the value of the expression `result`. */
  link<T>({ meter, internals }: Machine, result: string): T {
    const named = this.constants
      .slice(0, MAX_NAMED_CONSTANTS)
      .map((_, index) => `const k${index} = k[${index}];`);
    const body = `${this.declarations.join("\n")}\nreturn ${result};`;
    internals.onGenerated?.(
      [...named.map((line, index) => line + noteOn(this.constants[index])), body].join("\n"),
    );
    return compileFunction(`"use strict";\n${named.join("")}\n${body}`)(meter, this.constants) as T;
  }
}

/** A comment for readers, which names a constant's function or type and never quotes the program. */
function noteOn(constant: unknown): string {
  const name = typeof constant === "function" ? constant.name : constant?.constructor?.name;
  return name && name !== "Object" ? ` // ${name}` : "";
}

function compileFunction(source: string): (meter: Meter, constants: unknown[]) => unknown {
  try {
    return new Function("meter", "k", source) as ReturnType<typeof compileFunction>;
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    throw new ProgramError(
      "permission",
      "generating JavaScript is forbidden here, and Pentaglot needs it to run this program",
      "drop Node's --disallow-code-generation-from-strings, or allow 'unsafe-eval' in the page's policy",
    );
  }
}
