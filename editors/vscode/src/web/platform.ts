import { FileSystemError, RelativePattern, Uri, workspace } from "vscode";
import { checkFileSize, NOT_UTF_8, type Platform } from "../../../../src/editors/lsp/platform.js";
import { decodeText, EncodingError } from "../../../../src/node/decode.js";

export function workerStarter(url: string): Platform["startWorker"] {
  return ({ onMessage, onCrash }) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }): void => onMessage(data);
    worker.onerror = ({ message }): void => onCrash(message);
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  };
}

/** An unsaved document has no file system, and so no file beside it. */
function isReadable({ scheme }: Uri): boolean {
  return workspace.fs.isWritableFileSystem(scheme) !== undefined;
}

export function webPlatform(workerUrl: string): Platform {
  return {
    startWorker: workerStarter(workerUrl),

    async readText(name): Promise<string | undefined> {
      const uri = Uri.parse(name);
      if (!isReadable(uri)) return undefined;
      try {
        checkFileSize((await workspace.fs.stat(uri)).size);
        return decodeText(await workspace.fs.readFile(uri));
      } catch (error) {
        if (error instanceof FileSystemError && error.code === "FileNotFound") return undefined;
        throw error instanceof EncodingError ? new Error(NOT_UTF_8) : error;
      }
    },

    watch(name, onChange): () => void {
      const uri = Uri.parse(name);
      if (!isReadable(uri)) return () => {};
      // The file's own name could hold characters that a pattern reads otherwise.
      const watcher = workspace.createFileSystemWatcher(new RelativePattern(Uri.joinPath(uri, ".."), "*"));
      for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete]) {
        event(({ path }) => path === uri.path && onChange());
      }
      return () => watcher.dispose();
    },
  };
}
