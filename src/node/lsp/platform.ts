import { type Stats, unwatchFile, watchFile } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { checkFileSize, type JobWorker, NOT_UTF_8, type Platform } from "../../editors/lsp/platform.js";
import { decodeText, EncodingError } from "../decode.js";
import { errorCode, reasonOf } from "../system-error.js";

/** Above what any job may use, so that only one that escapes its limits ends its worker. */
const WORKER_HEAP_MB = 2048;
const WATCH_INTERVAL_MS = 500;

/** Undefined for an unsaved document, or one that only its editor can read. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

export function nodePlatform(workerFile: string): Platform {
  return {
    startWorker({ onMessage, onCrash }): JobWorker {
      const resourceLimits = { maxOldGenerationSizeMb: WORKER_HEAP_MB };
      const worker = new Worker(workerFile, { execArgv: [], resourceLimits })
        .on("message", onMessage)
        .on("error", (error) => onCrash(reasonOf(error)))
        .on("exit", () => onCrash("its worker ended"));
      return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
    },

    async readText(uri): Promise<string | undefined> {
      const path = pathOf(uri);
      if (path === undefined) return undefined;
      try {
        const stats = await stat(path);
        // Reading a pipe or a device may never end.
        if (!stats.isFile()) throw new Error("it is not a file");
        checkFileSize(stats.size);
        return decodeText(await readFile(path));
      } catch (error) {
        if (errorCode(error) === "ENOENT") return undefined;
        throw new Error(error instanceof EncodingError ? NOT_UTF_8 : reasonOf(error));
      }
    },

    // Polling by name works with every client, and follows a file that is replaced or does not exist yet.
    watch(uri, onChange): () => void {
      const path = pathOf(uri);
      if (path === undefined || path.includes("\0")) return () => {};
      // It also calls once at the start for a file that is missing.
      const listener = (now: Stats, before: Stats): void => {
        if (now.nlink > 0 || before.nlink > 0) onChange();
      };
      watchFile(path, { interval: WATCH_INTERVAL_MS }, listener);
      return () => unwatchFile(path, listener);
    },
  };
}
