import { withBackstop } from "./backstop.js";
import { type ErrorReason, Halt, ProgramError } from "./errors.js";
import type { Host } from "./host.js";
import type { Internals } from "./internals.js";
import type { Engine } from "./language.js";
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
  /** Internal, so only `execute` gives it: a REPL hands the outcome of `supervise` to the library's users. */
  readonly reason?: ErrorReason;
}

/** What stopped an action before its end, if anything did. */
type Stop = Halt | ProgramError | undefined;

export interface ExecuteOptions extends MachineOptions {
  /** Names the program in error reports. */
  fileName?: string;
}

/** Runs a program against a host and reports its error, if any, on the host's error stream. */
export function execute(
  engine: Engine,
  source: string,
  host: Host,
  options: ExecuteOptions,
  internals?: Internals,
): Outcome {
  const machine = new Machine(host, options, engine.defaultDepth, internals);
  const stop = runWithinLimits(machine, source, () => engine.run(source, machine));
  const outcome = outcomeOf(stop, machine, source);
  if (outcome.error) {
    host.writeError(formatReport(outcome.error, new LineIndex(source), options.fileName ?? "program"));
  }
  return stop instanceof ProgramError && stop.reason ? { ...outcome, reason: stop.reason } : outcome;
}

/** Runs an engine's action under the machine's limits and turns however it ends into an outcome. */
export function supervise(machine: Machine, source: string, action: () => void): Outcome {
  return outcomeOf(runWithinLimits(machine, source, action), machine, source);
}

function runWithinLimits(machine: Machine, source: string, action: () => void): Stop {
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
    return undefined;
  } catch (thrown) {
    return thrown instanceof Halt ? thrown : asProgramError(thrown);
  }
}

function outcomeOf(stop: Stop, { meter }: Machine, source: string): Outcome {
  if (!stop) return { exitCode: 0, error: undefined, halted: false };
  if (stop instanceof Halt) return { exitCode: stop.status, error: undefined, halted: true };
  const error = placeError(stop, source, meter.at);
  return { exitCode: error.kind === "limit" ? EXIT_LIMIT : EXIT_FAULT, error, halted: false };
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
