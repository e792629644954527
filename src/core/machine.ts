import { ProgramError, runtimeError } from "./errors.js";
import type { Host } from "./host.js";
import { Input } from "./input.js";
import { type Internals, NO_INTERNALS } from "./internals.js";
import type { Limits } from "./limits.js";
import { Meter } from "./meter.js";
import { Output } from "./output.js";
import { cutShort, visible } from "./preview.js";
import { Random, randomSeed } from "./random.js";
import type { Tracer } from "./trace.js";
import { reserveCharacters, spendCharacters } from "./work.js";
import { asWrapped, spellPlace, WrappedSource } from "./wrapping.js";

export interface MachineOptions {
  /** Follow the author's interpreter where it conflicts with the manual. */
  original?: boolean;
  seed?: number;
  limits?: Limits;
  tracer?: Tracer;
  /** False compiles without any optimisation; tests compare the two. */
  optimize?: boolean;
}

const NO_SOURCE = new WrappedSource("");

/** What a language's engine runs against: the host, behind the limits and permissions. */
export class Machine {
  readonly original: boolean;
  readonly optimize: boolean;
  readonly tracer: Tracer | undefined;
  readonly internals: Internals;
  readonly meter: Meter;
  readonly input: Input;
  readonly output: Output;
  private readonly host: Host;
  private readonly seed: number | undefined;
  private generator: Random | undefined = undefined;
  private source: WrappedSource = NO_SOURCE;

  constructor(
    host: Host,
    options: MachineOptions,
    defaultDepth: number,
    internals: Internals = NO_INTERNALS,
  ) {
    const limits = options.limits ?? {};
    this.host = host;
    this.internals = internals;
    this.original = options.original ?? false;
    const { tracer } = options;
    this.tracer =
      tracer &&
      ((step): void => {
        // A step's output must reach the host before the step does.
        this.output.flush();
        tracer(step);
      });
    this.optimize = (options.optimize ?? true) && !tracer;
    this.output = new Output(host, limits.outputBytes ?? Infinity);
    this.meter = new Meter(limits, defaultDepth, host.heap, this.output);
    this.input = new Input(() => this.fetchInput());
    this.seed = options.seed;
  }

  get random(): Random {
    this.generator ??= new Random(this.seed ?? randomSeed());
    return this.generator;
  }

  /** Starts a run, or a line of a session, with the limits anew. */
  start(source: WrappedSource | string): void {
    this.source = asWrapped(source);
    this.meter.start();
    this.input.start();
    this.output.start();
  }

  /** Drops the input at hand and the random state, so that the next run is as a first. */
  reset(): void {
    this.input.chunk = "";
    this.input.position = 0;
    this.generator = undefined;
  }

  /** Names the engine's state, so that its memory can be counted where the heap cannot be measured. */
  hold(root: object): void {
    this.meter.holdings = { root, outside: [this, this.meter, this.input, this.output] };
  }

  /** Reports a problem at the running command; the program goes on. */
  warn(message: string): void {
    this.output.warn(`${spellPlace(this.source.placeOf(this.meter.at))}: warning: ${visible(message)}\n`);
  }

  /** Shows a prompt if a person types the input, and otherwise nothing. */
  prompt(text: string): void {
    if (!this.host.prompt) return;
    this.output.flush();
    this.host.prompt(text);
  }

  /** Runs a shell command and gives its exit status. */
  shell(command: string): number {
    const { capabilities } = this.host;
    const shell = capabilities?.shell?.bind(capabilities);
    if (!shell) throw denial("running a shell command", "--allow-shell");
    this.output.flush();
    const allowance = { timeMs: this.meter.timeLeft(), outputBytes: this.output.bytesLeft() };
    const result = attempt("cannot run the shell command", () => shell(command, allowance));
    if (result.stdout) this.output.write(result.stdout);
    if (result.stderr) this.output.warn(result.stderr);
    this.meter.checkTime();
    return result.status;
  }

  readFile(path: string): string {
    const { capabilities } = this.host;
    const readFile = capabilities?.readFile?.bind(capabilities);
    if (!readFile) throw denial(`reading ${quoted(path)}`, "--allow-read");
    const text = attempt(`cannot read ${quoted(path)}`, () => readFile(path));
    reserveCharacters(text.length);
    return text;
  }

  writeFile(path: string, text: string): void {
    const { capabilities } = this.host;
    const writeFile = capabilities?.writeFile?.bind(capabilities);
    if (!writeFile) throw denial(`writing ${quoted(path)}`, "--allow-write");
    spendCharacters(text.length);
    attempt(`cannot write ${quoted(path)}`, () => writeFile(path, text));
    this.meter.checkTime();
  }

  private fetchInput(): string | undefined {
    this.output.flush();
    this.meter.checkTime();
    return this.host.read(this.meter.timeLeft());
  }
}

/** Longer than any path that a person would read. */
const SHOWN_PATH_LENGTH = 300;

function quoted(path: string): string {
  return JSON.stringify(cutShort(path, SHOWN_PATH_LENGTH));
}

export function denial(action: string, flag: string): ProgramError {
  return new ProgramError("permission", `${action} is denied; it needs ${flag}`);
}

function attempt<T>(failure: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof ProgramError) throw error;
    // `pentaglot/node` may come with its own copy of the class.
    if (error instanceof Error && "kind" in error && error.kind === "permission") {
      throw new ProgramError("permission", error.message);
    }
    throw runtimeError(`${failure}: ${error instanceof Error ? error.message : String(error)}`);
  }
}
