import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { readBytecode, writeBytecode } from "./bytecode-cache.js";

// Parsing an engine takes longer than running a small program, so on Node our code comes in chunks with V8's bytecode.

type Require = (name: string) => unknown;
type ChunkBody = (module: { exports: unknown }, require: Require, directory: string) => void;

interface Chunk {
  readonly path: string;
  readonly source: Buffer;
  readonly script: Script;
  exports: unknown;
}

export const loadedChunks = new Map<string, Chunk>();

export function compileChunk(path: string): Chunk {
  const source = readFileSync(path);
  const script = new Script(`(function (module, require, __dirname) {${source.toString("latin1")}\n})`, {
    filename: path,
    cachedData: readBytecode(path, source),
  });
  return { path, source, script, exports: undefined };
}

/** A `require` for the chunks in a directory; Node's own gives the rest. */
export function chunkLoader(directory: string, nodeRequire: Require): Require {
  return function load(name) {
    if (!name.startsWith("./")) return nodeRequire(name);
    let chunk = loadedChunks.get(name);
    if (!chunk) {
      chunk = compileChunk(join(directory, name));
      (chunk.script.runInThisContext() as ChunkBody)(chunk, load, directory);
      loadedChunks.set(name, chunk);
    }
    return chunk.exports;
  };
}

/** Stores the bytecode of the functions that V8 has compiled so far. */
export function saveBytecode({ path, source, script }: Chunk): void {
  writeBytecode(path, source, script.createCachedData());
}
