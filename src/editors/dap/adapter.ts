import { DebugSession, Event, InitializedEvent, Response, TerminatedEvent } from "@vscode/debugadapter";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { detectLanguage } from "../../languages/detect.js";
import {
  breakpointLocations,
  type PlacedBreakpoint,
  placeBreakpoint,
  type WantedBreakpoint,
} from "./breakpoints.js";
import { ClientPlaces, partOf } from "./client-places.js";
import { Debuggee, THREAD_ID } from "./debuggee.js";
import { isSameFile, type ProgramFiles, readLaunch } from "./launch.js";
import { Listing } from "./listing.js";
import type { Move } from "./timeline.js";

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsStepBack: true,
  supportsBreakpointLocationsRequest: true,
  supportsExceptionInfoRequest: true,
  supportsTerminateRequest: true,
};

/** These end a move that is in progress, and so cannot wait for their turn behind it. */
const INTERRUPTIONS: readonly string[] = ["pause", "terminate", "disconnect"];

/** A response's body, and what must come after the response, such as the event of a stop. */
interface Reply {
  readonly body?: object;
  readonly after?: () => void | Promise<void>;
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The Debug Adapter Protocol's side of one session, over streams (`start`) or messages (`handleMessage`). */
export class DebugAdapter extends DebugSession {
  private readonly files: ProgramFiles;
  private places = new ClientPlaces({});
  private debuggee: Debuggee | undefined;
  private isConfigured = false;
  /** By file. They may be set before the launch says which file is the program. */
  private readonly wanted = new Map<string, WantedBreakpoint[]>();
  private breakpointCount = 0;
  /** Requests are answered one at a time, in order. */
  private queue = Promise.resolve();

  constructor(files: ProgramFiles) {
    super();
    this.files = files;
  }

  /** Answers the requests that have come, before the process ends. */
  override shutdown(): void {
    this.debuggee?.pause();
    this.queue = this.queue.then(() => super.shutdown());
  }

  // The library's own dispatch would show a stack trace for a bad request, and succeed at those that it ignores.
  protected override dispatchRequest(request: DebugProtocol.Request): void {
    if (INTERRUPTIONS.includes(request.command)) this.debuggee?.pause();
    this.queue = this.queue
      .then(() => this.answer(request))
      .catch((error) => {
        const output = `internal error, please report it: ${messageOf(error)}\n`;
        this.sendEvent(new Event("output", { category: "important", output }));
        this.sendEvent(new TerminatedEvent());
      });
  }

  private async answer(request: DebugProtocol.Request): Promise<void> {
    const response: DebugProtocol.Response = new Response(request);
    const reply = await this.replyTo(request).catch((error): Reply => {
      response.success = false;
      response.message = messageOf(error);
      // As a variable, since a format reads braces as its own.
      const shown = { id: 1, format: "{message}", variables: { message: response.message }, showUser: true };
      return request.command === "launch" ? { body: { error: shown } } : {};
    });
    response.body = reply.body;
    this.sendResponse(response);
    await reply.after?.();
  }

  private async replyTo({ command, arguments: given }: DebugProtocol.Request): Promise<Reply> {
    const args = given ?? {};
    switch (command) {
      case "initialize":
        this.places = new ClientPlaces(args);
        return { body: CAPABILITIES, after: () => this.sendEvent(new InitializedEvent()) };
      case "launch":
        return this.launch(args);
      case "configurationDone":
        return this.finishConfiguration();
      case "setBreakpoints":
        return { body: { breakpoints: await this.setBreakpoints(args) } };
      case "breakpointLocations": {
        const listing = await this.listingOf(this.pathOf(args.source));
        return { body: { breakpoints: listing ? breakpointLocations(args, listing, this.places) : [] } };
      }
      case "continue":
      case "next":
      case "stepIn":
      case "stepOut":
      case "stepBack":
      case "reverseContinue":
        return this.move(command);
      case "threads":
        return { body: { threads: [{ id: THREAD_ID, name: "program" }] } };
      case "stackTrace":
        return { body: this.stackTrace(args) };
      case "scopes":
        return { body: { scopes: this.launched().scopes() } };
      case "variables":
        return { body: { variables: this.launched().variables(args.variablesReference) } };
      case "evaluate":
        return {
          body: { result: this.launched().valueOfName(`${args.expression}`.trim()), variablesReference: 0 },
        };
      case "exceptionInfo":
        return { body: this.launched().exceptionInfo() };
      case "source":
        return { body: { content: this.textOfPart(args) } };
      case "pause":
      case "setExceptionBreakpoints":
        return {};
      case "terminate":
        return { after: () => this.sendEvent(new TerminatedEvent()) };
      case "disconnect":
        return { after: () => this.shutdown() };
      default:
        throw new Error(`the request ${JSON.stringify(command)} is not supported`);
    }
  }

  private launched(): Debuggee {
    if (!this.debuggee) throw new Error("no program has been launched");
    return this.debuggee;
  }

  private async launch(args: object): Promise<Reply> {
    if (this.debuggee) throw new Error("a program has been launched already");
    const launch = await readLaunch(args, this.files);
    const debuggee = new Debuggee(launch, this.places, (event) => this.sendEvent(event));
    this.debuggee = debuggee;
    const after = async (): Promise<void> => {
      // The launch's language, header and footer may place them otherwise.
      for (const path of this.wanted.keys()) {
        for (const { report } of await this.placeBreakpoints(path)) {
          this.sendEvent(new Event("breakpoint", { reason: "changed", breakpoint: report }));
        }
      }
      if (this.isConfigured) await debuggee.start();
    };
    return { after };
  }

  private finishConfiguration(): Reply {
    if (this.isConfigured) return {};
    this.isConfigured = true;
    return { after: () => this.debuggee?.start() };
  }

  private move(move: Move): Reply {
    const debuggee = this.launched();
    debuggee.stopped();
    return {
      body: move === "continue" ? { allThreadsContinued: true } : undefined,
      after: () => debuggee.move(move),
    };
  }

  private stackTrace({ startFrame = 0, levels }: DebugProtocol.StackTraceArguments): object {
    const frames = this.launched().stackFrames();
    const stackFrames = frames.slice(startFrame, levels ? startFrame + levels : undefined);
    return { stackFrames, totalFrames: frames.length };
  }

  private textOfPart({ source, sourceReference }: DebugProtocol.SourceArguments): string {
    return this.launched().listing.source[partOf(source?.sourceReference ?? sourceReference) ?? "code"];
  }

  private pathOf(source: DebugProtocol.Source | undefined): string {
    const path = source?.path;
    return typeof path === "string" ? (this.files.resolvePath?.(path) ?? path) : "";
  }

  /** After the launch, only the program has one. */
  private async listingOf(path: string): Promise<Listing | undefined> {
    const { debuggee } = this;
    if (debuggee) return isSameFile(path, debuggee.launch.path) ? debuggee.listing : undefined;
    const code = await this.files.readProgram(path).catch(() => undefined);
    if (code === undefined) return undefined;
    const language = await detectLanguage(path, code);
    return language && new Listing(code, { language });
  }

  private async setBreakpoints(
    args: DebugProtocol.SetBreakpointsArguments,
  ): Promise<DebugProtocol.Breakpoint[]> {
    const path = this.pathOf(args.source);
    const given = args.breakpoints ?? args.lines?.map((line) => ({ line })) ?? [];
    const wanted = given.map((breakpoint) => ({ ...breakpoint, id: ++this.breakpointCount }));
    const placed = await this.placeBreakpoints(path, wanted);
    this.wanted.set(path, wanted);
    return placed.map(({ report }) => report);
  }

  private async placeBreakpoints(
    path: string,
    wanted = this.wanted.get(path) ?? [],
  ): Promise<PlacedBreakpoint[]> {
    const listing = await this.listingOf(path);
    const placed = wanted.map((breakpoint) => placeBreakpoint(breakpoint, listing, this.places));
    if (listing) this.debuggee?.setBreakpoints(placed);
    return placed;
  }
}
