import { runInNewContext } from "node:vm";
import type { Outcome } from "../../core/execute.js";
import type { Capabilities } from "../../core/host.js";
import { MAX_PANEL_ROWS } from "../../core/trace.js";
import type { LanguageId } from "../../languages/catalog.js";
import { STDOUT } from "../../node/stdio.js";
import { StdioHost } from "../../node/stdio-host.js";
import { errorCode } from "../../node/system-error.js";
import { type DocOptions, findCommands } from "../../tools/doc.js";
import { Repl } from "../../tools/repl.js";
import { formatState } from "../../tools/trace.js";
import { colorsFor } from "../colors.js";
import { print, printError } from "../command.js";
import { printCommands } from "../command-help.js";
import type { RunSettings } from "../flags.js";

const LINE_FEED = 0x0a;

const HELP_REQUEST = /^:help(?: +(.*))?$/;
const LIST_ALL = "commands";
const HELP = `An entry runs when its brackets are closed, and the state is kept.
  :help WORDS     find a command by its symbol or by what it does, or the code for a number
  :help ${LIST_ALL}  list every command
  Tab             turn the name before the caret into its symbol
  Ctrl-C          stop the evaluation, or drop the entry
  Ctrl-D          leave
To run code that starts with :help, put a space before it.
`;

/** Ends a program's unfinished line of output before the REPL writes its own. */
class LineAwareHost extends StdioHost {
  private midLine = false;

  override write(bytes: Uint8Array): void {
    super.write(bytes);
    this.midLine = bytes.at(-1) !== LINE_FEED;
  }

  override writeError(text: string): void {
    if (text.endsWith("\n")) this.endLine();
    super.writeError(text);
  }

  endLine(): void {
    if (this.midLine) print("\n");
    this.midLine = false;
  }
}

/** Gathers lines into entries, evaluates them and shows the state. */
export class ReplConsole {
  readonly repl: Repl;
  /** Set when a program has ended itself, which ends the REPL too. */
  exitCode: number | undefined;
  private readonly host: LineAwareHost;
  readonly options: DocOptions;
  private pending: string | undefined;

  constructor(language: LanguageId, settings: RunSettings, capabilities: Capabilities) {
    this.options = { language, original: settings.original };
    this.host = new LineAwareHost(capabilities);
    this.repl = new Repl(this.host, { ...settings, language });
  }

  get isContinuing(): boolean {
    return this.pending !== undefined;
  }

  accept(line: string): void {
    const request = this.isContinuing ? null : HELP_REQUEST.exec(line.trimEnd());
    if (request && !this.repl.hasDefined(line)) this.help(request[1]);
    else this.gather(line);
  }

  private help(words: string | undefined): void {
    const query = words === LIST_ALL ? "" : words;
    if (query === undefined) print(HELP);
    else printCommands(findCommands(query, this.options), query, this.options.language);
  }

  private gather(line: string): void {
    const entry = this.pending === undefined ? line : `${this.pending}\n${line}`;
    this.pending = this.repl.language.isUnfinished(entry) ? entry : undefined;
    if (!this.isContinuing && entry.trim() !== "") this.evaluate(entry);
  }

  discard(): void {
    this.pending = undefined;
  }

  /** At the end of input an open entry runs as it is, which shows its error if it has one. */
  finish(): number {
    if (this.pending !== undefined) this.evaluate(this.pending);
    return this.exitCode ?? 0;
  }

  evaluate(entry: string): void {
    const outcome = this.evaluateUntilInterrupt(entry);
    this.host.endLine();
    if (outcome?.halted) this.exitCode = outcome.exitCode;
    if (!outcome || outcome.halted || outcome.error) return;
    const state = formatState(this.repl.state(), MAX_PANEL_ROWS);
    if (state) print(`${colorsFor(STDOUT).cyan(state)}\n`);
  }

  private evaluateUntilInterrupt(entry: string): Outcome | undefined {
    try {
      // Only V8 itself can stop synchronous code at a signal.
      return runInNewContext(
        "evaluate()",
        { evaluate: () => this.repl.evaluate(entry) },
        { breakOnSigint: true },
      );
    } catch (error) {
      if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      this.repl.flush();
      this.host.endLine();
      printError("interrupted\n");
      return undefined;
    }
  }
}
