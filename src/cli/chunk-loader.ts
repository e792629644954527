import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { readBytecode, writeBytecode } from "./bytecode-cache.js";

// Parsing an engine takes longer than running a tiny program, so the command's chunks come with V8's bytecode.

type ChunkBody = (exports: object, require: (name: string) => unknown, directory: string) => void;

interface Chunk {
  readonly path: string;
  readonly source: Buffer;
  readonly script: Script;
  readonly exports: object;
}

export const loadedChunks = new Map<string, Chunk>();

/** `require`, for the chunks beside this file. */
export function loadChunk(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  let chunk = loadedChunks.get(name);
  if (!chunk) {
    const path = join(__dirname, name);
    const source = readFileSync(path);
    const script = new Script(`(function (exports, require, __dirname) {${source.toString()}\n})`, {
      filename: path,
      cachedData: readBytecode(path, source),
    });
    chunk = { path, source, script, exports: {} };
    loadedChunks.set(name, chunk);
    (script.runInThisContext() as ChunkBody)(chunk.exports, loadChunk, __dirname);
  }
  return chunk.exports;
}

/** Stores the bytecode of all that has run so far. */
export function saveCaches(): void {
  for (const { path, source, script } of loadedChunks.values()) {
    writeBytecode(path, source, script.createCachedData());
  }
}
