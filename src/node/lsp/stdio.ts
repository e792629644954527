import { createConnection } from "vscode-languageserver/node";
import { serveLanguage } from "../../editors/lsp/server.js";
import { nodePlatform } from "./platform.js";

/** The connection ends the process, with the status that the protocol asks for. It reads --clientProcessId itself. */
export function serveOnStdio(workerFile: string): void {
  serveLanguage(createConnection(process.stdin, process.stdout), nodePlatform(workerFile));
}
