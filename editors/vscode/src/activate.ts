import { type ExtensionContext, languages, type TextDocument, workspace } from "vscode";
import type { BaseLanguageClient, LanguageClientOptions } from "vscode-languageclient";
import type { Platform } from "../../../src/editors/lsp/platform.js";
import { LANGUAGE_IDS } from "../../../src/languages/catalog.js";
import { languagesOfExtension } from "../../../src/languages/detect.js";
import { registerDebugging } from "./debugging.js";
import { describe } from "./documents.js";
import { ServerCommands } from "./server-commands.js";
import { ServerSettings } from "./server-settings.js";

/** What differs between the desktop and the web. */
export interface Host {
  createClient(id: string, name: string, options: LanguageClientOptions): BaseLanguageClient;
  /** Starts the script that calls `serveDebugging`. */
  startAdapter: Platform["startWorker"];
}

/** VS Code gives a shared extension to one language. The server says which is right, as a file is opened. */
function settleSharedExtensions(client: BaseLanguageClient, context: ExtensionContext): void {
  const settled = new WeakSet<TextDocument>();
  const settle = async (document: TextDocument): Promise<void> => {
    if (languagesOfExtension(document.uri.path).length < 2 || settled.has(document)) return;
    settled.add(document);
    const description = await describe(client, document);
    if (description?.detected) await languages.setTextDocumentLanguage(document, description.detected);
  };
  context.subscriptions.push(workspace.onDidOpenTextDocument(settle));
  for (const document of workspace.textDocuments) void settle(document);
}

export async function activateWith(host: Host, context: ExtensionContext): Promise<void> {
  const client = host.createClient("pentaglot", "Pentaglot Server", {
    documentSelector: LANGUAGE_IDS.map((language) => ({ language })),
    middleware: {
      executeCommand: (command, [uri]) => commands.execute(command, uri),
      workspace: { configuration: ({ items }) => items.map(({ scopeUri }) => settings.of(scopeUri)) },
    },
  });
  const commands: ServerCommands = new ServerCommands(client);
  const settings: ServerSettings = new ServerSettings(client);
  context.subscriptions.push(client, commands, settings, ...registerDebugging(client, host.startAdapter));
  await client.start();
  settleSharedExtensions(client, context);
}
