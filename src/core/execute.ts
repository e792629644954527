import { withBackstop } from "./backstop.js";
import { Halt, ProgramError } from "./errors.js";
import type { Host } from "./host.js";
import type { Internals } from "./internals.js";
import type { Language } from "./language.js";
import { ceilingError } from "./limits.js";
import { Machine, type MachineOptions } from "./machine.js";
import { formatReport, placeError, type RunError } from "./report.js";
import { checkSourceLength } from "./source.js";
import { LineIndex } from "./span.js";
import { withMeter } from "./work.js";

export const EXIT_FAULT = 1;
export const EXIT_LIMIT = 124;

export interface Outcome {
  readonly exitCode: number;
  readonly error: RunError | undefined;
  /** Whether the program ended itself, as opposed to running out of code. */
  readonly halted: boolean;
}

export interface ExecuteOptions extends MachineOptions {
  /** Names the program in error reports. */
  fileName?: string;
}

/** Runs a program against a host and reports its error, if any, on the host's error stream. */
export function execute(
  language: Language,
  source: string,
  host: Host,
  options: ExecuteOptions,
  internals?: Internals,
): Outcome {
  const machine = new Machine(host, options, language.defaultDepth, internals);
  const outcome = supervise(machine, source, () => language.run(source, machine));
  if (outcome.error) {
    host.writeError(formatReport(outcome.error, new LineIndex(source), options.fileName ?? "program"));
  }
  return outcome;
}

/** Runs an engine's action under the machine's limits and turns however it ends into an outcome. */
export function supervise(machine: Machine, source: string, action: () => void): Outcome {
  const { meter } = machine;
  machine.start(source);
  try {
    try {
      checkSourceLength(source);
      withMeter(meter, () => {
        if (!withBackstop(meter.timeLeft(), action)) meter.outOfTime();
      });
    } finally {
      machine.output.flush();
    }
    return { exitCode: 0, error: undefined, halted: false };
  } catch (thrown) {
    if (thrown instanceof Halt) return { exitCode: thrown.status, error: undefined, halted: true };
    const error = placeError(asProgramError(thrown), source, meter.at);
    return { exitCode: error.kind === "limit" ? EXIT_LIMIT : EXIT_FAULT, error, halted: false };
  }
}

/** The JavaScript engine's own bounds are limits too; anything else is our bug and must not pass for the program's. */
export function asProgramError(thrown: unknown): ProgramError {
  if (thrown instanceof ProgramError) return thrown;
  // Firefox calls its stack overflow an InternalError.
  if (thrown instanceof Error && (thrown.name === "RangeError" || thrown.name === "InternalError")) {
    if (/call stack|recursion/i.test(thrown.message)) {
      return ceilingError("depth", "a value or expression is nested too deeply");
    }
    if (/invalid (string|array) length|too (big|large)|maximum size|allocation/i.test(thrown.message)) {
      return ceilingError("memoryMb", "a value is too large");
    }
  }
  throw thrown;
}
