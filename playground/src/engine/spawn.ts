async function fetchCopy(url: string): Promise<string | undefined> {
  try {
    const response = await fetch(url);
    if (!response.ok) return undefined;
    return `data:text/javascript;charset=utf-8,${encodeURIComponent(await response.text())}`;
  } catch {
    return undefined;
  }
}

/** Settles once the worker has announced itself, or has failed to. */
function spawnFrom(url: string): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(url, { type: "module" });
    worker.addEventListener("message", () => resolve(worker), { once: true });
    worker.onerror = (): void =>
      reject(new Error("The engine could not be loaded; check the connection and try again."));
  });
}

/** A worker's script in memory, so that a new worker needs no server. A data URL also gives it no origin's rights. */
export class WorkerScript {
  private readonly url: string;
  private copy: Promise<string | undefined> | undefined;

  constructor(url: string) {
    this.url = url;
  }

  /** Fetches the script, unless it is here or on its way. */
  prepare(): Promise<string | undefined> {
    this.copy ??= fetchCopy(this.url).then((copy) => {
      if (!copy) this.copy = undefined;
      return copy;
    });
    return this.copy;
  }

  async spawn(): Promise<Worker> {
    const copy = await this.prepare();
    // A server's content security policy may allow workers from its own files only.
    return copy ? spawnFrom(copy).catch(() => spawnFrom(this.url)) : spawnFrom(this.url);
  }
}
