import { type Outcome, supervise } from "../core/execute.js";
import type { Host } from "../core/host.js";
import type { Language, Session } from "../core/language.js";
import { Machine, type MachineOptions } from "../core/machine.js";
import { formatReport } from "../core/report.js";
import { blankShebang } from "../core/source.js";
import { LineIndex } from "../core/span.js";
import type { StatePanel } from "../core/trace.js";
import type { LanguageId } from "../languages/catalog.js";
import { getLanguage } from "../languages/registry.js";

/** Evaluates entries one after another with the state kept, each under the limits anew. */
export class Repl {
  readonly language: Language;
  private readonly host: Host;
  private readonly machine: Machine;
  private readonly session: Session;
  /** All entries so far, so that an error inside an earlier definition can show its line. */
  private transcript = "";

  constructor(host: Host, options: MachineOptions & { language: LanguageId }) {
    this.language = getLanguage(options.language);
    this.host = host;
    this.machine = new Machine(host, options, this.language.defaultDepth);
    this.session = this.language.startSession(this.machine);
  }

  evaluate(entry: string): Outcome {
    if (this.transcript !== "") this.transcript += "\n";
    const start = this.transcript.length;
    this.transcript += start === 0 ? blankShebang(entry) : entry;
    const outcome = supervise(
      this.machine,
      this.transcript,
      () => this.session.evaluate(this.transcript, start),
      this.language,
    );
    if (outcome.error)
      this.host.writeError(formatReport(outcome.error, new LineIndex(this.transcript), "repl"));
    return outcome;
  }

  /** Whether the entries so far change how an entry starts, as they do by defining its first word. */
  hasDefined(entry: string): boolean {
    const start = this.transcript.length + 1;
    const inSession = this.language
      .tokenize(`${this.transcript}\n${entry}`)
      .find((token) => token.start === start);
    return inSession?.kind === "name" && this.language.tokenize(entry)[0]?.kind !== "name";
  }

  state(): StatePanel[] {
    return this.session.state();
  }

  /** Writes what an evaluation that was stopped from outside had printed. */
  flush(): void {
    this.machine.output.flush();
  }

  /** The next line of the input that the programs read too. */
  readLine(): string | undefined {
    let line: string | undefined;
    supervise(this.machine, "", () => {
      line = this.machine.input.readLine();
    });
    return line;
  }
}
