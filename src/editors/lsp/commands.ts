import {
  type CancellationToken,
  type Connection,
  ErrorCodes,
  type ExecuteCommandParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type WorkDoneProgressServerReporter,
} from "vscode-languageserver";
import { countOf } from "../../tools/size.js";
import { signalOf } from "./cancellation.js";
import type { JobName, JobOrder, JobResult } from "./jobs/index.js";
import type { Shorter } from "./jobs/shorten.js";
import { JobFailure, Lane } from "./lane.js";
import { messageText } from "./message-text.js";
import type { OpenProgram } from "./open-program.js";
import type { Platform } from "./platform.js";
import { COMMANDS, type TestReport } from "./protocol.js";
import { fileNameOf } from "./uri.js";
import { regardless, type Workspace } from "./workspace.js";

interface Task {
  readonly program: OpenProgram;
  readonly token: CancellationToken;
}

/** Does what the user asks for by name, each time in a new worker that a cancellation ends. */
export class Commands {
  private readonly connection: Connection;
  private readonly platform: Platform;
  private readonly workspace: Workspace;
  private readonly lanes = new Set<Lane>();
  private isShortening = false;

  constructor(connection: Connection, platform: Platform, workspace: Workspace) {
    this.connection = connection;
    this.platform = platform;
    this.workspace = workspace;
  }

  async execute(params: ExecuteCommandParams, token: CancellationToken): Promise<unknown> {
    const [uri] = params.arguments ?? [];
    const program = this.workspace.program(uri);
    const wrong = (problem: string): Error => new ResponseError(ErrorCodes.InvalidParams, problem);
    if (!program) throw wrong("the command's first argument must be the URI of an open document");
    const task = { program, token };
    try {
      if (params.command === COMMANDS.test) return await this.test(task);
      if (params.command === COMMANDS.shorten) return await this.shorten(task);
    } catch (error) {
      if (!(error instanceof JobFailure)) throw error;
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        messageText(`the command failed: ${error.message}`),
      );
    }
    throw wrong(`the commands are ${Object.values(COMMANDS).join(", ")}`);
  }

  close(): void {
    for (const lane of this.lanes) lane.close();
  }

  private async test(task: Task): Promise<TestReport | null> {
    const [snapshot, argument] = await Promise.all([task.program.snapshot(), task.program.caseFile()]);
    const report = await this.perform(task, "Testing", { name: "test", snapshot, argument });
    if (report) this.say(task.program, report.summary, report.ok ? MessageType.Info : MessageType.Warning);
    return report;
  }

  /** A search takes a core and much memory, so there is one at a time. */
  private async shorten(task: Task): Promise<null> {
    if (this.isShortening) return this.say(task.program, "Shorten is running already.");
    this.isShortening = true;
    try {
      return await this.search(task);
    } finally {
      this.isShortening = false;
    }
  }

  /** The result replaces the program only if the search ended by itself and the text is as it was; else it is offered. */
  private async search(task: Task): Promise<null> {
    const { program } = task;
    const [snapshot, caseFile] = await Promise.all([program.snapshot(), program.caseFile()]);
    const argument = { caseFile, timeMs: snapshot.settings.shortenSeconds * 1000 };
    let best: Shorter | undefined;
    let whyNone: string | null;
    try {
      whyNone = await this.perform(task, "Shortening", { name: "shorten", snapshot, argument }, (news) => {
        best = news as Shorter;
        return `${countOf(best.bytes, "byte")} so far`;
      });
    } catch (error) {
      if (best) regardless(this.offer(program, best));
      throw error;
    }
    if (!best) return whyNone === null ? null : this.say(program, whyNone);
    if (program.document.getText() === snapshot.text && (await this.adopt(program, best))) {
      return this.say(program, `Shortened to ${countOf(best.bytes, "byte")}. ${best.caveats}`);
    }
    regardless(this.offer(program, best));
    return null;
  }

  private async offer(program: OpenProgram, shorter: Shorter): Promise<void> {
    const found = `Found a program of ${countOf(shorter.bytes, "byte")}. ${shorter.caveats} It reads: ${shorter.code}`;
    const choice = await this.connection.window.showInformationMessage(this.about(program, found), {
      title: "Replace the program",
    });
    if (choice) await this.adopt(program, shorter);
  }

  private async adopt({ document: { uri } }: OpenProgram, { text }: Shorter): Promise<boolean> {
    // It may have been closed since, and opened again.
    const document = this.workspace.program(uri)?.document;
    if (!document) return false;
    const range = { start: document.positionAt(0), end: document.positionAt(document.getText().length) };
    const edit = { changes: { [uri]: [{ range, newText: text }] } };
    const answer = await this.connection.workspace
      .applyEdit({ label: "Shorten", edit })
      .catch(() => undefined);
    return answer?.applied === true;
  }

  /** `hear` gives the progress's new message. */
  private async perform<Name extends JobName>(
    { program, token }: Task,
    title: string,
    order: JobOrder<Name>,
    hear?: (news: unknown) => string,
  ): Promise<JobResult<Name>> {
    const progress: WorkDoneProgressServerReporter | undefined = await this.connection.window
      .createWorkDoneProgress()
      .catch(() => undefined);
    const signal = progress ? signalOf(token, progress.token) : signalOf(token);
    const lane = new Lane(this.platform);
    const onNews = (news: unknown): void => {
      const message = hear?.(news);
      if (message) progress?.report(message);
    };
    this.lanes.add(lane);
    progress?.begin(messageText(`${title} ${fileNameOf(program.document.uri)}`), undefined, undefined, true);
    try {
      return await lane.run(order, { signal, timeMs: Infinity, onNews });
    } finally {
      lane.close();
      this.lanes.delete(lane);
      progress?.done();
    }
  }

  private about(program: OpenProgram, text: string): string {
    return messageText(`${fileNameOf(program.document.uri)}: ${text}`);
  }

  private say(program: OpenProgram, text: string, type: MessageType = MessageType.Info): null {
    const message = this.about(program, text);
    regardless(this.connection.sendNotification(ShowMessageNotification.type, { type, message }));
    return null;
  }
}
