import { fork } from "node:child_process";
import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { JobWorker } from "../../../../src/editors/lsp/platform.js";
import { activateWith, type Host } from "../activate.js";

/** Both servers are processes of VS Code's own Node, so that no program can take the other extensions down. */
export function activate(context: ExtensionContext): Promise<void> {
  const script = (name: string): string => context.asAbsolutePath(`dist/desktop/${name}.js`);
  const host: Host = {
    createClient: (id, name, options) =>
      new LanguageClient(id, name, { module: script("lsp"), transport: TransportKind.stdio }, options),
    startAdapter({ onMessage, onCrash }): JobWorker {
      const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
      const child = fork(script("dap"), { env, execArgv: [], stdio: ["ignore", "ignore", "ignore", "ipc"] })
        .on("message", onMessage)
        .on("error", (error) => onCrash(error.message))
        .on("exit", () => onCrash("its process ended"));
      return { post: (message) => void child.send(message as object), terminate: () => void child.kill() };
    },
  };
  return activateWith(host, context);
}
