import { ProgramError } from "../core/errors.js";
import { conclude, type Outcome, runMetered, type Stop } from "../core/execute.js";
import { platformHeap } from "../core/heap.js";
import type { Internals } from "../core/internals.js";
import type { Language } from "../core/language.js";
import { limitError } from "../core/limits.js";
import { Machine } from "../core/machine.js";
import { MemoryHost } from "../core/memory-host.js";
import { WrappedSource } from "../core/wrapping.js";
import { getLanguage } from "../languages/registry.js";
import { conflictsReached, withConflictHint } from "./conflict-hint.js";
import type { RunOptions, RunResult } from "./run.js";

export type RerunOptions = Omit<RunOptions, "stdin" | "tracer" | "capabilities" | "onOutput">;

/** Outlives a run, as the machine that writes to it does. */
class RerunHost extends MemoryHost {
  private input = new MemoryHost("");

  constructor() {
    super("", undefined, platformHeap);
  }

  restart(stdin: string): void {
    this.input = new MemoryHost(stdin);
    this.stdout = "";
    this.stderr = "";
  }

  override read(): string | undefined {
    return this.input.read();
  }
}

/**
 * Runs one program on many inputs, each under the limits anew. It is parsed once, and code that one run has compiled
 * serves the next. It arms no backstop, so that runs can share one.
 */
export class Rerunner {
  private readonly language: Language;
  private readonly source: WrappedSource;
  private readonly options: RerunOptions;
  private readonly internals: Internals | undefined;
  private readonly host = new RerunHost();
  private machine: Machine;
  private loaded: (() => void) | undefined;
  private syntaxError: RunResult | undefined;
  /** By the offset of the failure, since finding them parses the program. */
  private readonly conflicts = new Map<number | undefined, readonly string[]>();

  constructor(code: string, options: RerunOptions, internals?: Internals) {
    this.language = getLanguage(options.language);
    this.source = WrappedSource.of(code, options);
    this.options = options;
    this.internals = internals;
    this.machine = this.newMachine();
  }

  /**
   * Undefined asks for the same call again, with a new clock: the run met a limit that what earlier runs left behind
   * may have brought nearer, and the program is loaded afresh.
   */
  run(stdin: string): RunResult | undefined {
    if (this.syntaxError) return this.syntaxError;
    // Compiled code counts its steps differently, and a verdict must not depend on the runs before it.
    if (Number.isFinite(this.options.limits?.steps)) this.loaded = undefined;
    const isFresh = this.loaded === undefined;
    if (isFresh) this.machine = this.newMachine();
    const { machine, source } = this;
    this.host.restart(stdin);
    machine.reset();
    const stop = runMetered(machine, source, () => {
      this.loaded ??= this.language.load(source.text, machine);
      this.loaded();
    });
    if (stop instanceof ProgramError && stop.kind === "limit") {
      this.loaded = undefined;
      if (!isFresh && machine.meter.timeLeft() > 0) return undefined;
    }
    const result = this.resultOf(stop);
    if (result.error?.kind === "syntax") this.syntaxError = result;
    return result;
  }

  /** The result of the run that a backstop has just ended. */
  cutOff(): RunResult {
    this.loaded = undefined;
    this.machine.output.flush();
    return this.resultOf(limitError("timeMs", this.options.limits?.timeMs ?? 0));
  }

  private newMachine(): Machine {
    return new Machine(this.host, this.options, this.language.defaultDepth, this.internals);
  }

  private resultOf(stop: Stop): RunResult {
    const { host, options } = this;
    const outcome = conclude(this.language, stop, this.machine, this.source, host, options);
    const { exitCode, error } = withConflictHint(outcome, this.conflictsOf(outcome), host, options);
    return { stdout: host.stdout, stderr: host.stderr, exitCode, error };
  }

  private conflictsOf(outcome: Outcome): readonly string[] {
    if (!outcome.error || this.options.original) return [];
    const found = this.conflicts.get(outcome.offset) ?? conflictsReached(this.language, this.source, outcome);
    this.conflicts.set(outcome.offset, found);
    return found;
  }
}
