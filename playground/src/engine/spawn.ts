import workerUrl from "./worker.ts?worker&url";

async function fetchCopy(): Promise<string | undefined> {
  try {
    const response = await fetch(workerUrl);
    if (!response.ok) return undefined;
    return `data:text/javascript;charset=utf-8,${encodeURIComponent(await response.text())}`;
  } catch {
    return undefined;
  }
}

/** The engine's script in memory, so that a new worker needs no server. A data URL also gives it no origin's rights. */
let copy = fetchCopy();

/** Settles once the worker has announced itself, or has failed to. */
function spawnFrom(url: string): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(url, { type: "module" });
    worker.addEventListener("message", () => resolve(worker), { once: true });
    worker.onerror = (): void =>
      reject(new Error("The engine could not be loaded; check the connection and try again."));
  });
}

export async function spawnWorker(): Promise<Worker> {
  if (!(await copy)) copy = fetchCopy();
  const url = await copy;
  // A server's content security policy may allow workers from its own files only.
  return url ? spawnFrom(url).catch(() => spawnFrom(workerUrl)) : spawnFrom(workerUrl);
}
