import { MAX_RECORDED_STEPS, Recording } from "../../tools/recording.js";
import { type RunResult, run } from "../../tools/run.js";
import type { Launch } from "./launch.js";
import type { Breakpoint } from "./listing.js";

/** A run is recorded only as far as the user goes, so that an endless one stops on entry at once. */
const FIRST_STEPS = 10_000;
const GROWTH = 8;
/** Long enough for the event loop to read a request to pause. */
const BREATH_MS = 5;

export type Move = "continue" | "stepIn" | "next" | "stepOut" | "stepBack" | "reverseContinue";

/** Why a move ended. `full` is the last step that can be recorded, and `end` is after the program. */
export type Arrival = "entry" | "step" | "breakpoint" | "pause" | "full" | "end";

export type Output = Pick<RunResult, "stdout" | "stderr">;

/** A position in a run, and the ways to move it. Positions are those of `Recording`. */
export class Timeline {
  position = 0;
  recording: Recording;
  /** Ends a long move early. */
  isPauseWanted = false;
  private readonly launch: Launch;
  private maxSteps = FIRST_STEPS;
  /** Recording is slow, so the program itself may still end in time. */
  private isOutOfTime = false;
  private breakpoints: readonly Breakpoint[] = [];
  /** Where each step since the last continue began, so that a step back undoes a step over. */
  private readonly origins: number[] = [];
  /** A run without steps, which shows how a program ends that is too long to record. */
  private wholeRun: RunResult | undefined;

  constructor(launch: Launch) {
    this.launch = launch;
    this.recording = this.record();
  }

  get isAtEnd(): boolean {
    return this.position >= this.recording.end;
  }

  /** Whether the program goes on after the last recorded step. */
  get isCutShort(): boolean {
    return this.recording.truncated || this.isOutOfTime;
  }

  /** How the program ended; known once the position has reached the end. */
  get ending(): Pick<RunResult, "exitCode" | "error"> {
    return this.wholeRun ?? this.recording;
  }

  get output(): Output {
    return (this.isAtEnd && this.wholeRun) || this.recording.outputAt(this.position);
  }

  setBreakpoints(breakpoints: readonly Breakpoint[]): void {
    this.breakpoints = breakpoints;
  }

  /** Those that the present step stops at. */
  breakpointsHit(): Breakpoint[] {
    const start = this.startAt(this.position);
    return this.breakpoints.filter((breakpoint) => this.commandOf(breakpoint) === start);
  }

  async move(move: Move): Promise<Arrival> {
    if (move === "continue" || move === "reverseContinue") this.origins.length = 0;
    const depth = this.recording.depthAt(Math.max(this.position, 1));
    switch (move) {
      case "continue":
        return this.advance(undefined);
      case "stepIn":
        return this.advance(Infinity);
      case "next":
        return this.advance(depth);
      case "stepOut":
        return this.advance(this.position === 0 ? -1 : depth - 1);
      case "stepBack":
        this.position = this.origins.pop() ?? Math.max(0, this.position - 1);
        return "step";
      case "reverseContinue":
        this.position = this.recording.seek(this.position, -1, this.breakpointTest());
        return this.position === 0 ? "entry" : "breakpoint";
    }
  }

  /** Goes to the next breakpoint, or the next step that is no deeper than `depth`. */
  private async advance(depth: number | undefined): Promise<Arrival> {
    const origin = this.position;
    const arrival = await this.seek(depth);
    if (depth !== undefined && this.position > origin) this.origins.push(origin);
    return arrival;
  }

  private async seek(depth = -1): Promise<Arrival> {
    const origin = this.position;
    const isNear = (position: number): boolean => this.recording.depthAt(position) <= depth;
    for (;;) {
      const isBreakpoint = this.breakpointTest();
      this.position = this.recording.seek(this.position, 1, (step) => isNear(step) || isBreakpoint(step));
      if (!this.isAtEnd) return isNear(this.position) ? "step" : "breakpoint";
      if (!this.isCutShort) return "end";
      this.position--;
      await new Promise((resolve) => setTimeout(resolve, BREATH_MS));
      if (this.isPauseWanted) return "pause";
      if (this.isOutOfTime || this.maxSteps >= MAX_RECORDED_STEPS) break;
      this.maxSteps *= GROWTH;
      this.recording = this.record();
    }
    if (this.position > origin) return "full";
    this.wholeRun ??= run(this.launch.code, { ...this.launch.options, reportError: false });
    this.position++;
    return "end";
  }

  private record(): Recording {
    const { code, options } = this.launch;
    const deadline = Date.now() + (options.limits?.timeMs ?? Infinity);
    const recording = new Recording(code, { ...options, maxSteps: this.maxSteps });
    this.isOutOfTime = recording.error?.kind === "limit" && Date.now() >= deadline;
    return recording;
  }

  /** An implied command has no text, and is not the one that starts at its place. */
  private startAt(position: number): number {
    const { start, end } = this.recording.spanAt(position);
    return end > start ? start : -1;
  }

  private breakpointTest(): (position: number) => boolean {
    const starts = new Set(this.breakpoints.map((breakpoint) => this.commandOf(breakpoint)));
    return (position) => starts.has(this.startAt(position));
  }

  /** The start of the command that a breakpoint stops at. In prefix and infix code, a line's first to run is not its first. */
  private commandOf({ commands, isWholeLine }: Breakpoint): number | undefined {
    if (!isWholeLine) return commands[0].start;
    const { recording } = this;
    const starts = new Set(commands.map(({ start }) => start));
    const first = recording.seek(0, 1, (position) => starts.has(this.startAt(position)));
    return first < recording.end ? recording.spanAt(first).start : undefined;
  }
}
