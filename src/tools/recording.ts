import { Halt } from "../core/errors.js";
import { execute, type Outcome } from "../core/execute.js";
import { platformHeap } from "../core/heap.js";
import { type Limits, SAFE_LIMITS, withDefaults } from "../core/limits.js";
import { MemoryHost } from "../core/memory-host.js";
import { randomSeed } from "../core/random.js";
import type { RunError } from "../core/report.js";
import type { Step } from "../core/trace.js";
import { WrappedSource } from "../core/wrapping.js";
import { getLanguage } from "../languages/registry.js";
import type { RunOptions } from "./run.js";
import { snapshot, type TraceStep } from "./trace.js";

export const MAX_RECORDED_STEPS = 3_000_000;
/** A replay keeps the states of this many steps on each side of its goal, so single steps need no other. */
const NEIGHBOURS = 100;

/** `onOutput` hears the run while it is recorded, and not its replays. */
export type RecordingOptions = Pick<
  RunOptions,
  "language" | "header" | "footer" | "stdin" | "original" | "seed" | "limits" | "onOutput"
>;

/** The run as it stood after some number of steps. */
export interface Moment {
  readonly position: number;
  /** Undefined before the first step and at the end. */
  readonly step: TraceStep | undefined;
  readonly stdout: string;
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
  private readonly source: WrappedSource;
  private readonly options: RecordingOptions;
  private readonly stdout: string;
  private readonly starts: number[] = [-1];
  private readonly ends: number[] = [-1];
  private readonly depths: number[] = [0];
  private readonly outputLengths: number[] = [0];
  private snapshots = new Map<number, TraceStep>();

  constructor(code: string, options: RecordingOptions) {
    this.source = WrappedSource.of(code, options);
    this.options = { ...options, seed: options.seed ?? randomSeed() };
    const host = new MemoryHost(options.stdin ?? "", undefined, platformHeap);
    host.onOutput = options.onOutput;
    const outcome = this.play(host, withDefaults(options.limits, SAFE_LIMITS), MAX_RECORDED_STEPS, (step) => {
      this.starts.push(step.span.start);
      this.ends.push(step.span.end);
      this.depths.push(step.depth);
      this.outputLengths.push(host.stdout.length);
    });
    this.end = this.starts.length;
    this.truncated = this.end > MAX_RECORDED_STEPS;
    this.exitCode = outcome.exitCode;
    this.error = outcome.error;
    this.stdout = host.stdout;
  }

  at(wanted: number): Moment {
    const position = Math.max(0, Math.min(this.end, wanted));
    if (position > 0 && position < this.end && !this.snapshots.has(position)) this.replayAround(position);
    return {
      position,
      step: this.snapshots.get(position),
      stdout: this.stdout.slice(0, this.outputLengths[position]),
    };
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

  private seek(from: number, direction: 1 | -1, isGoal: (position: number) => boolean): number {
    for (let position = from + direction; position > 0 && position < this.end; position += direction) {
      if (isGoal(position)) return position;
    }
    return direction > 0 ? this.end : 0;
  }

  private replayAround(position: number): void {
    const lines = this.source.linesOf(undefined);
    const last = Math.min(position + NEIGHBOURS, this.end - 1);
    this.snapshots = new Map();
    // The recording got this far, so a replay must not be cut short by a slower clock or a rougher count of memory.
    const limits = { depth: this.options.limits?.depth, memoryMb: Infinity };
    this.play(new MemoryHost(this.options.stdin ?? ""), limits, last, (step, number) => {
      if (number >= position - NEIGHBOURS)
        this.snapshots.set(number, snapshot(step, number, this.source.code, lines));
    });
  }

  private play(
    host: MemoryHost,
    limits: Limits,
    last: number,
    onStep: (step: Step, number: number) => void,
  ): Outcome {
    let count = 0;
    const tracer = (step: Step): void => {
      onStep(step, ++count);
      if (count >= last) throw new Halt(0);
    };
    return execute(getLanguage(this.options.language), this.source, host, {
      ...this.options,
      limits,
      tracer,
    });
  }
}
