import { ProgressLocation, type Uri, window } from "vscode";
import { type BaseLanguageClient, ExecuteCommandRequest } from "vscode-languageclient";
import { COMMANDS, type TestReport } from "../../../src/editors/lsp/protocol.js";
import { chosenProgram } from "./documents.js";

/** Test and Shorten. The server does the work and says how it ended; this adds a Cancel button and the full report. */
export class ServerCommands {
  private readonly client: BaseLanguageClient;
  private readonly output = window.createOutputChannel("Pentaglot Cases");

  constructor(client: BaseLanguageClient) {
    this.client = client;
  }

  async execute(command: string, uri: Uri | string | undefined): Promise<void> {
    const document = await chosenProgram(uri);
    if (!document) return;
    const params = { command, arguments: [this.client.code2ProtocolConverter.asUri(document.uri)] };
    const title = command === COMMANDS.test ? "Running the cases" : "Looking for a shorter program";
    const report: TestReport | null = await window.withProgress(
      { location: ProgressLocation.Notification, title, cancellable: true },
      (_, token) =>
        this.client
          .sendRequest(ExecuteCommandRequest.type, params, token)
          .catch((error) => (token.isCancellationRequested ? null : Promise.reject(error))),
    );
    if (!report) return;
    this.output.replace(report.details);
    if (!report.ok && report.details) this.output.show(true);
  }

  dispose(): void {
    this.output.dispose();
  }
}
