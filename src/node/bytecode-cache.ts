import { readFileSync, statSync, writeFileSync } from "node:fs";

// V8 checks its own version and flags and the source's length, and trusts the rest: bytecode that is damaged, or from
// another Node with the same V8, crashes it. So a cache holds a stamp of the Node that made it, the source, and the
// bytecode twice. Comparing copies takes microseconds, whereas loading a hash function takes milliseconds.

let stamp: Buffer | undefined;

/** The executable's size tells builds of one version apart, such as a distribution's and the official one. */
function nodeStamp(): Buffer {
  const { version, versions, platform, arch, execPath } = process;
  stamp ??= Buffer.from(`${version} ${versions.v8} ${platform} ${arch} ${statSync(execPath).size}\n`);
  return stamp;
}

function cachePath(chunkPath: string): string {
  return `${chunkPath}.cache`;
}

function unpack(cache: Buffer, source: Buffer): Buffer | undefined {
  let offset = 0;
  const take = (length: number): Buffer => {
    offset += length;
    return cache.subarray(offset - length, offset);
  };
  if (!take(nodeStamp().length).equals(nodeStamp()) || !take(source.length).equals(source)) return undefined;
  const bytecode = take((cache.length - offset) >> 1);
  return bytecode.length > 0 && bytecode.equals(cache.subarray(offset)) ? bytecode : undefined;
}

/** The chunk's bytecode, if it is whole and this very Node made it from this very source. */
export function readBytecode(chunkPath: string, source: Buffer): Buffer | undefined {
  try {
    return unpack(readFileSync(cachePath(chunkPath)), source);
  } catch {
    return undefined;
  }
}

export function writeBytecode(chunkPath: string, source: Buffer, bytecode: Buffer): void {
  writeFileSync(cachePath(chunkPath), Buffer.concat([nodeStamp(), source, bytecode, bytecode]));
}
