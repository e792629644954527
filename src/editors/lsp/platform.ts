/** A thread that gives each message to `serveJob`. */
export interface JobWorker {
  post(message: unknown): void;
  terminate(): void;
}

export interface WorkerListener {
  onMessage(message: unknown): void;
  /** The worker has ended by itself, or could not start. */
  onCrash(reason: string): void;
}

/** What the server needs from Node or a browser. */
export interface Platform {
  startWorker(listener: WorkerListener): JobWorker;
  /** Undefined if there is no such file. Rejects with the reason if there is one that cannot be read. */
  readText(uri: string): Promise<string | undefined>;
  /** Follows a file, which need not exist yet, until the function that it returns is called. */
  watch(uri: string, onChange: () => void): () => void;
}

const MOST_FILE_MB = 16;

export const NOT_UTF_8 = "it is not valid text; save it as UTF-8";

/** A file is read again at every change of its program. */
export function checkFileSize(bytes: number): void {
  if (bytes > MOST_FILE_MB * 2 ** 20) throw new Error(`it is larger than ${MOST_FILE_MB} MB`);
}
