import {
  type ClientCapabilities,
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  DidChangeConfigurationNotification,
  type InitializeParams,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { JobFailure } from "./lane.js";
import { Lanes, OpenProgram } from "./open-program.js";
import type { Platform } from "./platform.js";
import { DEFAULT_SETTINGS, readSettings, SETTINGS_SECTION, type Settings } from "./settings.js";

/** Findings wait for this pause in the typing. */
const PAUSE_MS = 100;

interface Entry {
  readonly program: OpenProgram;
  readonly unwatch: (() => void)[];
  pause?: ReturnType<typeof setTimeout>;
}

/** For what the client may refuse, or be gone before, at no cost to us. */
export function regardless(sent: Promise<unknown>): void {
  sent.catch(() => undefined);
}

/** Follows the client's documents and settings, and keeps what it shows of them current. */
export class Workspace {
  capabilities: ClientCapabilities = {};
  private readonly connection: Connection;
  private readonly platform: Platform;
  private readonly lanes: Lanes;
  private readonly entries = new Map<string, Entry>();
  private initialSettings = DEFAULT_SETTINGS;
  private pushedSettings: unknown;

  constructor(connection: Connection, platform: Platform) {
    this.connection = connection;
    this.platform = platform;
    this.lanes = new Lanes(platform);
    const documents = new TextDocuments(TextDocument);
    documents.onDidOpen(({ document }) => this.open(document));
    documents.onDidChangeContent(({ document }) => this.outdate(document.uri));
    documents.onDidClose(({ document: { uri } }) => {
      this.forget(uri);
      regardless(connection.sendDiagnostics({ uri, diagnostics: [] }));
    });
    documents.listen(connection);
    connection.onDidChangeConfiguration((change) => this.reconfigure(change?.settings));
    connection.onDidChangeWatchedFiles(() => this.refreshViews());
    connection.onInitialized(() => {
      if (this.capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
        const options = { section: SETTINGS_SECTION };
        regardless(connection.client.register(DidChangeConfigurationNotification.type, options));
      }
    });
  }

  initialize({ capabilities, initializationOptions }: InitializeParams): void {
    this.capabilities = capabilities ?? {};
    this.initialSettings = readSettings(initializationOptions, DEFAULT_SETTINGS);
  }

  program(uri: string): OpenProgram | undefined {
    return this.entries.get(uri)?.program;
  }

  close(): void {
    for (const uri of this.entries.keys()) this.forget(uri);
    this.lanes.close();
  }

  private open(document: TextDocument): void {
    this.forget(document.uri);
    const program = new OpenProgram(document, this.settingsFor(document.uri), this.platform, this.lanes);
    const unwatch = program.caseUris.map((uri) => this.platform.watch(uri, () => this.refreshViews()));
    this.entries.set(document.uri, { program, unwatch });
  }

  private forget(uri: string): void {
    const entry = this.entries.get(uri);
    if (!entry) return;
    this.entries.delete(uri);
    clearTimeout(entry.pause);
    entry.program.outdate();
    for (const unwatch of entry.unwatch) unwatch();
  }

  private outdate(uri: string): void {
    const entry = this.entries.get(uri);
    if (!entry) return;
    entry.program.outdate();
    clearTimeout(entry.pause);
    entry.pause = setTimeout(() => regardless(this.publishFindings(entry.program)), PAUSE_MS);
  }

  /** Rejects if the document changes first. */
  private async publishFindings(program: OpenProgram): Promise<void> {
    const { uri, version } = program.document;
    let diagnostics: Diagnostic[];
    try {
      diagnostics = (await program.findings())?.map(({ diagnostic }) => diagnostic) ?? [];
    } catch (error) {
      if (!(error instanceof JobFailure)) throw error;
      const start = { line: 0, character: 0 };
      const message = `the program could not be checked: ${error.message}`;
      const severity = DiagnosticSeverity.Information;
      diagnostics = [{ range: { start, end: start }, severity, source: "pentaglot", message }];
    }
    await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  /** What the client says of one document overrides what it has pushed, and that its options at the start. */
  private async settingsFor(scopeUri: string): Promise<Settings> {
    const general = readSettings(this.pushedSettings, this.initialSettings);
    if (!this.capabilities.workspace?.configuration) return general;
    const own = this.connection.workspace.getConfiguration({ scopeUri, section: SETTINGS_SECTION });
    return readSettings(await own.catch(() => undefined), general);
  }

  private reconfigure(settings: unknown): void {
    this.pushedSettings = settings ?? this.pushedSettings;
    for (const [uri, { program }] of this.entries) {
      program.settings = this.settingsFor(uri);
      this.outdate(uri);
    }
    this.refreshViews();
  }

  /** Has the client ask again for what depends on the cases and settings. */
  private refreshViews(): void {
    const { inlayHint, codeLens } = this.capabilities.workspace ?? {};
    if (inlayHint?.refreshSupport) regardless(this.connection.languages.inlayHint.refresh());
    if (codeLens?.refreshSupport) regardless(this.connection.sendRequest("workspace/codeLens/refresh"));
  }
}
