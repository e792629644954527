import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

// Parsing an engine takes longer than running a tiny program, so the command's chunks come with V8's bytecode.
// V8 ignores bytecode from another version of itself and parses the source instead.

type ChunkBody = (exports: object, require: (name: string) => unknown, directory: string) => void;

const loaded = new Map<string, { script: Script; exports: object }>();

function cachePath(name: string): string {
  return join(__dirname, `${name}.cache`);
}

function readCache(name: string): Buffer | undefined {
  try {
    return readFileSync(cachePath(name));
  } catch {
    return undefined;
  }
}

/** `require`, for the chunks beside this file. */
function loadChunk(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  let chunk = loaded.get(name);
  if (!chunk) {
    const filename = join(__dirname, name);
    const source = `(function (exports, require, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    chunk = { script: new Script(source, { filename, cachedData: readCache(name) }), exports: {} };
    loaded.set(name, chunk);
    (chunk.script.runInThisContext() as ChunkBody)(chunk.exports, loadChunk, __dirname);
  }
  return chunk.exports;
}

export function launch(entry: string): void {
  // Only Node's own loader can import the worker pool, which is an ES module.
  if (process.argv[2] === "batch") require(entry);
  else loadChunk(entry);
}

/** Stores the bytecode of all that has run so far. */
export function saveCaches(): void {
  for (const [name, { script }] of loaded) writeFileSync(cachePath(name), script.createCachedData());
}
