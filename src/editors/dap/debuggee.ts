import { Event, ExitedEvent, Handles, TerminatedEvent } from "@vscode/debugadapter";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { listInWords } from "../../core/commands.js";
import { formatReport, type RunError } from "../../core/report.js";
import { run } from "../../tools/run.js";
import type { PlacedBreakpoint } from "./breakpoints.js";
import { type ClientPlaces, sourceOf } from "./client-places.js";
import type { Launch } from "./launch.js";
import { Listing } from "./listing.js";
import { type Entry, lookUp, scopesOf } from "./scopes.js";
import { type Arrival, type Move, Timeline } from "./timeline.js";
import { type View, viewOf } from "./view.js";

export const THREAD_ID = 1;

/** Messages name the command's flags, which a launch does not have. */
function adviceOn({ kind, conflicts }: RunError): string {
  const advice = [
    kind === "limit" && 'hint: the launch attribute "limits" sets the limits here',
    kind === "permission" && "hint: a program has no shell and no files in the debugger",
    conflicts && `hint: the launch attribute "original" changes ${listInWords(conflicts, "and")}`,
  ];
  return advice.map((line) => (line ? `${line}\n` : "")).join("");
}

/** A launched program. It tells the editor where it stops and what it prints, and answers for its state. */
export class Debuggee {
  readonly launch: Launch;
  readonly listing: Listing;
  private readonly places: ClientPlaces;
  private readonly send: (event: DebugProtocol.Event) => void;
  private breakpoints: readonly PlacedBreakpoint[] = [];
  /** Undefined before the start and after the exit. */
  private timeline: Timeline | undefined;
  private view: View | undefined;
  private readonly handles = new Handles<readonly Entry[]>();
  /** How much the editor's console has, which it cannot take back. */
  private readonly sent = { stdout: 0, stderr: 0, report: false };

  constructor(launch: Launch, places: ClientPlaces, send: (event: DebugProtocol.Event) => void) {
    this.launch = launch;
    this.listing = new Listing(launch.code, launch.options);
    this.places = places;
    this.send = send;
  }

  async start(): Promise<void> {
    const { code, options, noDebug, stopOnEntry } = this.launch;
    if (noDebug) {
      const onOutput = (output: string): void => this.print({ category: "stdout", output });
      const result = run(code, { ...options, onOutput, reportError: false });
      this.print({ category: "stderr", output: result.stderr });
      this.exit(result);
      return;
    }
    this.timeline = new Timeline(this.launch);
    this.setBreakpoints(this.breakpoints);
    if (this.timeline.ending.error?.kind === "syntax") this.exit(this.timeline.ending);
    else if (stopOnEntry) this.arrive(this.timeline, "entry");
    else await this.move("continue");
  }

  setBreakpoints(breakpoints: readonly PlacedBreakpoint[]): void {
    this.breakpoints = breakpoints;
    this.timeline?.setBreakpoints(breakpoints.flatMap(({ breakpoint }) => breakpoint ?? []));
  }

  /** Ends a move that is in progress, if there is one. */
  pause(): void {
    if (this.timeline) this.timeline.isPauseWanted = true;
  }

  /** Throws unless the program is stopped. */
  stopped(): Timeline {
    if (!this.timeline) throw new Error("the program is not running");
    return this.timeline;
  }

  async move(move: Move): Promise<void> {
    const timeline = this.stopped();
    timeline.isPauseWanted = false;
    if (timeline.isAtEnd && move !== "stepBack" && move !== "reverseContinue") this.exit(timeline.ending);
    else this.arrive(timeline, await timeline.move(move));
  }

  stackFrames(): DebugProtocol.StackFrame[] {
    return this.currentView().frames.map(({ name, location }, index) => ({
      id: index + 1,
      name,
      source: sourceOf(this.launch.path, location.part),
      ...this.places.rangeOf(location),
    }));
  }

  /** The same in every frame, since a step has one state. */
  scopes(): DebugProtocol.Scope[] {
    return scopesOf(this.currentView().panels, this.stopped().output.stdout).map((scope) => ({
      name: scope.name,
      variablesReference: this.referenceTo(scope),
      expensive: false,
    }));
  }

  variables(reference: number): DebugProtocol.Variable[] {
    return this.handles.get(reference, []).map((entry) => ({
      name: entry.name,
      value: entry.value,
      variablesReference: this.referenceTo(entry),
    }));
  }

  valueOfName(name: string): string {
    const value = lookUp(this.currentView().panels, name);
    if (value === undefined)
      throw new Error(`${name} is no variable or parameter here; code cannot be evaluated`);
    return value;
  }

  exceptionInfo(): DebugProtocol.ExceptionInfoResponse["body"] {
    const { isAtEnd, ending } = this.stopped();
    if (!isAtEnd || !ending.error) throw new Error("the program has not failed");
    const { kind, message, expected } = ending.error;
    const description = expected ? `${message}\n${expected}` : message;
    return { exceptionId: `${kind} error`, description, breakMode: "always" };
  }

  private referenceTo({ children }: Entry): number {
    return children ? this.handles.create(children) : 0;
  }

  private currentView(): View {
    this.view ??= viewOf(this.stopped(), this.listing);
    return this.view;
  }

  private arrive(timeline: Timeline, arrival: Arrival): void {
    this.view = undefined;
    this.handles.reset();
    const { output, ending } = timeline;
    for (const category of ["stdout", "stderr"] as const) {
      this.print({ category, output: output[category].slice(this.sent[category]) });
      this.sent[category] = Math.max(this.sent[category], output[category].length);
    }
    if (arrival === "full") {
      const output = `The recording is full after ${timeline.position} steps. Going on runs the rest without stopping.\n`;
      this.print({ category: "console", output });
      this.stop({ reason: "pause", description: "The recording is full" });
    } else if (arrival === "breakpoint") {
      const hit = timeline.breakpointsHit();
      const placed = this.breakpoints.filter(({ breakpoint }) => breakpoint && hit.includes(breakpoint));
      this.stop({ reason: arrival, hitBreakpointIds: placed.map(({ report }) => report.id) });
    } else if (arrival !== "end") {
      this.stop({ reason: arrival });
    } else if (ending.error) {
      this.report(ending.error);
      this.stop({ reason: "exception", text: ending.error.message });
    } else {
      this.exit(ending);
    }
  }

  private stop(body: DebugProtocol.StoppedEvent["body"]): void {
    this.send(new Event("stopped", { ...body, threadId: THREAD_ID, allThreadsStopped: true }));
  }

  private print(body: DebugProtocol.OutputEvent["body"]): void {
    if (body.output !== "") this.send(new Event("output", body));
  }

  private report(error: RunError): void {
    if (this.sent.report) return;
    this.sent.report = true;
    const { path } = this.launch;
    const { line, column } = this.places.rangeOf(this.listing.locationOfError(error));
    const output = formatReport(error, this.listing.source, sourceOf(path).name) + adviceOn(error);
    this.print({ category: "stderr", output, source: sourceOf(path, error.part), line, column });
  }

  private exit({ exitCode, error }: Timeline["ending"]): void {
    if (error) this.report(error);
    this.timeline = undefined;
    this.view = undefined;
    this.send(new ExitedEvent(exitCode));
    this.send(new TerminatedEvent());
  }
}
