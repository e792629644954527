import { type Connection, PositionEncodingKind, TextDocumentSyncKind } from "vscode-languageserver";
import manifest from "../../../package.json" with { type: "json" };
import { Commands } from "./commands.js";
import { FEATURES, serveFeatures } from "./features.js";
import type { Platform } from "./platform.js";
import { COMMANDS } from "./protocol.js";
import { Workspace } from "./workspace.js";

/** The language server. This thread only keeps the documents and passes messages on; `jobs/` runs in workers. */
export function serveLanguage(connection: Connection, platform: Platform): void {
  const workspace = new Workspace(connection, platform);
  const commands = new Commands(connection, platform, workspace);
  connection.onInitialize((params) => {
    workspace.initialize(params);
    return {
      serverInfo: { name: manifest.name, version: manifest.version },
      capabilities: {
        ...FEATURES,
        positionEncoding: PositionEncodingKind.UTF16,
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        executeCommandProvider: { commands: Object.values(COMMANDS) },
      },
    };
  });
  serveFeatures(connection, workspace);
  connection.onExecuteCommand((params, token) => commands.execute(params, token));
  connection.onShutdown(() => {
    commands.close();
    workspace.close();
  });
  connection.listen();
}
