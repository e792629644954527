import { Halt } from "../core/errors.js";
import { platformHeap } from "../core/heap.js";
import { type Limits, SAFE_LIMITS, withDefaults } from "../core/limits.js";
import { MemoryHost } from "../core/memory-host.js";
import { randomSeed } from "../core/random.js";
import type { RunError } from "../core/report.js";
import { sourceOf } from "../core/source.js";
import { LineIndex, type Span } from "../core/span.js";
import type { Step } from "../core/trace.js";
import { type RunOptions, type RunResult, runWithHost } from "./run.js";
import { snapshot, type TraceStep } from "./trace.js";

export const MAX_RECORDED_STEPS = 3_000_000;
/** A replay keeps the states of this many steps on each side of its goal, so single steps need no other. */
const NEIGHBOURS = 100;

/** `onOutput` hears the run while it is recorded, and not its replays. */
export type RecordingOptions = Pick<
  RunOptions,
  "language" | "header" | "footer" | "stdin" | "original" | "seed" | "limits" | "onOutput"
> & {
  /** The recording is full after this many steps; three million is the default, and the most. */
  maxSteps?: number;
};

/** The run as it stood after some number of steps. */
export interface Moment {
  readonly position: number;
  /** Undefined before the first step and at the end. */
  readonly step: TraceStep | undefined;
  readonly stdout: string;
}

interface Snapshot {
  readonly step: TraceStep;
  readonly callers: Span[];
}

/**
 * A run that can be walked in both directions. Position 0 is the start, n is after the nth step, and `end` is
 * after the program. Only each step's place is stored; its state comes from running the program again.
 * A header and a footer run, but have no steps.
 */
export class Recording {
  readonly end: number;
  /** Whether the program was still running when the recording was full. */
  readonly truncated: boolean;
  readonly exitCode: number;
  readonly error: RunError | undefined;
  private readonly code: string;
  private readonly options: RecordingOptions;
  private readonly stdout: string;
  private readonly warnings: string;
  /** How long the warnings were, at each position where they grew. */
  private readonly warningLengths = [{ position: 0, length: 0 }];
  private readonly starts: number[] = [-1];
  private readonly ends: number[] = [-1];
  private readonly depths: number[] = [0];
  private readonly outputLengths: number[] = [0];
  private snapshots = new Map<number, Snapshot>();

  constructor(code: string, options: RecordingOptions) {
    this.code = code;
    this.options = { ...options, seed: options.seed ?? randomSeed() };
    const host = new MemoryHost(options.stdin ?? "", undefined, platformHeap);
    host.onOutput = options.onOutput;
    const maxSteps = Math.min(options.maxSteps ?? Infinity, MAX_RECORDED_STEPS);
    let warned = 0;
    const outcome = this.play(host, withDefaults(options.limits, SAFE_LIMITS), maxSteps, (step, position) => {
      if (host.stderr.length > warned) {
        warned = host.stderr.length;
        this.warningLengths.push({ position, length: warned });
      }
      this.starts.push(step.span.start);
      this.ends.push(step.span.end);
      this.depths.push(step.depth);
      this.outputLengths.push(host.stdout.length);
    });
    this.end = this.starts.length;
    this.truncated = this.end > maxSteps;
    this.exitCode = outcome.exitCode;
    this.error = outcome.error;
    this.stdout = host.stdout;
    this.warnings = host.stderr;
  }

  at(wanted: number): Moment {
    const position = Math.max(0, Math.min(this.end, wanted));
    return {
      position,
      step: this.snapshotAt(position)?.step,
      stdout: this.outputAt(position).stdout,
    };
  }

  /** The spans of the commands that a step ran inside, innermost first. */
  callersAt(position: number): Span[] {
    return this.snapshotAt(position)?.callers ?? [];
  }

  /** What has been written by a position; `stderr` has the program's warnings, and no report of its error. */
  outputAt(position: number): Pick<RunResult, "stdout" | "stderr"> {
    const warned = this.warningLengths.findLast((entry) => entry.position <= position);
    return {
      stdout: this.stdout.slice(0, this.outputLengths[position]),
      stderr: position < this.end ? this.warnings.slice(0, warned?.length) : this.warnings,
    };
  }

  /** The text of a step's command. Unlike `at`, this and `depthAt` need no replay. */
  spanAt(position: number): Span {
    return { start: this.starts[position], end: this.ends[position] };
  }

  depthAt(position: number): number {
    return this.depths[position];
  }

  /** The next step that is no deeper than this one, which skips the inside of blocks and calls. */
  stepOver(position: number): number {
    const depth = this.depths[Math.max(position, 1)];
    return this.seek(position, 1, (candidate) => this.depths[candidate] <= depth);
  }

  /** The nearest step of a command whose text holds one of the offsets, else the start or the end. */
  toBreakpoint(position: number, direction: 1 | -1, offsets: readonly number[]): number {
    return this.seek(position, direction, (candidate) =>
      offsets.some((offset) => this.starts[candidate] <= offset && offset < this.ends[candidate]),
    );
  }

  /** The nearest step in a direction that is a goal, else the start or the end. */
  seek(from: number, direction: 1 | -1, isGoal: (position: number) => boolean): number {
    for (let position = from + direction; position > 0 && position < this.end; position += direction) {
      if (isGoal(position)) return position;
    }
    return direction > 0 ? this.end : 0;
  }

  private snapshotAt(position: number): Snapshot | undefined {
    if (position > 0 && position < this.end && !this.snapshots.has(position)) this.replayAround(position);
    return this.snapshots.get(position);
  }

  private replayAround(position: number): void {
    const source = sourceOf(this.code);
    const lines = new LineIndex(source);
    const last = Math.min(position + NEIGHBOURS, this.end - 1);
    this.snapshots = new Map();
    // The recording got this far, so a replay must not be cut short by a slower clock or a rougher count of memory.
    const limits = { depth: this.options.limits?.depth, memoryMb: Infinity };
    this.play(new MemoryHost(this.options.stdin ?? ""), limits, last, (step, number) => {
      if (number < position - NEIGHBOURS) return;
      const callers = step.callers().map(({ start, end }) => ({ start, end }));
      this.snapshots.set(number, { step: snapshot(step, number, source, lines), callers });
    });
  }

  private play(
    host: MemoryHost,
    limits: Limits,
    last: number,
    onStep: (step: Step, number: number) => void,
  ): Pick<RunResult, "exitCode" | "error"> {
    let count = 0;
    const tracer = (step: Step): void => {
      onStep(step, ++count);
      if (count >= last) throw new Halt(0);
    };
    return runWithHost(this.code, host, { ...this.options, limits, tracer, reportError: false });
  }
}
