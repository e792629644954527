import { type TextDocument, Uri, window, workspace } from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { DESCRIBE, type Description } from "../../../src/editors/lsp/protocol.js";
import {
  DEFAULT_SETTINGS,
  readSettings,
  SETTINGS_SECTION,
  type Settings,
} from "../../../src/editors/lsp/settings.js";
import { isLanguageId } from "../../../src/languages/catalog.js";

/** The program that a menu or a code lens names, or else the one in the editor. Says so if there is none. */
export async function chosenProgram(uri?: Uri | string): Promise<TextDocument | undefined> {
  const document = uri
    ? await workspace.openTextDocument(typeof uri === "string" ? Uri.parse(uri) : uri)
    : [window.activeTextEditor, ...window.visibleTextEditors]
        .map((editor) => editor?.document)
        .find((shown) => isLanguageId(shown?.languageId));
  if (!document) void window.showErrorMessage("Open a program in @, Algebraic, .@, Fynyl or Jagl first.");
  return document;
}

export function settingsOf(document: TextDocument | undefined): Settings {
  return readSettings(workspace.getConfiguration(SETTINGS_SECTION, document), DEFAULT_SETTINGS);
}

export async function describe(
  client: BaseLanguageClient,
  document: TextDocument,
): Promise<Description | null> {
  // The client may be about to tell the server of the document, and a request would overtake that.
  await new Promise((resolve) => setTimeout(resolve));
  return client.sendRequest(DESCRIBE, client.code2ProtocolConverter.asTextDocumentIdentifier(document));
}
