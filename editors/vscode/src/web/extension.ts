import { type ExtensionContext, Uri } from "vscode";
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from "vscode-languageclient/browser";
import * as server from "vscode-languageserver/browser";
import { serveLanguage } from "../../../../src/editors/lsp/server.js";
import { activateWith, type Host } from "../activate.js";
import { webPlatform, workerStarter } from "./platform.js";

/**
 * The language server shares the extension's thread, because VS Code lets no worker start others. It only passes
 * messages there: programs are read and run in its workers.
 */
export function activate(context: ExtensionContext): Promise<void> {
  const script = (name: string): string =>
    Uri.joinPath(context.extensionUri, `dist/web/${name}.js`).toString(true);
  const connect = async (): Promise<{ reader: BrowserMessageReader; writer: BrowserMessageWriter }> => {
    const { port1, port2 } = new MessageChannel();
    serveLanguage(
      server.createConnection(new server.BrowserMessageReader(port1), new server.BrowserMessageWriter(port1)),
      webPlatform(script("lsp-worker")),
    );
    return { reader: new BrowserMessageReader(port2), writer: new BrowserMessageWriter(port2) };
  };
  const host: Host = {
    createClient: (id, name, options) => new LanguageClient(id, name, connect, options),
    startAdapter: workerStarter(script("dap")),
  };
  return activateWith(host, context);
}
