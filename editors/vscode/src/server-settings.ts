import { type DebugSession, Disposable, debug, Uri, workspace } from "vscode";
import { type BaseLanguageClient, DidChangeConfigurationNotification } from "vscode-languageclient";
import type { Settings } from "../../../src/editors/lsp/settings.js";
import { DEBUG_TYPE } from "./debugging.js";
import { settingsOf } from "./documents.js";
import { pathOf } from "./program-paths.js";

/** What the server is told for each document. The client's own answer would leave out the settings for one language. */
export class ServerSettings {
  private readonly sessions = new Set<DebugSession>();
  private readonly listeners: Disposable;

  constructor(client: BaseLanguageClient) {
    const follow = (session: DebugSession, isOn: boolean): void => {
      if (session.type !== DEBUG_TYPE || session.configuration.noDebug) return;
      if (isOn) this.sessions.add(session);
      else this.sessions.delete(session);
      void client.sendNotification(DidChangeConfigurationNotification.type, { settings: null });
    };
    this.listeners = Disposable.from(
      debug.onDidStartDebugSession((session) => follow(session, true)),
      debug.onDidTerminateDebugSession((session) => follow(session, false)),
    );
  }

  /** A program's hints would contradict its debugger, and VS Code draws inline breakpoints on top of them. */
  of(scopeUri = ""): Settings {
    const path = pathOf(Uri.parse(scopeUri));
    const settings = settingsOf(workspace.textDocuments.find(({ uri }) => pathOf(uri) === path));
    const isDebugged = [...this.sessions].some(({ configuration }) => configuration.program === path);
    return isDebugged ? { ...settings, valueHints: false, literalHints: false } : settings;
  }

  dispose(): void {
    this.listeners.dispose();
  }
}
