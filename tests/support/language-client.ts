import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { binPath, folderWith } from "./command.js";

/** Reads `line:character`, or a range of two with a dash between. */
export function at(place) {
  const [start, end] = place.split("-").map((text) => {
    const [line, character] = text.split(":").map(Number);
    return { line, character };
  });
  return end ? { start, end } : start;
}

export const spell = ({ start, end }) => `${start.line}:${start.character}-${end.line}:${end.character}`;

export const edited = (text, edits) => TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

/** Speaks the Language Server Protocol to the built command. `answers` replies to the server's requests, by method. */
export async function startLanguageServer({
  files = {},
  capabilities = {},
  initializationOptions,
  answers = {},
  args = [binPath(), "lsp", "--stdio"],
} = {}) {
  const folder = folderWith(files);
  const child = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  onTestFinished(() => {
    connection.dispose();
    child.kill("SIGKILL");
  });
  const messages = [];
  const record = (method, params) => {
    messages.push({ method, params });
    return answers[method]?.(params) ?? null;
  };
  connection.onNotification(record);
  connection.onUnhandledProgress((params) => record("$/progress", params));
  connection.onRequest(record);
  connection.onClose(() => connection.dispose());
  connection.listen();
  const heard = (method) =>
    messages.filter((message) => message.method === method).map(({ params }) => params);
  const request = (...args) => connection.sendRequest(...args);
  const notify = (...args) => connection.sendNotification(...args);
  const initialized = await request("initialize", {
    processId: null,
    rootUri: null,
    capabilities,
    initializationOptions,
  });
  await notify("initialized", {});

  function open(name, text, languageId = "") {
    const uri = /^\w+:/.test(name) ? name : pathToFileURL(join(folder, name)).href;
    const textDocument = { uri };
    let version = 1;
    notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
    const published = () => heard("textDocument/publishDiagnostics").filter((params) => params.uri === uri);
    const ask = (method, params, ...token) =>
      request(`textDocument/${method}`, { textDocument, ...params }, ...token);
    return {
      uri,
      ask,
      published,
      change: (text, range) =>
        notify("textDocument/didChange", {
          textDocument: { uri, version: ++version },
          contentChanges: [{ text, range }],
        }),
      close: () => notify("textDocument/didClose", { textDocument }),
      /** Waits for those of the newest version. */
      async diagnostics() {
        await expect.poll(() => published().at(-1)?.version, { interval: 10 }).toBe(version);
        return published().at(-1).diagnostics;
      },
      hover: async (place) => (await ask("hover", { position: at(place) }))?.contents.value,
      lenses: async () => (await ask("codeLens"))?.map(({ command }) => command.title),
      hints: async (range = "0:0-9999:0") =>
        (await ask("inlayHint", { range: at(range) })).map(
          ({ position, label }) => `${position.line}:${position.character} ${label}`,
        ),
      execute: (command, ...token) =>
        request("workspace/executeCommand", { command: `pentaglot.${command}`, arguments: [uri] }, ...token),
    };
  }

  const status = once(child, "close").then(([status]) => status);
  return { folder, child, status, initialized, request, notify, heard, open };
}
