import { withBackstop } from "./backstop.js";
import { type ErrorReason, Halt, ProgramError } from "./errors.js";
import { hinted } from "./hints.js";
import type { Host } from "./host.js";
import type { Internals } from "./internals.js";
import type { Engine } from "./language.js";
import { ceilingError } from "./limits.js";
import { Machine, type MachineOptions } from "./machine.js";
import { formatReport, placeError, type RunError } from "./report.js";
import { checkSourceLength } from "./source.js";
import { withMeter } from "./work.js";
import { asWrapped, WrappedSource } from "./wrapping.js";

export const EXIT_FAULT = 1;
export const EXIT_LIMIT = 124;

export interface Outcome {
  readonly exitCode: number;
  readonly error: RunError | undefined;
  /** Whether the program ended itself, as opposed to running out of code. */
  readonly halted: boolean;
  /** Internal, so only `execute` gives it: a REPL hands the outcome of `supervise` to the library's users. */
  readonly reason?: ErrorReason;
  /** Internal too: the error's place in the joined source. */
  readonly offset?: number;
}

/** What stopped an action before its end, if anything did. */
export type Stop = Halt | ProgramError | undefined;

export interface ExecuteOptions extends MachineOptions {
  /** Names the program in error reports. */
  fileName?: string;
  /** False keeps an error's report off the error stream, for a caller that shows `error` in its own way. */
  reportError?: boolean;
}

/** Runs a program against a host and reports its error, if any, on the host's error stream. */
export function execute(
  engine: Engine,
  program: WrappedSource | string,
  host: Host,
  options: ExecuteOptions,
  internals?: Internals,
): Outcome {
  const source = asWrapped(program);
  const settings = options.tracer ? { ...options, tracer: source.tracerFor(options.tracer) } : options;
  const machine = new Machine(host, settings, engine.defaultDepth, internals);
  const stop = runWithinLimits(machine, source, () => engine.run(source.text, machine));
  return conclude(engine, stop, machine, source, host, options);
}

/** Turns how a whole program ended into its outcome, and reports its error. */
export function conclude(
  engine: Engine,
  stop: Stop,
  machine: Machine,
  source: WrappedSource,
  host: Host,
  options: ExecuteOptions,
): Outcome {
  const outcome = outcomeOf(stop, machine, source, engine);
  if (outcome.error && options.reportError !== false) {
    host.writeError(formatReport(outcome.error, source, options.fileName ?? "program"));
  }
  if (!(stop instanceof ProgramError)) return outcome;
  return { ...outcome, reason: stop.reason, offset: stop.offset ?? machine.meter.at };
}

/** Runs an engine's action under the machine's limits and turns however it ends into an outcome. */
export function supervise(machine: Machine, text: string, action: () => void, engine?: Engine): Outcome {
  const source = new WrappedSource(text);
  return outcomeOf(runWithinLimits(machine, source, action), machine, source, engine);
}

function runWithinLimits(machine: Machine, source: WrappedSource, action: () => void): Stop {
  const { meter } = machine;
  return runMetered(machine, source, () => {
    if (!withBackstop(meter.timeLeft(), action)) meter.outOfTime();
  });
}

/** Without a backstop, which is then the caller's to arm. */
export function runMetered(machine: Machine, source: WrappedSource, action: () => void): Stop {
  machine.start(source);
  try {
    try {
      checkSourceLength(source.text);
      withMeter(machine.meter, action);
    } finally {
      machine.output.flush();
    }
    return undefined;
  } catch (thrown) {
    return thrown instanceof Halt ? thrown : asProgramError(thrown);
  }
}

function outcomeOf(stop: Stop, { meter }: Machine, source: WrappedSource, engine?: Engine): Outcome {
  if (!stop) return { exitCode: 0, error: undefined, halted: false };
  if (stop instanceof Halt) return { exitCode: stop.status, error: undefined, halted: true };
  const error = placeError(
    engine ? hinted(stop, engine.hintAt, source.text, meter.at) : stop,
    source,
    meter.at,
  );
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
