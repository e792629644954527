import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

/**
 * Stores every function of the chunks, so that no run has to compile one. That takes a process of its own, since V8
 * accepts bytecode only under the flags that it was made with.
 */
export function storeBytecode(paths: readonly string[]): void {
  const script = `
    const { setFlagsFromString } = require("node:v8");
    const { compileChunk, saveBytecode } = require("./dist/cli/chunk-loader.cjs");
    setFlagsFromString("--no-lazy");
    const chunks = process.argv.slice(1).map(compileChunk);
    setFlagsFromString("--lazy");
    chunks.forEach(saveBytecode);`;
  execFileSync(process.execPath, ["-e", script, "--", ...paths.map((path) => resolve(path))]);
}
